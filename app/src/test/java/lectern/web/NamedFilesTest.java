package lectern.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lectern.catalog.Machines;
import lectern.source.Diagnostics;
import lectern.source.InputFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NamedFilesTest {
    @TempDir
    Path folder;

    static NamedFiles named(String machine, Path... paths) {
        Diagnostics diagnostics = new Diagnostics();
        List<InputFile> files = Stream.of(paths)
                .map(path -> InputFile.read(path.toString(), diagnostics).orElseThrow())
                .toList();
        return NamedFiles.of(Machines.named(machine).orElseThrow(), files, Optional.empty(), diagnostics)
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, false", "UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "windows-1252, false"})
    void aSaveKeepsTheEncodingAndTheLineEnds(Charset charset, boolean marked) throws IOException {
        String mark = marked ? "\uFEFF" : "";
        Path file = Files.writeString(folder.resolve("a.grasm"), mark + "# Größe\r\nnop\r\n", charset);
        named("grasm", file).save("a.grasm", "# Maß\nstop\n", "# Größe\nnop\n");
        assertThat(file).hasBinaryContent((mark + "# Maß\r\nstop\r\n").getBytes(charset));
    }

    @Test
    void aCodePageThatCannotHoldTheTextGivesWayToUtf8() throws IOException {
        Path file = Files.writeString(folder.resolve("a.grasm"), "# ä\n", Charset.forName("windows-1252"));
        named("grasm", file).save("a.grasm", "# ä λ\n", "# ä\n");
        assertThat(Files.readString(file)).isEqualTo("# ä λ\n");
    }

    @Test
    void aFileThatChangedOnDiskIsNotOverwritten() throws IOException {
        Path file = Files.writeString(folder.resolve("a.grasm"), "nop\n");
        NamedFiles files = named("grasm", file);
        Files.writeString(file, "stop\n");
        assertThatThrownBy(() -> files.save("a.grasm", "mine\n", "nop\n")).hasMessageContaining("changed on disk");
        assertThat(file).hasContent("stop\n");
    }

    @Test
    void aDeletedFileIsWrittenOnlyByOneWhoKnowsThatItIsGone() throws IOException {
        Path file = Files.writeString(folder.resolve("a.grasm"), "nop\n");
        NamedFiles files = named("grasm", file);
        Files.delete(file);
        assertThatThrownBy(() -> files.save("a.grasm", "mine\n", "nop\n")).isInstanceOf(Refusal.class);
        files.save("a.grasm", "mine\n", null);
        assertThat(file).hasContent("mine\n");
    }

    @Test
    void filesOfOneNameGetTabsOfTheirOwn() throws IOException {
        Path first = Files.writeString(folder.resolve("w.asm"), "DIE\n");
        Path second =
                Files.writeString(Files.createDirectory(folder.resolve("b")).resolve("w.asm"), "DIE\n");
        named("corewar", first, second).save("w-2.asm", "FORK\n", "DIE\n");
        assertThat(first).hasContent("DIE\n");
        assertThat(second).hasContent("FORK\n");
    }

    @Test
    void aBinaryIsShownDisassembledAndCannotBeSaved() throws IOException {
        NamedFiles files = named("corewar", Files.write(folder.resolve("w.cor"), new byte[] {15, 0, 0, 0}));
        assertThat(files.project().documents().getFirst().text()).contains("DIE");
        assertThat(files.names()).isEmpty();
    }

    @Test
    void aBinaryThatCouldPassForTextIsDisassembledToo() throws IOException {
        NamedFiles files = named("corewar", Files.writeString(folder.resolve("w.cor"), "abcd"));
        assertThat(files.project().title()).isEqualTo("w.asm");
        assertThat(files.names()).isEmpty();
    }

    @Test
    void aDraftKeepsItsEditsAndTakesTheOtherFilesFromDisk() throws IOException {
        Path edited = Files.writeString(folder.resolve("a.asm"), "DIE\n");
        Path other = Files.writeString(folder.resolve("b.asm"), "DIE\n");
        NamedFiles files = named("corewar", edited, other);
        Document mine = new Document("a.asm", "mine\n", "DIE\n", false, List.of());
        Project draft = new Project(files.origin(), "corewar", List.of(mine, Document.of("b.asm", "DIE\n", false)), "");
        Files.writeString(edited, "FORK\n");
        Files.writeString(other, "FORK\n");
        assertThat(files.project().resuming(draft).documents())
                .containsExactly(mine, Document.of("b.asm", "FORK\n", false));
    }

    @Test
    void theFilesOfAProgramHaveALimit() {
        assertThat(withSize(NamedFiles.MAX_BYTES)).isPresent();
        assertThat(withSize(NamedFiles.MAX_BYTES + 1)).isEmpty();
    }

    private Optional<NamedFiles> withSize(int bytes) {
        InputFile file = InputFile.ofText(folder.resolve("a.grasm").toString(), " ".repeat(bytes));
        return NamedFiles.of(Machines.named("grasm").orElseThrow(), List.of(file), Optional.empty(), new Diagnostics());
    }
}
