package lectern.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Every kind of text file, in every form in which people save it, gives the result of the clean file. */
class SavedFormsTest {
    /**
     * A kind of file. In its command, {@code @} is the file, OUT what is made of it, and a word with a slash is an
     * example.
     */
    enum Kind {
        ULM("a.s", "run @", "# é\nstart: addq 65, %0, %1\n putc %1\n halt 0\n", "A"),
        GRASM("a.grasm", "run @", "# é\n set r1 7\n cpy r1\n stop\n", "ac = 7 (0x7)\n"),
        SUSAN("a.susan", "run @", "; é\nLDI r1, 7\nSTDOUT r1\n", "7\n"),
        X2017("a.asm", "run @", "# é\nFUNC LABEL 0\n PRINT VAL 7\n RET\n", "7\n"),
        COREWAR("a.asm", "disasm OUT", "; é\n MOV @0 @-1\n", "MOV @0 @-1"),
        UNNAMED_ULM(ULM),
        UNNAMED_GRASM(GRASM),
        UNNAMED_SUSAN(SUSAN),
        HEX("a.hex", "run -m grasm @ --set ac=7", "# é\n0f 0f\n01\n", "ac = 7 (0x7)\n"),
        OBJECT("a.o", "run @", OBJECT_TEXT, "A"),
        LINKED_OBJECT("a.o", "link -o OUT @", OBJECT_TEXT, "38 41 00 01"),
        EXECUTABLE("a", "run @", "#!/usr/bin/env -S ulm\n" + OBJECT_TEXT, "A"),
        ISA(
                "a.isa",
                "manual --isa @",
                "# é\nR (OP u 8) (a s 24)\n\n0x01 R\n: end a\n ulm_halt(a - 1);\n",
                "exit code a − 1"),
        GRADING(
                "a.toml",
                "grade @ grasm/factorial.grasm",
                "# é\nmachine = \"grasm\"\n[[case]]\nname = \"five\"\nset = { r0 = 5 }\nexpect = { ac = 120 }\n",
                "1/1"),
        SCRIPT("a.txt", "debug grasm/factorial.grasm", "# é\nprint 1001 - 2\nprint 'a' + 900\n", "997");

        final String name;
        final String command;
        final String text;
        final String printed;

        Kind(String name, String command, String text, String printed) {
            this.name = name;
            this.command = command;
            this.text = text;
            this.printed = printed;
        }

        /** The same under a name that does not tell the machine. */
        Kind(Kind named) {
            this("a.txt", named.command, named.text, named.printed);
        }
    }

    enum Form {
        CLEAN(UTF_8, text -> text),
        MARKED(UTF_8, text -> "\uFEFF" + text),
        POWERSHELL(UTF_16LE, text -> "\uFEFF" + text.replace("\n", "\r\n")),
        BIG_ENDIAN(UTF_16BE, text -> "\uFEFF" + text),
        UNMARKED_UTF_16(UTF_16LE, text -> text),
        CODE_PAGE(Charset.forName("windows-1252"), text -> text),
        CRLF(UTF_8, text -> text.replace("\n", "\r\n")),
        CR(UTF_8, text -> text.replace('\n', '\r')),
        NO_LAST_NEWLINE(UTF_8, String::stripTrailing),
        TRAILING_BLANKS(UTF_8, text -> text.replace("\n", " \t\n") + "\n\n"),
        TABS(UTF_8, text -> text.replaceAll("(?m)^([^#].*?|) ", "$1\t")),
        PASTED(
                UTF_8,
                text -> text.replaceAll("(?m)(?<!^#.{0,40}) ", "\u00A0")
                        .replaceAll("-(?=.?\\d)", "−")
                        .replaceAll("\"(\\w+)\"", "“$1”")
                        .replace("'a'", "‘a’"));

        final Charset charset;

        @SuppressWarnings("ImmutableEnumChecker") // the functions have no state
        final UnaryOperator<String> change;

        Form(Charset charset, UnaryOperator<String> change) {
            this.charset = charset;
            this.change = change;
        }
    }

    private static final String OBJECT_TEXT = """
            #TEXT 4
            0x0000000000000000: 38 41 00 01 # é
            0x0000000000000004: 61 01 00 00
            0x0000000000000008: 09 00 00 00
            #SYMTAB
            #FIXUPS
            """;

    @TempDir
    Path folder;

    static Stream<Arguments> kindsAndForms() {
        return Arrays.stream(Kind.values())
                .flatMap(kind -> Arrays.stream(Form.values()).map(form -> Arguments.of(kind, form)));
    }

    @ParameterizedTest
    @MethodSource("kindsAndForms")
    void givesTheResultOfTheCleanFile(Kind kind, Form form) throws IOException {
        byte[] bytes = form.change.apply(kind.text).getBytes(form.charset);
        Path file = Files.write(folder.resolve("my " + kind.name), bytes);
        Path made = folder.resolve("made.cor");
        if (kind == Kind.COREWAR) {
            assertThat(Cli.run("asm", file, "-o", made).status()).isZero();
        }
        Object[] words = Arrays.stream(kind.command.split(" "))
                .map(word -> switch (word) {
                    case "@" -> file;
                    case "OUT" -> made;
                    default -> word.contains("/") ? Cli.ROOT.resolve("examples").resolve(word) : word;
                })
                .toArray();

        Cli result = Cli.runWithInput(kind == Kind.SCRIPT ? bytes : new byte[0], words);

        assertThat(result.status()).as(result.err()).isZero();
        assertThat(kind == Kind.LINKED_OBJECT ? Files.readString(made, ISO_8859_1) : result.out())
                .contains(kind.printed);
        assertThat(result.err()).doesNotContain("error");
        if (form != Form.PASTED) {
            assertThat(result.err()).isEmpty();
        }
    }
}
