package lectern.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InputFileTest {
    private final Diagnostics diagnostics = new Diagnostics();

    @TempDir
    Path folder;

    private Diagnostic refusal(Path path) {
        assertThat(InputFile.read(path.toString(), diagnostics)).isEmpty();
        return diagnostics.list().getLast();
    }

    @Test
    void aFileMayBeAsLargeAsTheLimit() throws IOException {
        Path path = folder.resolve("large");
        try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw")) {
            file.setLength(InputFile.MAX_BYTES);
            assertThat(InputFile.read(path.toString(), diagnostics)
                            .orElseThrow()
                            .bytes()
                            .length)
                    .isEqualTo(InputFile.MAX_BYTES);
            file.setLength(InputFile.MAX_BYTES + 1L);
        }
        assertThat(refusal(path).message()).endsWith("the limit of 64 MiB");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "it has no /dev/zero")
    void anEndlessFileIsRefused() {
        assertThat(refusal(Path.of("/dev/zero")).message()).endsWith("the limit of 64 MiB");
    }

    @Test
    void aFolderAndAMisspeltNameAreExplained() throws IOException {
        Files.createFile(folder.resolve("hello.s"));
        assertThat(refusal(folder).message()).isEqualTo("this is a folder, not a file");
        assertThat(refusal(folder.resolve("helo.s")).help()).isEqualTo("did you mean 'hello.s'?");
    }

    @ParameterizedTest
    @CsvSource({"a.b/Main.S, Main, .s", "a.b/main, main, ''", ".hidden, .hidden, ''"})
    void aNameHasAStemAndAnExtension(String name, String stem, String extension) {
        InputFile file = InputFile.ofText(name, "");
        assertThat(List.of(file.stem(), file.extension())).containsExactly(stem, extension);
    }
}
