package lectern.cli.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import lectern.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManualCommandTest {
    @TempDir
    Path folder;

    private Path isaWith(String code) throws IOException {
        return Files.writeString(folder.resolve("my.isa"), "R (OP u 8) (X u 8)\n0x01 R\n: stop %X\n    " + code);
    }

    @Test
    void theOutputsNameChoosesTheFormat() {
        assertThat(Cli.run("manual", "-m", "grasm", "-o", folder.resolve("m.HTML")))
                .isEqualTo(new Cli(0, "", ""));
        assertThat(folder.resolve("m.HTML"))
                .content()
                .startsWith("<!DOCTYPE html>")
                .contains("<h1>GRAsm");
        assertThat(Cli.run("manual", "-o", folder.resolve("m.md")).status()).isZero();
        assertThat(folder.resolve("m.md"))
                .content(UTF_8)
                .startsWith("# ULM")
                .isEqualTo(Cli.run("manual").out());
        assertThat(Cli.run("manual", "-o", folder.resolve("m.pdf")).status()).isEqualTo(2);
    }

    @Test
    void theMachineMayBeNamedWithoutAnOption() throws IOException {
        assertThat(Cli.run("manual", "susan")).isEqualTo(Cli.run("manual", "-m", "susan"));
        assertThat(Cli.run("manual", isaWith("ulm_halt(ulm_regVal(X));")).out()).contains("stop %X");
        assertThat(Cli.run("manual", "m.html").err()).contains("write -o before");
        assertThat(Cli.run("manual", "-m", "ulm", "susan").status()).isEqualTo(2);
    }

    @Test
    void anIsaWithWarningsStillGetsItsManual() throws IOException {
        Cli cli = Cli.run("manual", "--isa", isaWith("ulm_halt(X);"));
        assertThat(cli.status()).isZero();
        assertThat(cli.out()).contains("stop %X", "halt with exit code X");
        assertThat(cli.err()).contains("my.isa:4:14: warning: the field 'X' is written as %X but used as a number");
    }

    @Test
    void anIsaWithErrorsGetsNone() throws IOException {
        Cli cli = Cli.run("manual", "--isa", isaWith("return;"), "-o", folder.resolve("m.html"));
        assertThat(cli.status()).isEqualTo(1);
        assertThat(cli.err()).contains("my.isa:4:5: error: 'return' is not supported");
        assertThat(folder.resolve("m.html")).doesNotExist();
    }
}
