package lectern.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import lectern.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GrasmOptionsTest {
    @TempDir
    Path folder;

    private Cli run(String source, String options) throws IOException {
        List<Object> words = new ArrayList<>(List.of("run", Files.writeString(folder.resolve("t.grasm"), source)));
        words.addAll(List.of(options.split(" ")));
        return Cli.run(words.toArray());
    }

    @Test
    void startValuesMayNameLabelsAndFunctions() throws IOException {
        assertThat(run("stop\n main: ecall r7\n stop", "--set ip=main --set r7=print --set r0=9")
                        .out())
                .isEqualTo("9\nac = 0 (0x0)\n");
    }

    @Test
    void theResultStandsOnALineOfItsOwn() throws IOException {
        assertThat(run("ecall putchar\n stop", "--set r0=65").out()).isEqualTo("A\nac = 65 (0x41)\n");
    }

    @Test
    void aProgramCannotReachCWithoutNative() throws IOException {
        Cli cli = run("ecall getpid\n stop", "--engine auto");
        assertThat(cli.status()).isEqualTo(1);
        assertThat(cli.err()).contains("undefined function 'getpid'", "--native");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --buffer r0=8                                             | --buffer needs --native
            --library libm.so.6                                       | --library needs --native
            --native --buffer r0                                      | takes REG=SIZE or REG=@FILE
            --native --buffer r0=-1                                   | takes REG=SIZE or REG=@FILE
            --native --buffer r0=@                                    | takes REG=SIZE or REG=@FILE
            --native --buffer r8=1                                    | there is no register
            --native --max-memory 2K --buffer r0=1K --buffer r1=1025  | limit of 2 KiB
            --native --buffer r0=1 --set R0=2                         | two start values
            --native -m x2017                                         | --native is for GRAsm
            """)
    void aWrongCommandLineIsRefused(String options, String message) throws IOException {
        Cli cli = run("stop", options);
        assertThat(cli.status()).isEqualTo(2);
        assertThat(cli.err()).contains(message);
    }
}
