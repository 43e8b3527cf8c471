package lectern.machine.x2017;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Sources that mostly keep running: they loop, call, recurse and write through pointers, and now and then fault. */
final class RandomPrograms {
    private final Random random;
    private final int functions;
    private final List<String> lines = new ArrayList<>();

    private RandomPrograms(Random random) {
        this.random = random;
        this.functions = 1 + random.nextInt(4);
    }

    static String source(Random random) {
        RandomPrograms generator = new RandomPrograms(random);
        List<String> functions = new ArrayList<>();
        for (int label = 0; label < generator.functions; label++) {
            functions.add("FUNC LABEL " + label + "\n" + generator.body(label));
        }
        Collections.shuffle(functions, random);
        return String.join("", functions);
    }

    private String body(int label) {
        lines.clear();
        int size = 1 + random.nextInt(27);
        while (lines.size() < size) {
            addSome(label, size);
        }
        if (label == 0 && random.nextInt(8) > 0) {
            lines.add("MOV REG 7 VAL 0");
        } else if (random.nextInt(30) > 0) {
            lines.add("RET");
        }
        return String.join("\n", lines) + "\n";
    }

    private void addSome(int label, int size) {
        String register = register();
        switch (random.nextInt(20)) {
            case 0, 1, 2, 3, 4 -> lines.add("MOV " + register + " " + value());
            case 5, 6, 7 -> lines.add("MOV " + place() + " " + value());
            case 8, 9, 10, 11 -> lines.add("ADD " + register + " " + (rarely() ? "REG 7" : register()));
            case 12 -> lines.add("NOT " + register);
            case 13 -> lines.add("EQU " + register);
            case 14 -> lines.add("REF " + place() + " " + (random.nextBoolean() ? "STK " : "PTR ") + symbol());
            case 15 -> lines.add("PRINT " + value());
            case 16 -> {
                int callee = rarely() ? random.nextInt(functions + 1) : label + 1 + random.nextInt(functions);
                lines.add(callee < functions || rarely() ? "CAL VAL " + callee : "NOT " + register);
            }
            case 17, 18 -> addBranch(register, size);
            default -> lines.add(rarely() ? oddity() : "MOV STK " + symbol() + " " + register);
        }
    }

    private void addBranch(String register, int size) {
        lines.add("EQU " + register);
        lines.add("ADD REG 7 " + register);
        lines.add(
                switch (random.nextInt(4)) {
                    case 0 -> "MOV REG 7 VAL " + random.nextInt(size);
                    case 1 -> random.nextInt(4) == 0 ? "ADD REG 7 " + register() : "NOT " + register;
                    default -> "MOV " + place() + " " + value();
                });
    }

    private String oddity() {
        List<String> all = List.of(
                "MOV REG 7 " + value(),
                "EQU REG 7",
                "NOT REG 7",
                "REF REG 7 PTR A",
                "ADD REG 7 REG 7",
                "RET",
                "MOV VAL 1 VAL 2",
                "PRINT REG 5");
        return all.get(random.nextInt(all.size()));
    }

    private String value() {
        return switch (random.nextInt(8)) {
            case 0 -> "VAL " + random.nextInt(256);
            case 1 -> "VAL " + List.of(0, 1, 2, 128, 255).get(random.nextInt(5));
            default -> rarely() ? "REG 7" : place();
        };
    }

    private String place() {
        int choice = random.nextInt(8);
        return choice < 4 ? register() : (choice < 7 ? "STK " : "PTR ") + symbol();
    }

    private String register() {
        return "REG " + random.nextInt(4);
    }

    private char symbol() {
        return "ACBf".charAt(random.nextInt(4));
    }

    private boolean rarely() {
        return random.nextInt(6) == 0;
    }
}
