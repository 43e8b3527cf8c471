package lectern.cli.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import lectern.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UiCommandTest {
    @TempDir
    Path folder;

    @Test
    void aMissingFileIsReportedBeforeAnythingStarts() {
        Cli cli = Cli.run("ui", "--no-open", folder.resolve("none.s"));
        assertThat(cli.status()).isEqualTo(1);
        assertThat(cli.out()).isEmpty();
        assertThat(cli.err()).contains("none.s: error: no such file");
    }

    @Test
    void aPortInUseIsReported() throws IOException {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.ofLiteral("127.0.0.1"))) {
            Cli cli = Cli.run("ui", "--no-open", "--port", taken.getLocalPort());
            assertThat(cli.status()).isEqualTo(1);
            assertThat(cli.err()).contains("cannot listen on port " + taken.getLocalPort());
        }
    }

    @Test
    void aWrongCommandLineIsRefused() throws IOException {
        Path isa = Files.createFile(folder.resolve("a.isa"));
        assertThat(Cli.run("ui", "--port", "65536").status()).isEqualTo(2);
        assertThat(Cli.run("ui", "--native").status()).isEqualTo(2);
        assertThat(Cli.run("ui", "-m", "grasm", isa).err()).contains("cannot go with -m grasm");
    }

    @Test
    void aBrowserIsOpenedOnlyWhereThereIsAScreenOrAChoice() {
        assertThat(Browser.opener(Map.of(), "Linux")).isEmpty();
        assertThat(Browser.opener(Map.of("DISPLAY", ":0"), "Linux")).containsExactly("xdg-open");
        assertThat(Browser.opener(Map.of("BROWSER", "firefox"), "Mac OS X")).containsExactly("firefox");
    }
}
