package lectern.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A file in the wrong place of a command line is named for what it is, and is never overwritten. */
class WrongFilesTest {
    @TempDir
    Path folder;

    @BeforeEach
    void makeFiles() throws IOException {
        for (String example :
                "ulm/hello.s ulm/tiny/tiny.isa ulm/tiny/countdown.s grasm/factorial.grasm grading/factorial.toml corewar/imp.asm corewar/dwarf.asm x2017/sum.asm"
                        .split(" ")) {
            Path file = Cli.ROOT.resolve("examples").resolve(example);
            Files.copy(file, folder.resolve(file.getFileName()));
        }
        Files.writeString(folder.resolve("sheet.pdf"), "%PDF-1.7\n");
        Files.createFile(folder.resolve("empty.asm"));
        Files.createDirectory(folder.resolve("week.1"));
        run("asm sum.asm -o sum.x2017");
    }

    /** A word with a dot is a file in the folder. */
    private Cli run(String command) {
        return Cli.run(Arrays.stream(command.split(" "))
                .map(word -> word.contains(".") ? folder.resolve(word) : word)
                .toArray());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "run @",
                "run -m grasm @",
                "run -m x2017 @",
                "run hello.s @",
                "run hello.s --isa @",
                "debug @",
                "asm -o a.o @",
                "disasm @",
                "disasm -m corewar @",
                "link -o a.out @",
                "battle imp.asm @",
                "manual --isa @",
                "generate @",
                "grade @ hello.s",
                "as ulm @",
                "as ulmas -o a.o @",
                "as ulmld -o a.out @",
                "as ulmranlib_mkindex @",
                "as vm_x2017 @",
                "as objdump_x2017 @",
                "as corewar-run 1 @ @",
                "as corewar-asm @ a.cor"
            })
    void everyCommandNamesAPdfAndAFolder(String command) {
        Cli pdf = run(command.replace("@", "sheet.pdf"));
        assertThat(pdf.status()).isEqualTo(1);
        assertThat(pdf.err()).contains("a PDF document");
        assertThat(run(command.replace("@", "week.1")).err()).contains("this is a folder");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            run tiny.isa countdown.s                 | this is an ISA file, not a program
            run countdown.s tiny.isa                 | this is an ISA file, not a program
            run empty.asm                            | it is empty
            run factorial.toml                       | this is a grading file, not a program
            run -m grasm sum.x2017                   | this is a binary for x2017, not for grasm
            run -m susan hello.s                     | a program for ulm, not for susan
            run hello.s --isa hello.s                | a program for ulm, not an ISA file
            generate sum.asm                         | a program for x2017, not an ISA file
            link -o a.out factorial.grasm            | a program for grasm, not a ULM object
            battle imp.asm sum.asm                   | a program for x2017, not a warrior
            tournament imp.asm dwarf.asm sum.x2017   | this is a binary for x2017, not for corewar
            """)
    void aFileForSomethingElseIsNamed(String command, String message) {
        assertThat(run(command).err()).contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            asm hello.s -o                                | hello.s
            asm hello.s -o a.o --report                   | hello.s
            asm --isa tiny.isa countdown.s -o             | tiny.isa
            as ulmas --isa tiny.isa countdown.s -o        | tiny.isa
            run hello.s --report                          | hello.s
            run hello.s --trace-file                      | hello.s
            run --isa tiny.isa countdown.s --report       | tiny.isa
            debug hello.s --input imp.asm --report        | imp.asm
            link hello.s -o                               | hello.s
            battle imp.asm dwarf.asm --picture            | imp.asm
            tournament imp.asm dwarf.asm --csv            | imp.asm
            grade factorial.toml factorial.grasm --csv    | factorial.toml
            as corewar-asm imp.asm                        | imp.asm
            """)
    void anOutputNeverReplacesAnInput(String command, String input) throws IOException {
        byte[] before = Files.readAllBytes(folder.resolve(input));
        assertThat(run(command + " week.1/../" + input).err()).contains("would overwrite");
        assertThat(folder.resolve(input)).hasBinaryContent(before);
    }

    @ParameterizedTest
    @ValueSource(strings = {"asm hello.s -o a.o --report a.o", "tournament imp.asm dwarf.asm --csv a.o --json a.o"})
    void twoOutputsCannotShareAName(String command) {
        assertThat(run(command).err()).contains("would overwrite");
        assertThat(folder.resolve("a.o")).doesNotExist();
    }
}
