package lectern.cli.originals;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import lectern.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GvmTest {
    private static final String WELCOME = "Welcome! Use 'run [filename]' to execute a Susan program or EXIT to exit.\n";
    private static final String INVALID =
            "gvm: invalid input: use 'run [filename]' to execute program or EXIT to exit.\n";

    private static String session(String input) {
        Cli cli = Cli.runWithInput(input, "as", "gvm");
        assertThat(cli.status()).isZero();
        assertThat(cli.err()).isEmpty();
        assertThat(cli.out()).startsWith(WELCOME);
        return cli.out().substring(WELCOME.length());
    }

    @Test
    void answersEachWrongLine() {
        assertThat(session(" \t\nRUN x\nrun\r\nrun a b\nrun no-such-file\nExIt now\nrun\n"))
                .isEqualTo(">> >> " + INVALID + """
                        >> gvm: missing filename
                        >> gvm: too many arguments
                        >> gvm: file not found in directory: no-such-file
                        >>\s""");
    }

    @Test
    void leavesAtTheEndOfTheInput() {
        assertThat(session("")).isEqualTo(">> gvm: error reading from STDIN channel: exiting program.\n\n");
    }

    @Test
    void runsEachFileOnAFreshMachineAndShowsOnlyItsFirstError(@TempDir Path folder) throws IOException {
        Path faults = Files.writeString(folder.resolve("a"), "ADD r1, r0\nSTDOUT r1\nJUMP 9\n");
        Path invalid = Files.writeString(folder.resolve("b"), "STDOUT r1\nSUB r1\nMUL r1\n");
        String faulted = ">> 3\ngvm: JUMP addr invalid: segmentation violation.\n";
        assertThat(session("run %s\nrun %s\nrun %s\nrun %s\nexit".formatted(faults, faults, invalid, folder)))
                .isEqualTo(faulted + faulted
                        + ">> gvm: undefined: 'SUB'.\n>> gvm: file error: this is a folder, not a file\n>> ");
    }

    @Test
    void aLineIsLimitedInLength() {
        String longest = "run" + " ".repeat(Gvm.MAX_LINE_CHARACTERS - 3);
        assertThat(session(longest + "\n" + longest + " \nexit\n"))
                .isEqualTo(">> gvm: missing filename\n>> " + INVALID + ">> ");
    }
}
