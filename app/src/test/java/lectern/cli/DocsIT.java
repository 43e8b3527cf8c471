package lectern.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the manual. In a {@code console} block, a line that starts with {@code $ } is a command for {@code sh} at the
 * top of the repository, and the lines after it are what it prints on both streams. A line {@code ...} stands for any
 * lines. Each page gets a fresh folder in place of {@code /tmp/}.
 */
class DocsIT {
    private static final Pattern LINK = Pattern.compile("]\\(([\\w./-]+)(#[^)]*)?\\)");

    private record Example(int line, String command, List<String> output) {
        boolean allows(String printed) {
            String pattern = output.stream()
                    .map(expected -> expected.equals("...") ? "(?s:.*\n)?" : Pattern.quote(expected + "\n"))
                    .collect(Collectors.joining());
            return printed.matches(pattern);
        }
    }

    static List<Path> pages() throws IOException {
        try (Stream<Path> top = Files.list(Cli.ROOT);
                Stream<Path> docs = Files.list(Cli.ROOT.resolve("docs"))) {
            return Stream.concat(top, docs)
                    .filter(file -> file.toString().endsWith(".md"))
                    .map(Cli.ROOT::relativize)
                    .sorted()
                    .toList();
        }
    }

    private static List<Example> examples(List<String> lines) {
        List<Example> examples = new ArrayList<>();
        boolean inBlock = false;
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            if (line.startsWith("```")) {
                inBlock = line.equals("```console");
                assertThat(!inBlock || lines.get(i + 1).startsWith("$ "))
                        .as("the block in line %d opens with a command", i + 1)
                        .isTrue();
            } else if (inBlock && line.startsWith("$ ")) {
                examples.add(new Example(i + 1, line.substring(2), new ArrayList<>()));
            } else if (inBlock) {
                examples.getLast().output.add(line);
            }
        }
        return examples;
    }

    @ParameterizedTest
    @MethodSource("pages")
    void commandsPrintWhatThePageShows(Path page, @TempDir Path scratch) throws IOException, InterruptedException {
        StringBuilder differences = new StringBuilder();
        for (Example example : examples(Files.readAllLines(Cli.ROOT.resolve(page)))) {
            String command = example.command.replace("/tmp/", scratch + "/");
            String printed =
                    Processes.sh(Cli.ROOT, "exec 2>&1; " + command).out().replace(scratch + "/", "/tmp/");
            if (!example.allows(printed)) {
                differences.append("%n%s:%d: $ %s%n--- shown%n%s%n--- printed%n%s"
                        .formatted(page, example.line, example.command, String.join("\n", example.output), printed));
            }
        }
        assertThat(differences).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void linksLeadToFiles(Path page) throws IOException {
        Path file = Cli.ROOT.resolve(page);
        String prose = Files.readString(file).replaceAll("(?s)```.*?```|`[^`\n]*`", "");
        assertThat(LINK.matcher(prose).results().map(link -> link.group(1)))
                .as("links in %s", page)
                .allMatch(target -> Files.exists(file.resolveSibling(target)));
    }

    @Test
    void onlyDotsStandForOtherLines() {
        Example example = examples(List.of("```sh", "$ no", "```", "```console", "$ yes", "a.", "...", "z", "```"))
                .getFirst();
        assertThat(example.command).isEqualTo("yes");
        assertThat(List.of("a.\nz\n", "a.\nb\nc\nz\n")).allMatch(example::allows);
        assertThat(List.of("ab\nz\n", "a.\nyz\n", "a.\nz\nmore\n", "")).noneMatch(example::allows);
    }
}
