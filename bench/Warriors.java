import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;

/**
 * Writes a field for the tournament benchmark: the strategies that a class hands in, with seeded constants and the
 * mistakes that come of them. Some bomb themselves, and some run into empty memory and fork for ever.
 */
final class Warriors {
    private record Family(String name, Supplier<String> source) {}

    private final Random random;
    private final List<Family> families = List.of(
            new Family("bomber", this::bomber),
            new Family("imp", this::imps),
            new Family("scanner", this::scanner),
            new Family("replicator", this::replicator),
            new Family("twins", this::twins),
            new Family("sweeper", this::sweeper),
            new Family("vampire", this::vampire),
            new Family("scatter", this::scatter),
            new Family("evolved", this::evolved),
            new Family("runaway", this::runaway));

    private Warriors(long seed) {
        random = new Random(seed);
    }

    static void write(Path folder, int count) throws IOException {
        Warriors warriors = new Warriors(1);
        for (int i = 0; i < count; i++) {
            Family family = warriors.families.get(i % warriors.families.size());
            Files.writeString(folder.resolve(family.name + "-" + i + ".asm"), family.source.get());
        }
    }

    private int between(int least, int most) {
        return least + random.nextInt(most - least + 1);
    }

    private String oneOf(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private String bomber() {
        return """
                &loop: MOV $%s #&aim
                       ADD $%s @&aim
                       JMP $&loop
                &aim:  .word %s
                """.formatted(oneOf("15", "15", "1", "13"), 4 * between(-500, 500), 4 * between(1, 1000) + 3);
    }

    private String imps() {
        return "FORK\n".repeat(between(0, 3)) + "MOV @0 @1\n";
    }

    private String scanner() {
        return """
                &scan: ADD $%s @&eye
                       CMP #&eye $0
                       BZ  $&scan
                       MOV @&eye r1
                       ADD $32 r1
                       AND @&mask r1
                       BZ  $&scan
                       MOV @&eye @&aim
                       ADD $-14 @&aim
                       MOV $%s r2
                &fire: MOV $15 #&aim
                       ADD $1 @&aim
                       ADD $-1 r2
                       BZ  $&scan
                       JMP $&fire
                &eye:  .word %s
                &aim:  .word 0
                &mask: .word 0xfc0
                """.formatted(between(3, 200), between(6, 16), between(32, 4000));
    }

    private String replicator() {
        return """
                &top:  ADD $%s r1
                       MOV $-3 @&from
                       MOV r1 @&to
                &copy: MOV #&from #&to
                       ADD $1 @&to
                       ADD $1 @&from
                       CMP @&from $12
                       BZ  $&done
                       JMP $&copy
                &done: FORK
                       BZ  $&go
                       %s
                &go:   MOV r1 r2
                       ADD $-11 r2
                       JMP r2
                &from: .word 0
                &to:   .word 0
                """.formatted(between(40, 2000), oneOf("JMP $&top", "JMP $&top", "DIE"));
    }

    private String twins() {
        int distance = 4 * between(20, 450);
        return ("MOV @8 @" + distance + "\n").repeat(4) + "FORK\nBZ $" + (distance - 5) + "\nJMP $2\nDIE\n" + bomber();
    }

    private String sweeper() {
        return """
                &start: MOV $-2 @&aim
                &loop:  MOV $15 #&aim
                        ADD $%s @&aim
                        LT  @&aim @&last
                        BZ  $&start
                        JMP $&loop
                &aim:   .word 0
                &last:  .word -4089
                """.formatted(-between(1, 7));
    }

    private String vampire() {
        int step = between(3, 12);
        return """
                        MOV $%s r1
                &bite:  MOV @&fang #&aim
                        ADD $%s @&aim
                        ADD @&back @&fang
                        ADD $-1 r1
                        BZ  $&close
                        JMP $&bite
                &close: MOV $15 @&pit
                        MOV $15 @&again
                        JMP $0
                &pit:   FORK
                &again: JMP $&pit
                &aim:   .word 23
                &fang:  JMP $-14
                &back:  .word %s
                """.formatted(4000 / step, step, -256 * step);
    }

    /** Bombs where a small random-number generator points, except at itself. */
    private String scatter() {
        return """
                       MOV $%s r1
                &next: PUSH r1
                       LS  $-%s r1
                       POP r2
                       ADD r2 r1
                       ADD $%s r1
                       MOV r1 r3
                       AND @&mask r3
                       BZ  $&next
                       MOV r3 @&aim
                       MOV $15 #&aim
                       JMP $&next
                &aim:  .word 0
                &mask: .word 0xfe0
                """.formatted(between(0, 2000), between(2, 5), 2 * between(0, 900) + 1);
    }

    /** A loop of arbitrary instructions, like the first generations of an evolver. */
    private String evolved() {
        StringBuilder source = new StringBuilder("&top: ");
        for (int i = between(4, 20); i > 0; i--) {
            String name = oneOf("MOV", "MOV", "MOV", "ADD", "ADD", "SUB", "NOT", "AND", "OR", "LS", "AS", "CMP", "LT");
            source.append(name + " " + operand("$$@#r") + " " + operand("@#rr") + "\n");
            source.append(random.nextInt(6) == 0 ? oneOf("BZ $2\n", "PUSH r1\n", "POP r2\n", "BZ $&top\n") : "");
        }
        return source + "JMP $&top\nJMP $&top\n";
    }

    private String operand(String prefixes) {
        char prefix = prefixes.charAt(random.nextInt(prefixes.length()));
        return prefix + Integer.toString(prefix == 'r' ? between(0, 3) : between(-60, 60));
    }

    /** Forks without end, on purpose or by forgetting the jump that closes its loop. */
    private String runaway() {
        return oneOf("MOV $15 @" + between(9, 2000) + "\n", "&a: FORK\nADD $1 r1\nJMP $&a\n", "FORK\n" + bomber());
    }
}
