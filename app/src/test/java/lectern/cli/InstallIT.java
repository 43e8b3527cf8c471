package lectern.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InstallIT {
    @TempDir
    Path folder;

    private Cli sh(String script) throws IOException, InterruptedException {
        return Processes.sh(folder, script);
    }

    @Test
    void installsUpdatesAndRemovesAllCommands() throws IOException, InterruptedException {
        Path prefix = folder.resolve("l'été 26");
        Path bin = Files.createDirectories(prefix.resolve("bin"));
        Path foreign = Files.writeString(bin.resolve("gvm"), "someone else's");
        String install = "LC_ALL=C \"$root/install\" --prefix \"l'été 26\"";
        String onPath = "PATH=\"$PWD/l'été 26/bin:$PATH\"; ";

        Cli first = sh(install);
        assertThat(first.err()).isEmpty();
        assertThat(first.out()).contains("Installed lectern", "not on your PATH", "Kept " + foreign);
        assertThat(foreign).hasContent("someone else's");

        Files.delete(foreign);
        assertThat(sh(onPath + install).out()).startsWith("Installed lectern").hasLineCount(1);
        assertThat(Originals.words())
                .allSatisfy(name -> assertThat(bin.resolve(name))
                        .isExecutable()
                        .content()
                        .contains(" as " + name + " ")
                        .doesNotContain(Cli.ROOT + "/"));
        assertThat(prefix.resolve("share/bash-completion/completions/lectern")).isNotEmptyFile();
        assertThat(sh(onPath + "ulmas -o h.o \"$root/examples/ulm/hello.s\" && ulm h.o"))
                .isEqualTo(new Cli(0, "hello, world\n", ""));
        assertThat(sh(onPath + "JDK_JAVA_OPTIONS=-XX:AOTMode=on lectern run h.o")
                        .out())
                .as("a JVM that insists on its start-up cache")
                .isEqualTo("hello, world\n");

        assertThat(sh(install + " --uninstall >/dev/null && find l*26 ! -type d"))
                .isEqualTo(new Cli(0, "", ""));
    }

    @ParameterizedTest
    @CsvSource({
        "--prefix, 2, --prefix needs a folder",
        "--perfix x, 2, unknown argument",
        "--prefix file/below, 1, cannot write to",
        "--prefix=., 1, is in the way",
        "--prefix . --uninstall, 1, is not installed"
    })
    void refusesWithAReason(String arguments, int status, String reason) throws IOException, InterruptedException {
        Cli cli = sh("mkdir -p lib/lectern && touch file lib/lectern/thesis && \"$root/install\" " + arguments);
        assertThat(cli.status()).isEqualTo(status);
        assertThat(cli.err()).contains(reason);
        assertThat(folder.resolve("lib/lectern/thesis")).exists();
    }
}
