package lectern.machine.ulm;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import lectern.machine.Settings;
import lectern.machine.ulm.link.Archive;
import lectern.machine.ulm.link.ExecutableWriter;
import lectern.source.Diagnostic;
import lectern.source.Diagnostics;
import lectern.source.InputFile;
import lectern.testing.Ran;

/** Short ways for tests to assemble, link and run. */
final class UlmTools {
    static final UlmMachine ULM = new UlmMachine();

    private UlmTools() {}

    /** The result of a stage that must succeed. */
    static <T> T valid(Function<Diagnostics, Optional<T>> stage) {
        Diagnostics diagnostics = new Diagnostics();
        Optional<T> result = stage.apply(diagnostics);
        assertThat(result).as(() -> describe(diagnostics.list()).toString()).isPresent();
        return result.get();
    }

    /** What a stage reports, each as {@code file:line:column: message | help}. */
    static List<String> problems(Function<Diagnostics, Optional<?>> stage) {
        Diagnostics diagnostics = new Diagnostics();
        assertThat(stage.apply(diagnostics).isEmpty()).isEqualTo(diagnostics.hasErrors());
        return describe(diagnostics.list());
    }

    private static List<String> describe(List<Diagnostic> diagnostics) {
        return diagnostics.stream()
                .map(d -> d.place() + (d.isError() ? ": " : ": warning: ") + d.message() + " | " + d.help())
                .toList();
    }

    static List<String> problemsOfRunning(InputFile... files) {
        return problems(diagnostics -> ULM.load(List.of(files), diagnostics));
    }

    static InputFile source(String text) {
        return InputFile.ofText("a.s", text);
    }

    static String text(InputFile file) {
        return new String(file.bytes(), StandardCharsets.UTF_8);
    }

    static InputFile object(String name, String source) {
        return object(ULM, name, source);
    }

    static InputFile object(UlmMachine machine, String name, String source) {
        return new InputFile(name, valid(diagnostics -> machine.assemble(List.of(source(source)), diagnostics)));
    }

    static Optional<InputFile> link(UlmMachine machine, List<InputFile> files, Diagnostics diagnostics) {
        Linking linking = machine.startLinking(diagnostics);
        files.forEach(linking::add);
        return finish(linking, diagnostics);
    }

    static Optional<InputFile> finish(Linking linking, Diagnostics diagnostics) {
        return linking.finish("a.out")
                .flatMap(executable -> ExecutableWriter.write(executable, "ulm", diagnostics))
                .map(bytes -> new InputFile("a.out", bytes));
    }

    static InputFile link(InputFile... files) {
        return valid(diagnostics -> link(ULM, List.of(files), diagnostics));
    }

    static List<String> problemsOfLinking(InputFile... files) {
        return problems(diagnostics -> link(ULM, List.of(files), diagnostics));
    }

    static Ran run(InputFile... files) {
        return Ran.run(Ran.load(ULM, files), Settings.DEFAULT, "", 1_000_000);
    }

    /** An archive as GNU ar writes it. */
    static InputFile archive(String name, InputFile... members) {
        StringBuilder longNames = new StringBuilder();
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        for (InputFile member : members) {
            boolean isLong = member.name().length() > 15;
            appendMember(body, isLong ? "/" + longNames.length() : member.name() + "/", member.bytes());
            longNames.append(isLong ? member.name() + "/\n" : "");
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.writeBytes("!<arch>\n".getBytes(StandardCharsets.UTF_8));
        appendMember(out, "/", new byte[4]);
        appendMember(out, "//", longNames.toString().getBytes(StandardCharsets.UTF_8));
        out.writeBytes(body.toByteArray());
        return new InputFile(name, out.toByteArray());
    }

    private static void appendMember(ByteArrayOutputStream out, String field, byte[] content) {
        String header = "%-16s%-12d%-6d%-6d%-8d%-10d`\n".formatted(field, 0, 0, 0, 644, content.length);
        out.writeBytes(header.getBytes(StandardCharsets.UTF_8));
        out.writeBytes(content);
        out.writeBytes(content.length % 2 == 0 ? new byte[0] : new byte[] {'\n'});
    }

    static InputFile indexOf(InputFile... members) {
        return new InputFile(
                "__SYMTAB_INDEX",
                valid(diagnostics -> Archive.read(archive("x.a", members), diagnostics)
                        .flatMap(archive -> archive.makeIndex(diagnostics))));
    }
}
