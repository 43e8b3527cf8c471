package lectern.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "it has other links, permissions and devices")
class OutputFileTest {
    private final Diagnostics diagnostics = new Diagnostics();

    @TempDir
    Path folder;

    private String refusal(Path path) {
        assertThat(OutputFile.write(path.toString(), "new", diagnostics)).isFalse();
        return diagnostics.list().getLast().message();
    }

    @Test
    void aFileIsReplacedThroughItsLinkAndKeepsItsPermissions() throws IOException {
        Path file = Files.writeString(folder.resolve("file"), "old and longer");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), file);
        assertThat(OutputFile.write(link.toString(), "new", diagnostics)).isTrue();
        assertThat(file).hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-------");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("file", "link");
    }

    @Test
    void anExecutableCanBeRun() throws IOException {
        OutputFile.write(folder.resolve("a.out"), new byte[1], true);
        assertThat(folder.resolve("a.out")).isExecutable();
    }

    @Test
    void aFailureSaysWhyAndLeavesNothing() {
        assertThat(refusal(folder)).endsWith("it is a folder");
        assertThat(refusal(folder.resolve("missing/file"))).endsWith("its folder does not exist");
        assertThat(refusal(folder.resolve("x".repeat(300)))).startsWith("cannot write the file");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aFullDiskIsReported() {
        Path full = Path.of("/dev/full");
        assumeTrue(Files.exists(full), "this system has no /dev/full");
        assertThat(refusal(full)).startsWith("cannot write the file");
    }
}
