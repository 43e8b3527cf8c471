package lectern.source;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Collects what is wrong with the input, so that a stage can carry on after a mistake. One thread uses it. */
public final class Diagnostics {
    /** How many errors, and how many warnings, are kept. The rest are only counted. */
    public static final int MAX_KEPT = 100;

    private final Map<String, List<Diagnostic>> byFile = new LinkedHashMap<>();
    private int errors;
    private int warnings;
    private boolean isRead = true;

    /** For a trial whose verdict alone counts. */
    public static Diagnostics unread() {
        Diagnostics diagnostics = new Diagnostics();
        diagnostics.isRead = false;
        return diagnostics;
    }

    public void add(Diagnostic diagnostic) {
        int count = diagnostic.isError() ? ++errors : ++warnings;
        List<Diagnostic> ofFile = byFile.computeIfAbsent(diagnostic.file(), _ -> new ArrayList<>());
        if (count > MAX_KEPT && !dropOneAfter(diagnostic, ofFile)) {
            return;
        }
        int at = ofFile.size();
        while (at > 0 && offset(ofFile.get(at - 1)) > offset(diagnostic)) {
            at--;
        }
        ofFile.add(at, diagnostic);
    }

    /** A later pass may find an earlier mistake, and the earliest ones are those to keep. */
    private static boolean dropOneAfter(Diagnostic diagnostic, List<Diagnostic> ofFile) {
        for (int i = ofFile.size() - 1; i >= 0 && offset(ofFile.get(i)) > offset(diagnostic); i--) {
            if (ofFile.get(i).severity() == diagnostic.severity()) {
                ofFile.remove(i);
                return true;
            }
        }
        return false;
    }

    private static int offset(Diagnostic diagnostic) {
        Span span = diagnostic.span();
        return span == null ? -1 : span.start();
    }

    public void error(Span span, String message, String help) {
        add(Diagnostic.error(span, message, help));
    }

    public void error(String file, String message, String help) {
        add(Diagnostic.error(file, message, help));
    }

    public void warning(Span span, String message, String help) {
        add(Diagnostic.warning(span, message, help));
    }

    public void warning(String file, String message, String help) {
        add(Diagnostic.warning(file, message, help));
    }

    public boolean hasErrors() {
        return errors > 0;
    }

    /** All errors so far, kept or not. A stage has failed if this grew while it ran. */
    public int errorCount() {
        return errors;
    }

    /** Whether further errors may be dropped, so that costly help need not be worked out for them. */
    public boolean isFull() {
        return errors >= MAX_KEPT || !isRead;
    }

    /** The diagnostics in source order, followed by a count of those that were not kept. */
    public List<Diagnostic> list() {
        List<Diagnostic> all = new ArrayList<>();
        for (List<Diagnostic> ofFile : byFile.values()) {
            all.addAll(ofFile);
        }
        if (warnings > MAX_KEPT) {
            all.add(Diagnostic.warning(all.getLast().file(), notShown(warnings, "warning"), ""));
        }
        if (errors > MAX_KEPT) {
            all.add(Diagnostic.error(all.getLast().file(), notShown(errors, "error"), "mend these first"));
        }
        return all;
    }

    private static String notShown(int count, String what) {
        return Words.count(count - MAX_KEPT, "more " + what) + " not shown";
    }
}
