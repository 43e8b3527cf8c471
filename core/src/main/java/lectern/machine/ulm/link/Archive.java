package lectern.machine.ulm.link;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import lectern.machine.ulm.object.Listing;
import lectern.machine.ulm.object.ObjectFile;
import lectern.machine.ulm.object.ObjectReader;
import lectern.machine.ulm.object.Symbol;
import lectern.source.Diagnostics;
import lectern.source.FileKinds;
import lectern.source.InputFile;
import lectern.source.Words;

/**
 * A library of objects, as the Unix command {@code ar} writes it.
 *
 * @param members all but the index and those that {@code ar} keeps for itself
 * @param index the content of the member {@value #INDEX}, which says which member defines which symbol
 */
public record Archive(String name, List<InputFile> members, Optional<InputFile> index) {
    static final String INDEX = "__SYMTAB_INDEX";

    private static final String MAGIC = "!<arch>\n";
    private static final String HEADER_END = "`\n";
    private static final int HEADER_BYTES = 60;
    private static final int NAME_BYTES = 16;
    private static final int SIZE_START = 48;

    /** Whether the file is an archive, or what is left of one. */
    public static boolean isArchive(InputFile file) {
        int length = Math.min(file.bytes().length, MAGIC.length());
        return length > 0 && file.startsWith(MAGIC.substring(0, length));
    }

    public static Optional<Archive> read(InputFile file, Diagnostics diagnostics) {
        if (!isArchive(file)) {
            diagnostics.error(
                    file.name(),
                    "not an archive " + file.name(),
                    FileKinds.named(file, "make an archive with: ar rc libname.a a.o b.o"));
            return Optional.empty();
        }
        byte[] bytes = file.bytes();
        if (bytes.length < MAGIC.length()) {
            return broken(file, "cut short in its first line", diagnostics);
        }
        List<InputFile> members = new ArrayList<>();
        Optional<InputFile> index = Optional.empty();
        byte[] longNames = {};
        for (int at = MAGIC.length(); at < bytes.length; at += at % 2) {
            if (bytes.length - at < HEADER_BYTES) {
                return broken(file, "cut short in the header at byte " + at, diagnostics);
            }
            String field = text(bytes, at, at + NAME_BYTES).stripTrailing();
            long size = decimal(text(bytes, at + SIZE_START, at + HEADER_BYTES - HEADER_END.length()));
            Optional<String> name = nameIn(field, longNames);
            int start = at + HEADER_BYTES;
            if (size < 0
                    || name.isEmpty()
                    || !text(bytes, start - HEADER_END.length(), start).equals(HEADER_END)) {
                return broken(file, "damaged: the header at byte " + at + " is malformed", diagnostics);
            }
            if (size > bytes.length - start) {
                return broken(file, "cut short in the member " + Words.quote(name.get()), diagnostics);
            }
            at = start + (int) size;
            InputFile member = new InputFile(name.get(), Arrays.copyOfRange(bytes, start, at));
            switch (member.name()) {
                case "//" -> longNames = member.bytes();
                case "/" -> {} // ar's own index, which knows only native objects
                case INDEX -> index = Optional.of(member);
                default -> members.add(member);
            }
        }
        return Optional.of(new Archive(file.name(), members, index));
    }

    private static Optional<Archive> broken(InputFile file, String how, Diagnostics diagnostics) {
        diagnostics.error(file.name(), "the archive is " + how, "delete it and make it again with ar");
        return Optional.empty();
    }

    private static String text(byte[] bytes, int from, int to) {
        return new String(bytes, from, to - from, StandardCharsets.UTF_8);
    }

    /** The number in a field, or a negative one. */
    private static long decimal(String field) {
        try {
            return Long.parseLong(field.strip());
        } catch (NumberFormatException _) {
            return -1;
        }
    }

    /** A name that is too long for its field stands in the member {@code //}, and the field gives its offset. */
    private static Optional<String> nameIn(String field, byte[] longNames) {
        if (field.equals("/") || field.equals("//")) {
            return Optional.of(field);
        }
        String name = field;
        if (field.startsWith("/")) {
            long offset = decimal(field.substring(1));
            if (offset < 0 || offset >= longNames.length) {
                return Optional.empty();
            }
            int end = (int) offset;
            while (end < longNames.length && longNames[end] != '\n') {
                end++;
            }
            name = text(longNames, (int) offset, end);
        }
        return Optional.of(name.endsWith("/") ? name.substring(0, name.length() - 1) : name);
    }

    /** A member under the name that messages and executables give it. */
    InputFile qualified(InputFile member) {
        return new InputFile(name + "(" + member.name() + ")", member.bytes());
    }

    /** The content for the member {@value #INDEX}: a line for each global definition. */
    public Optional<byte[]> makeIndex(Diagnostics diagnostics) {
        int errors = diagnostics.errorCount();
        Listing out = new Listing();
        for (InputFile member : members) {
            Optional<ObjectFile> object = ObjectReader.read(qualified(member), diagnostics);
            for (Symbol symbol : object.map(ObjectFile::symbols).orElse(List.of())) {
                if (symbol.isExported()) {
                    out.symbol(symbol, ExecutableWriter.NAME_WIDTH);
                    out.text(ExecutableWriter.oneLine(member.name())).text("\n");
                }
            }
        }
        return diagnostics.errorCount() > errors ? Optional.empty() : out.finish(name, diagnostics);
    }
}
