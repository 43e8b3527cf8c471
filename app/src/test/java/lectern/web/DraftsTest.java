package lectern.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DraftsTest {
    /** As the first release wrote it. This text must never be changed to suit a later one. */
    private static final String FORMAT_1 = """
            {"format":1,"id":"old","revision":"r","savedAt":1,"project":{"origin":"new:grasm","machine":"grasm",
            "documents":[{"name":"a.grasm","text":"stop\\n","base":"nop\\n","isa":false,"breakpoints":[1]}],
            "startValues":"r0=5"}}""";

    @TempDir
    Path folder;

    private static Project project(String text) {
        return new Project("new:grasm", "grasm", List.of(new Document("a.grasm", text, null, false, List.of())), "");
    }

    private List<String> texts() throws IOException {
        return new Drafts(folder)
                .all().stream()
                        .map(draft -> draft.project().documents().getFirst().text())
                        .toList();
    }

    @Test
    void theFirstFormatOpens() throws IOException {
        Files.writeString(folder.resolve("old.json"), FORMAT_1);
        assertThat(new Drafts(folder).all().getFirst().project())
                .isEqualTo(new Project(
                        "new:grasm",
                        "grasm",
                        List.of(new Document("a.grasm", "stop\n", "nop\n", false, List.of(1))),
                        "r0=5"));
    }

    @Test
    void aSaveReplacesTheRevisionThatItNames() throws IOException {
        new Drafts(folder).save("a", "1", List.of(), project("one"));
        assertThat(new Drafts(folder).save("a", "2", List.of("1"), project("two")))
                .isEqualTo("a");
        assertThat(texts()).containsExactly("two");
    }

    @Test
    void writersWhoStartFromOneRevisionAllKeepTheirWork() throws IOException {
        new Drafts(folder).save("a", "start", List.of(), project("start"));
        List<String> names = IntStream.range(0, 8).mapToObj(i -> "writer " + i).toList();
        names.parallelStream().forEach(name -> {
            try {
                new Drafts(folder).save("a", name, List.of("start"), project(name));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        assertThat(texts()).containsExactlyInAnyOrderElementsOf(names);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "\0\0\0", "{\"format\":1,\"id\":\"a\",\"revis", "{\"format\":1}", "[1]"})
    void aDamagedFileIsSetAsideNotOverwritten(String damaged) throws IOException {
        Files.writeString(folder.resolve("a.json"), damaged);
        Drafts drafts = new Drafts(folder);
        drafts.save("a", "1", List.of(), project("new"));
        assertThat(drafts.takeSetAside())
                .singleElement()
                .satisfies(file -> assertThat(file).hasContent(damaged));
        assertThat(texts()).containsExactly("new");
    }

    @Test
    void aLaterFormatIsLeftAlone() throws IOException {
        Path later = Files.writeString(folder.resolve("a.json"), "{\"format\":2}");
        Drafts drafts = new Drafts(folder);
        assertThat(drafts.save("a", "1", List.of(), project("mine"))).isNotEqualTo("a");
        assertThat(drafts.delete("a")).isEmpty();
        assertThat(later).hasContent("{\"format\":2}");
    }

    @Test
    void anIdIsNoPath() {
        assertThatThrownBy(() -> new Drafts(folder.resolve("drafts")).save("../a", "1", List.of(), project("")))
                .hasMessage("no draft can have that id");
    }

    @Test
    void onlyTheOwnerCanReadDrafts() throws IOException {
        new Drafts(folder.resolve("drafts")).all();
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(folder.resolve("drafts"))))
                .isEqualTo("rwx------");
    }

    @Test
    void thePageOpensWithAWarningWhereDraftsCannotBeKept() throws IOException {
        Drafts drafts = new Drafts(Files.createFile(folder.resolve("file")).resolve("drafts"));
        assertThat(new Library(List.of(), Optional.empty(), drafts)
                        .open(Optional.empty(), Optional.empty())
                        .notices())
                .singleElement()
                .asString()
                .startsWith("Drafts cannot be kept in ");
    }

    @Test
    void theStateFolderFollowsTheSystem() {
        assertThat(StateFolder.of(Map.of("XDG_STATE_HOME", "/s"), "Linux")).hasToString("/s/lectern");
        assertThat(StateFolder.of(Map.of("XDG_STATE_HOME", "relative", "HOME", "/h"), "Linux"))
                .hasToString("/h/.local/state/lectern");
        assertThat(StateFolder.of(Map.of("HOME", "/h"), "Mac OS X"))
                .hasToString("/h/Library/Application Support/lectern");
        assertThat(StateFolder.of(Map.of("LOCALAPPDATA", "/l"), "Windows 11")).hasToString("/l/lectern");
    }
}
