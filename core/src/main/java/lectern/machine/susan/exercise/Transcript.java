package lectern.machine.susan.exercise;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * What a Susan interpreter printed, sorted into results and the rest. Colours, prompts, greetings, pictures and the
 * wording of errors are its own affair, so results are told by their shape.
 */
record Transcript(List<String> results, List<String> rest) {
    private static final Pattern ESCAPE = Pattern.compile("\u001b\\[[0-9;?]*[A-Za-z]");
    private static final Pattern PROMPTS = Pattern.compile("^(?:[\\[(]?\\w{0,20}[\\])]? ?[>$#%]{1,4} ?){1,4}");
    private static final Pattern RESULT = Pattern.compile("-?\\d+ *|R\\d: -?\\d+ *|-?\\d+ \\+ -?\\d+ [*+= ]*");

    /** Without {@code strict}, blanks at the end of a line do not count, and nor does the value of R0. */
    static Transcript of(String output, boolean strict) {
        Transcript transcript = new Transcript(new ArrayList<>(), new ArrayList<>());
        for (String raw : ESCAPE.matcher(output).replaceAll("").lines().toList()) {
            String line = PROMPTS.matcher(raw).replaceFirst("");
            if (RESULT.matcher(line).matches()) {
                transcript.results.add(strict ? line : line.startsWith("R0:") ? "R0: (any)" : line.stripTrailing());
            } else if (!line.isBlank()) {
                transcript.rest.add(line);
            }
        }
        return transcript;
    }
}
