package lectern.cli.course;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import lectern.cli.Cli;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each tool passes when it is clean. With all its bugs planted at once, each is found, named and shown in brief. */
class PlantedBugsTest {
    private static final int MOST_INSTRUCTIONS = 10;
    private static final Pattern FINDING =
            Pattern.compile("(?ms)^Bug \\d+: most likely in ([^\\n]*)\\n(?:  [^\\n]*\\n)*\\n(.*?)\\n\\n");
    private static final Pattern NO_INSTRUCTION = Pattern.compile(".*(FUNC LABEL|\\.word|\\.quad|:$).*| *([#;].*)?");

    @TempDir
    Path folder;

    /**
     * A tool that students write.
     *
     * @param arguments what follows the binary in its command
     * @param bugs each planted bug, with the start of the topic that must be blamed for it
     */
    record Tool(
            String machine,
            String option,
            String arguments,
            String source,
            List<String> flags,
            Map<String, String> bugs) {
        @Override
        public String toString() {
            return machine + " " + option;
        }
    }

    static List<Tool> tools() {
        return List.of(
                new Tool(
                        "x2017",
                        "--vm",
                        " {}",
                        "x2017.c",
                        List.of(),
                        Map.of(
                                "write-ignores-pointer", "MOV PTR",
                                "not-is-logical", "NOT REG",
                                "equ-low-bit", "EQU REG",
                                "first-function-is-entry", "entry not first",
                                "ret-in-entry-halts", "recursion",
                                "status-0-after-fault", "stack overflow")),
                new Tool(
                        "x2017",
                        "--objdump",
                        " {}",
                        "x2017.c",
                        List.of("-DOBJDUMP"),
                        Map.of(
                                "signed-constants", "PRINT VAL",
                                "equ-misspelt", "EQU REG",
                                "letters-carry-over", "lettering")),
                new Tool(
                        "susan",
                        "--vm",
                        "",
                        "susan.c",
                        List.of(),
                        Map.of(
                                "add-clears-source", "ADD",
                                "addv-forgets-sum", "ADDV",
                                "jump-does-nothing", "JUMP",
                                "printr-nine-lines", "PRINTR",
                                "r0-write-ignored", "writing to R0",
                                "extra-operands-ignored", "syntax errors")),
                new Tool(
                        "grasm",
                        "--library",
                        "",
                        "grasm.c",
                        List.of("-shared", "-fPIC"),
                        Map.of(
                                "xchg-by-xor", "xchg rX rY",
                                "shr-keeps-sign", "shr",
                                "not-hangs", "not",
                                "st-swaps-operands", "st rX rY",
                                "ld-32-bits", "ld",
                                "rel-unsigned", "gr rel",
                                "ecall-swaps-arguments", "ecall",
                                "cut-short-status", "instructions cut short")),
                new Tool(
                        "corewar",
                        "--vm",
                        " {turns} {}",
                        "corewar.c",
                        List.of(),
                        Map.of(
                                "as-is-logical", "AS",
                                "sub-reversed", "SUB",
                                "lt-unsigned", "LT",
                                "child-loses-registers", "FORK: registers",
                                "stack-of-8", "stack of 16",
                                "illegal-survives", "writing to $",
                                "last-writer-wins", "votes on a word")),
                new Tool(
                        "corewar",
                        "--asm",
                        " {} {out}",
                        "corewar-asm.c",
                        List.of(),
                        Map.of(
                                "lt-is-cmp", "LT",
                                "binary-is-decimal", "binary numbers",
                                "bare-is-immediate", "no prefix",
                                "labels-absolute", "labels",
                                "labels-may-repeat", "labels defined twice")),
                new Tool(
                        "ulm",
                        "--vm",
                        " {}",
                        "ulm.c",
                        List.of("-O1"),
                        Map.ofEntries(
                                entry("getc-end-is-minus-1", "getc"),
                                entry("mulq-loses-high-half", "mulq"),
                                entry("sarq-is-logical", "sarq"),
                                entry("link-is-own-address", "jmp %X, %Y"),
                                entry("jle-is-jl", "jng"),
                                entry("movsbq-zero-extends", "movsbq"),
                                entry("movw-little-endian", "movw"),
                                entry("no-alignment-check", "misaligned addresses"))));
    }

    private Cli check(Tool tool, List<String> bugs, String... options) throws IOException, InterruptedException {
        Path binary = Emulators.build(folder, tool.source, bugs, tool.flags.toArray(String[]::new));
        List<Object> words =
                new ArrayList<>(List.of("check", "-m", tool.machine, tool.option, binary + tool.arguments));
        words.addAll(List.of("--save", folder.resolve("bugs")));
        words.addAll(List.of(options));
        return Cli.run(words.toArray());
    }

    @ParameterizedTest
    @MethodSource("tools")
    void aCorrectToolThatMakesOtherChoicesPasses(Tool tool) throws IOException, InterruptedException {
        Cli result = check(tool, List.of(), "--seed", "2");

        assertThat(result.out()).contains("no bugs found").doesNotContain("FAILED", "blocked", "untested");
        assertThat(result.status()).isZero();
        assertThat(folder.resolve("bugs")).doesNotExist();
    }

    @ParameterizedTest
    @MethodSource("tools")
    void eachPlantedBugIsFoundOnceAndShrunk(Tool tool) throws IOException, InterruptedException {
        Cli result = check(tool, List.copyOf(tool.bugs.keySet()));

        List<MatchResult> findings = FINDING.matcher(result.out()).results().toList();
        List<String> blamed = findings.stream().map(finding -> finding.group(1)).toList();
        assertThat(tool.bugs.values())
                .as(blamed::toString)
                .allMatch(topic -> blamed.stream().anyMatch(name -> (name + " ").startsWith(topic + " ")));
        // A wrong status after errors shows in two situations, which no black box can tell to be one bug.
        assertThat(blamed).hasSizeLessThanOrEqualTo(tool.bugs.size() + 1);
        assertThat(findings)
                .allSatisfy(finding -> assertThat(finding.group(2)
                                .lines()
                                .filter(NO_INSTRUCTION.asMatchPredicate().negate()))
                        .hasSizeLessThanOrEqualTo(MOST_INSTRUCTIONS));
        assertThat(result.status()).isEqualTo(1);
        assertThat(folder.resolve("bugs").resolve(tool.option.substring(2) + "-bug" + findings.size() + ".out"))
                .exists();
    }

    static List<Tool> quickTools() {
        return tools().stream()
                .filter(tool -> List.of("susan", "corewar").contains(tool.machine) || tool.option.equals("--objdump"))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("quickTools")
    void aStrictCheckObjectsToTheOtherChoices(Tool tool) throws IOException, InterruptedException {
        Cli result = check(tool, List.of(), "--strict");

        assertThat(result.out()).contains("FAILED").doesNotContain("only --strict");
        assertThat(result.status()).isEqualTo(1);
    }
}
