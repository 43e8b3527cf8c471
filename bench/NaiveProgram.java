import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Makes up a large C program, and compiles it for examples/ulm/lab/lab.isa as a student's first compiler would: every
 * value goes through the stack, every call and every global through a literal pool, and each function's data lies next
 * to its code. The main loop calls all the functions in turn, so no part is hotter than another.
 */
final class NaiveProgram {
    private static final String[] OPERATORS = {"+", "-", "*", "+", "&", "|", "^", "-"};
    private static final String[] MNEMONICS = {"addq", "subq", "imulq", "addq", "andq", "orq", "xorq", "subq"};
    private static final int LEAVES = 8;
    private static final int TABLE_WORDS = 8;

    /** The parameters a and b, the local x and the counter i, by their offsets from the frame pointer. */
    private static final List<String> VARIABLES = List.of("a", "b", "x", "i");

    private static final int[] OFFSETS = {24, 16, -8, -16};

    private final Random random = new Random(1);
    private final StringBuilder assembly = new StringBuilder();
    private final StringBuilder c = new StringBuilder("#include <stdio.h>\ntypedef unsigned long long word;\n");
    private final List<String> pool = new ArrayList<>();
    private int lines;
    private int labels;
    private int function;

    NaiveProgram(int leastLines, int rounds) {
        emit("loadz 0, %2", "jmp main");
        while (lines < leastLines) {
            function();
            function++;
        }
        main(rounds);
    }

    String assembly() {
        return assembly.toString();
    }

    String c() {
        return c.toString();
    }

    private void main(int rounds) {
        label("main");
        emit("loadz " + rounds + ", %10", "loadz 1, %4");
        label("again");
        c.append("int main(void) {\nword h = 1;\nfor (word n = " + rounds + "; n > 0; n--) {\n");
        for (int callee = LEAVES; callee < function; callee++) {
            push(4);
            push(10);
            call(callee);
            c.append("h = f" + callee + "(h, n);\n");
        }
        emit("subq 1, %10, %10", "jnz again");
        label("digit");
        emit("divq 10, %4, %4", "addq '0', %5, %5", "subq 1, %2, %2", "movb %5, (%2)", "subq 0, %4, %0", "jnz digit");
        label("print");
        emit("movzbq (%2), %5", "putc %5", "addq 1, %2, %2", "jnz print", "putc '\\n'", "halt 0");
        endPool();
        c.append("}\nprintf(\"%llu\\n\", h);\n}\n");
    }

    private void function() {
        c.append("static word g%1$d = %1$d, t%1$d[%2$d];\n".formatted(function, TABLE_WORDS));
        c.append("static word f" + function + "(word a, word b) {\nword x = 0, i = 0;\n");
        label("f" + function);
        push(3);
        push(1);
        emit("movq %2, %1", "subq 16, %2, %2", "movq %0, -8(%1)", "movq %0, -16(%1)");
        if (function >= LEAVES) {
            statement();
            loop();
        }
        c.append("return a * 31 + " + expression(1) + ";\n}\n");
        pop(5);
        emit("movq 24(%1), %4", "imulq 31, %4, %4", "addq %5, %4, %4", "movq %1, %2");
        pop(1);
        pop(3);
        emit("ret %3");
        endPool();
        label("g" + function);
        emit(".quad " + function);
        label("t" + function);
        emit(".space " + 8 * TABLE_WORDS);
    }

    private void loop() {
        String top = "L" + labels++;
        int rounds = 2 + random.nextInt(4);
        c.append("do {\n");
        label(top);
        statement();
        choice();
        emit("movq -16(%1), %4", "addq 1, %4, %4", "movq %4, -16(%1)", "subq " + rounds + ", %4, %0", "jb " + top);
        c.append("} while (++i < " + rounds + ");\n");
    }

    private void choice() {
        String otherwise = "L" + labels++;
        String end = "L" + labels++;
        c.append("if (" + variable(3) + " < " + constant(1 + random.nextInt(3)) + ") {\n");
        pop(5);
        pop(4);
        emit("subq %5, %4, %0", "jae " + otherwise);
        statement();
        c.append("} else {\n");
        emit("jmp " + end);
        label(otherwise);
        statement();
        c.append("}\n");
        label(end);
    }

    private void statement() {
        String value = expression(2);
        switch (random.nextInt(4)) {
            case 0 -> {
                addressOf("g" + function);
                pop(5);
                emit("movq %5, (%4)");
                c.append("g" + function + " = " + value + ";\n");
            }
            case 1 -> {
                c.append(element() + " = " + value + ";\n");
                pop(5);
                emit("movq %5, (%4)");
            }
            default -> {
                int index = 2 * random.nextInt(2);
                pop(5);
                emit("movq " + OFFSETS[index] + "(%1), %4", "addq %5, %4, %4", "movq %4, " + OFFSETS[index] + "(%1)");
                c.append(VARIABLES.get(index) + " += " + value + ";\n");
            }
        }
    }

    /** Leaves the value on the stack, and gives it in C. */
    private String expression(int depth) {
        if (depth == 0) {
            return operand();
        }
        String left = expression(random.nextInt(depth));
        String right = expression(random.nextInt(depth));
        if (function >= LEAVES && random.nextInt(8) == 0) {
            int callee = random.nextInt(LEAVES);
            call(callee);
            push(4);
            return "f" + callee + "(" + left + ", " + right + ")";
        }
        int operator = random.nextInt(OPERATORS.length);
        pop(5);
        pop(4);
        emit(MNEMONICS[operator] + " %5, %4, %4");
        push(4);
        return "(" + left + " " + OPERATORS[operator] + " " + right + ")";
    }

    private String operand() {
        int kind = random.nextInt(8);
        if (kind > 1) {
            return kind == 2 ? constant(random.nextInt(1000)) : variable(random.nextInt(VARIABLES.size()));
        }
        if (kind == 0) {
            addressOf("g" + function);
        }
        String name = kind == 0 ? "g" + function : element();
        emit("movq (%4), %4");
        push(4);
        return name;
    }

    /** Leaves the address in %4. */
    private String element() {
        String index = variable(random.nextInt(VARIABLES.size()));
        addressOf("t" + function);
        pop(5);
        emit("andq " + (TABLE_WORDS - 1) + ", %5, %5", "shlq 3, %5, %5", "addq %5, %4, %4");
        return "t" + function + "[" + index + " & " + (TABLE_WORDS - 1) + "]";
    }

    private String variable(int index) {
        emit("movq " + OFFSETS[index] + "(%1), %4");
        push(4);
        return VARIABLES.get(index);
    }

    private String constant(int value) {
        emit("loadz " + value + ", %4");
        push(4);
        return value + "ull";
    }

    private void call(int callee) {
        addressOf("f" + callee);
        emit("call %4, %3", "addq 16, %2, %2");
    }

    private void addressOf(String name) {
        if (!pool.contains(name)) {
            pool.add(name);
        }
        emit("ldpa pool" + function + ", %4", "ldfp " + pool.indexOf(name) + "(%4), %4");
    }

    private void endPool() {
        emit(".align 8");
        label("pool" + function);
        pool.forEach(name -> emit(".quad " + name));
        pool.clear();
    }

    private void push(int register) {
        emit("subq 8, %2, %2", "movq %" + register + ", (%2)");
    }

    private void pop(int register) {
        emit("movq (%2), %" + register, "addq 8, %2, %2");
    }

    private void label(String name) {
        assembly.append(name).append(":\n");
        lines++;
    }

    private void emit(String... statements) {
        for (String statement : statements) {
            assembly.append('\t').append(statement).append('\n');
            lines++;
        }
    }
}
