package lectern.machine.susan.exercise;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import lectern.machine.Draft;
import lectern.machine.Reference;
import lectern.machine.Topic;

/** Writes the programs that a Susan interpreter is run on. */
final class SusanPrograms {
    /** The original holds no more, so only one topic has longer programs. */
    private static final int USUAL_LENGTH = 10;

    private static final int CASES_PER_FORM = 9;
    private static final int MIXED_CASES = 20;
    private static final List<Integer> NUMBERS =
            List.of(7, 0, 1, 255, 256, 32_768, 70_000, 1_000_000_000, Integer.MAX_VALUE);
    private static final int[][] STARS = {{2, 1}, {0, 0}, {9, 9}, {0, 3}, {4, 0}, {1, 9}, {5, 6}};

    private final Reference reference;
    private final boolean strict;
    private final List<Topic> topics = new ArrayList<>();

    SusanPrograms(Reference reference, boolean strict) {
        this.reference = reference;
        this.strict = strict;
    }

    List<Topic> topics() {
        List<Reference.Entry> entries = new ArrayList<>(reference.entries());
        entries.sort(Comparator.comparing(entry -> !entry.mnemonic().equals("STDOUT")));
        for (Reference.Entry entry : entries) {
            boolean draws = entry.notations().getFirst().contains("$");
            topics.add(new Topic(
                    entry.mnemonic(),
                    draws ? List.of("drawing") : List.of(),
                    draws ? 2 : CASES_PER_FORM,
                    (round, random) -> draft(test(entry.mnemonic(), round, random))));
        }
        add(
                "long programs",
                "LDI r1, 1; " + "ADD r2, r1; ".repeat(9) + "STDOUT r2",
                "STDOUT r1; ".repeat(300).strip());
        addErrors("writing to R0", "LDI r0, 5", "ADD r0, r1", "ADDV r0, r1");
        addErrors(
                "ADDV of large values",
                "LDI r2, 11; ADDV r2, r3",
                "LDI r3, 11; ADDV r2, r3",
                "LDI r2, 99; ADDV r2, r2");
        addErrors("JUMP backwards", "JUMP 0");
        addErrors("JUMP past the end", "JUMP 9", "JUMP 1000");
        add(
                "syntax errors",
                List.of(
                                "FOO r1",
                                "LDI r10, 1",
                                "LDI r1",
                                "LDI r1 2",
                                "ldi r1, 2",
                                "ADD r1, 2",
                                "STDOUT 1",
                                "DRAW $cat",
                                "STDOUT r1, r2")
                        .stream()
                        .map(line -> line + "; STDOUT r1")
                        .toArray(String[]::new));
        if (strict) {
            addDecisions();
        }
        topics.add(Topic.mixed(MIXED_CASES, (_, random) -> mixed(random)));
        return List.copyOf(topics);
    }

    /** A program of lines that are separated by semicolons. */
    private Draft draft(String text) {
        Draft.Builder draft = new Draft.Builder();
        for (String line : text.split("; ?")) {
            String word = line.split(" ")[0];
            boolean isKnown = reference.entries().stream()
                    .anyMatch(entry -> entry.mnemonic().equals(word));
            draft.instruction(line, isKnown ? word : "other text");
        }
        return draft.build();
    }

    private void add(String name, String... programs) {
        topics.add(Topic.situation(name, programs.length, (round, _) -> draft(programs[round % programs.length])));
    }

    /** What comes before the error must be printed, and what comes after it must not. */
    private void addErrors(String name, String... failing) {
        add(
                name,
                List.of(failing).stream()
                        .map(lines -> "STDOUT r1; " + lines + "; STDOUT r1")
                        .toArray(String[]::new));
    }

    private void addDecisions() {
        add(
                "where JUMP lands",
                "JUMP 2; LDI r1, 1; STDOUT r1; STDOUT r1",
                "LDI r1, 1; STDOUT r1; JUMP 4; LDI r1, 2; STDOUT r1; STDOUT r1",
                "JUMP 1; STDOUT r1",
                "STDOUT r1; JUMP 2",
                "STDOUT r1; JUMP 1; STDOUT r1");
        add("the value of R0", "STDOUT r0; STDOUT r0; STDOUT r0", "ADD r1, r0; STDOUT r1");
        add("overflow", "LDI r1, 2147483647; ADD r1, r1; STDOUT r1", "LDI r1, 2147483647; ADD r1, r1; ADDV r1, r2");
        add("numbers out of range", "LDI r1, -4; STDOUT r1", "LDI r1, 2147483648; STDOUT r1");
        add("ADDV of 10", "LDI r1, 10; ADDV r1, r1");
        add("comments, blank lines", "# a comment; ; LDI r1, 3 # another; STDOUT\tr1");
        add("parsing comes first", "STDOUT r1; FOO r1");
    }

    private static String test(String mnemonic, int round, Random random) {
        String a = "r" + (1 + round % 9);
        String b = "r" + (1 + (round + 1 + random.nextInt(8)) % 9);
        int number = round < NUMBERS.size() ? NUMBERS.get(round) : random.nextInt(Integer.MAX_VALUE);
        String both = "; STDOUT " + a + "; STDOUT " + b;
        return switch (mnemonic) {
            case "STDOUT" -> round % 3 == 0 ? "STDOUT " + a : load(a, NUMBERS.get(8 - round % 9)) + "STDOUT " + a;
            case "LDI" -> load(a, 3) + load(a, number) + (round % 2 == 0 ? both.substring(2) : "PRINTR");
            case "ADD" ->
                round % 4 == 3
                        ? load(a, number / 2) + "ADD " + a + ", " + a + both
                        : load(a, number - number / 3) + load(b, number / 3) + "ADD " + a + ", " + b + both;
            case "ADDV" -> {
                int[] stars = round < STARS.length ? STARS[round] : new int[] {random.nextInt(10), random.nextInt(10)};
                yield load(a, stars[0]) + load(b, stars[1]) + "ADDV " + a + ", " + (round % 8 == 7 ? a : b) + both;
            }
            case "JUMP" -> jump(round % 3, 1 + round / 3 % 2, a, b);
            case "PRINTR" -> (round == 0 ? "" : load(a, number) + load(b, 1 + round)) + "PRINTR";
            default -> load(a, 3) + mnemonic + (round % 2 == 0 ? " $heart" : " $bird") + both;
        };
    }

    private static String load(String register, int number) {
        return "LDI " + register + ", " + number + "; ";
    }

    /** A jump that lands among instructions without effect, wherever its target is counted from. */
    private static String jump(int address, int skipped, String shown, String spare) {
        return load(shown, 5).repeat(address)
                + "JUMP " + (address + skipped + 2) + "; "
                + ("STDOUT " + shown + "; ").repeat(skipped)
                + load(spare, 0).repeat(address + 2)
                + "STDOUT " + shown;
    }

    private Draft mixed(Random random) {
        List<String> registers = new ArrayList<>(List.of("r1", "r2", "r3", "r4", "r5", "r6", "r7", "r8", "r9"));
        Collections.shuffle(registers, random);
        List<String> few = registers.subList(0, 3);
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < USUAL_LENGTH - 1; i++) {
            String a = Topic.pick(few, random);
            text.append(
                    switch (i < 2 ? 0 : random.nextInt(5)) {
                        case 0 -> load(a, random.nextInt(6));
                        case 1 -> "STDOUT " + a + "; ";
                        case 2 -> "ADDV " + a + ", " + Topic.pick(few, random) + "; ";
                        default -> "ADD " + a + ", " + Topic.pick(few, random) + "; ";
                    });
        }
        return draft(text + "PRINTR");
    }
}
