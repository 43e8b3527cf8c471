package lectern.debug;

import java.util.Random;
import java.util.regex.Pattern;
import lectern.machine.Program;

/** Programs that compute, store, branch, read and print at random, and mostly run for a long time. */
final class RandomPrograms {
    /** {@code <1,5>} in a template is a number from 1 to 5. */
    private static final Pattern RANGE = Pattern.compile("<(-?\\d+),(\\d+)>");

    private final Random random;

    RandomPrograms(Random random) {
        this.random = random;
    }

    Program of(String machine) {
        return switch (machine) {
            case "ulm" ->
                Debugged.load(
                        machine,
                        " ldzwq 4096, %9\n ldzwq f, %10\nloop: nop\n"
                                + lines(
                                        20,
                                        " addq <0,255>, %<4,7>, %<4,7>",
                                        " imulq %<4,7>, %<4,7>, %<4,7>",
                                        " subq %<4,7>, %<4,7>, %<4,7>",
                                        " movb %<4,7>, <0,15>(%9)",
                                        " movq %<4,7>, 8(%9)",
                                        " movzbq <0,15>(%9), %<4,7>",
                                        " getc %<4,7>",
                                        " putc %<4,7>",
                                        " jmp %10, %11")
                                + " jmp loop\nf: jb over\n addq 1, %5, %5\nover: jmp %11, %0\n");
            case "grasm" ->
                Debugged.load(
                        machine,
                        "loop:\n"
                                + lines(
                                        20,
                                        "add r<0,3> <0,999>",
                                        "mul r<0,3> r<0,3>",
                                        "xchg r<0,3>",
                                        "st r<0,3> <0,24>",
                                        "ld r<0,3> <0,24>",
                                        "ecall <1,3>",
                                        "tst r<0,3> 4\njrz +4\nnot")
                                + "gr loop\n");
            case "x2017" ->
                Debugged.load(
                        machine,
                        "FUNC LABEL 0\n" + x2017Lines() + "CAL VAL 1\n" + x2017Lines()
                                + "MOV REG 7 VAL 0\nRET\nFUNC LABEL 1\n" + x2017Lines() + "RET\n");
            case "susan" ->
                Debugged.load(machine, lines(2000, "LDI r<1,9>, <0,99999>", "ADD r<1,9>, r<0,9>", "STDOUT r<0,9>"));
            default -> Debugged.load(machine, warrior(), warrior());
        };
    }

    private String x2017Lines() {
        return lines(
                8,
                "MOV REG <0,3> VAL <0,255>",
                "ADD REG <0,3> REG <0,3>",
                "MOV STK A REG <0,3>",
                "MOV REG <0,3> STK B",
                "MOV STK B STK A",
                "NOT REG <0,3>",
                "PRINT STK A");
    }

    private String warrior() {
        return "&top: ADD $1 r1\n"
                + lines(
                        10,
                        "ADD $<-9,99> r<0,3>",
                        "SUB r<0,3> @<20,30>",
                        "MOV r<0,3> @<20,30>",
                        "PUSH r<0,3>",
                        "POP r<0,3>",
                        "CMP r<0,3> $<0,3>",
                        "NOT r<0,3> r<0,3>",
                        "FORK")
                + "JMP $&top\n";
    }

    private String lines(int count, String... templates) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < count; i++) {
            text.append(RANGE.matcher(templates[random.nextInt(templates.length)])
                            .replaceAll(range -> Integer.toString(random.nextInt(
                                    Integer.parseInt(range.group(1)), Integer.parseInt(range.group(2)) + 1))))
                    .append('\n');
        }
        return text.toString();
    }
}
