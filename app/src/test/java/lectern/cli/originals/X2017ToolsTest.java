package lectern.cli.originals;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import lectern.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class X2017ToolsTest {
    private static Path binary(Path folder, String hex) throws IOException {
        return Files.write(folder.resolve("program.asm"), HexFormat.of().parseHex(hex));
    }

    @Test
    void takeABinaryUnderAnyName(@TempDir Path folder) throws IOException {
        Path file = binary(folder, "0015008020cc3d44");
        assertThat(Cli.run("as", "vm_x2017", file)).isEqualTo(new Cli(0, "42\n", ""));
        assertThat(Cli.run("as", "objdump_x2017", file)).isEqualTo(new Cli(0, """
                FUNC LABEL 0
                    MOV STK A VAL 42
                    REF STK B STK A
                    PRINT PTR B
                    RET
                """, ""));
    }

    @Test
    void aFaultKeepsEarlierOutput(@TempDir Path folder) throws IOException {
        Path source = Files.writeString(folder.resolve("p.asm"), "FUNC LABEL 0\nPRINT VAL 9\nCAL VAL 5\nRET\n");
        Path file = folder.resolve("p.x2017");
        assertThat(Cli.run("asm", source, "-o", file).status()).isZero();
        Cli cli = Cli.run("as", "vm_x2017", file);
        assertThat(cli.status()).isEqualTo(1);
        assertThat(cli.out()).isEqualTo("9\n");
        assertThat(cli.err()).contains("no function has the label 5", "function 0, instruction 1: CAL VAL 5");
    }

    @ParameterizedTest
    @ValueSource(strings = {"vm_x2017", "objdump_x2017"})
    void allThatGoesWrongIsStatusOneWithoutOutput(String tool, @TempDir Path folder) throws IOException {
        Path source = Cli.ROOT.resolve("examples/x2017/answer.asm");
        for (Cli cli : new Cli[] {
            Cli.run("as", tool),
            Cli.run("as", tool, folder.resolve("absent")),
            Cli.run("as", tool, binary(folder, "")),
            Cli.run("as", tool, source)
        }) {
            assertThat(cli.status()).isEqualTo(1);
            assertThat(cli.out()).isEmpty();
            assertThat(cli.err()).contains("error: ");
        }
    }

    @Test
    void bitsAreRefusedWhereAMachineHasNoSuchListing() {
        Cli cli = Cli.run("disasm", "--bits", Cli.ROOT.resolve("examples/susan/stars.susan"));
        assertThat(cli.status()).isEqualTo(1);
        assertThat(cli.err()).contains("there is no bit-by-bit listing for susan");
    }
}
