package lectern.machine.corewar;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The rules as plainly as they can be written, sharing no code with the machine. */
final class Model {
    static final class Task {
        int[] registers = new int[16];
        int[] stack = new int[16];
        int sp;
        int pc;
        boolean z;
    }

    final int[] memory = new int[4096];
    final List<Deque<Task>> players = new ArrayList<>();
    long turns;

    private final Map<Integer, List<Integer>> writes = new HashMap<>();

    Model(List<int[]> programs) {
        for (int[] program : programs) {
            Task first = new Task();
            first.pc = players.size() * (4096 / programs.size());
            System.arraycopy(program, 0, memory, first.pc, program.length);
            players.add(new ArrayDeque<>(List.of(first)));
        }
    }

    void play(long limit) {
        while (turns < limit
                && players.stream().filter(queue -> !queue.isEmpty()).count() >= 2) {
            players.stream().filter(queue -> !queue.isEmpty()).forEach(this::move);
            writes.forEach((address, values) -> memory[address] = vote(memory[address], values));
            writes.clear();
            turns++;
        }
    }

    private static int vote(int old, List<Integer> values) {
        int word = 0;
        for (int bit = 0; bit < 32; bit++) {
            int ones = 0;
            for (int value : values) {
                ones += value >>> bit & 1;
            }
            word |= (2 * ones == values.size() ? old >>> bit & 1 : 2 * ones > values.size() ? 1 : 0) << bit;
        }
        return word;
    }

    private void move(Deque<Task> queue) {
        Task task = queue.removeFirst();
        int word = memory[task.pc];
        int opcode = word & 15;
        int modeA = word >>> 4 & 3;
        int modeB = word >>> 6 & 3;
        int valueA = word >>> 8 & 4095;
        int valueB = word >>> 20;
        if (opcode == 15 || (opcode >= 1 && opcode <= 8 && modeB == 0) || (opcode == 11 && modeA == 0)) {
            return;
        }
        int a = read(task, modeA, valueA);
        int b = read(task, modeB, valueB);
        int distance = 1;
        switch (opcode) {
            case 0 -> queue.addLast(fork(task));
            case 1 -> write(task, modeB, valueB, a);
            case 9 -> task.z = a == b;
            case 10 -> task.z = a < b;
            case 11 -> {
                task.sp = (task.sp + 15) % 16;
                write(task, modeA, valueA, task.stack[task.sp]);
            }
            case 12 -> {
                task.stack[task.sp] = a;
                task.sp = (task.sp + 1) % 16;
            }
            case 13 -> distance = a;
            case 14 -> distance = task.z ? a : 1;
            default -> {
                int result = calculate(opcode, a, b);
                task.z = result == 0;
                write(task, modeB, valueB, result);
            }
        }
        task.pc = (task.pc + distance) & 4095;
        queue.addLast(task);
    }

    private static Task fork(Task parent) {
        Task child = new Task();
        child.registers = parent.registers.clone();
        child.stack = parent.stack.clone();
        child.sp = parent.sp;
        child.pc = (parent.pc + 1) % 4096;
        child.z = true;
        parent.z = false;
        return child;
    }

    private static int calculate(int opcode, int a, int b) {
        return switch (opcode) {
            case 2 -> ~a;
            case 3 -> a & b;
            case 4 -> a | b;
            case 5, 6 ->
                BigInteger.valueOf(opcode == 5 ? Integer.toUnsignedLong(b) : b)
                        .shiftRight(Math.clamp(a, -100, 100))
                        .intValue();
            case 7 -> a + b;
            default -> a - b;
        };
    }

    private int read(Task task, int mode, int value) {
        return switch (mode) {
            case 0 -> value < 2048 ? value : value - 4096;
            case 3 -> task.registers[value % 16];
            default -> memory[address(task, mode, value)];
        };
    }

    private void write(Task task, int mode, int value, int result) {
        if (mode == 3) {
            task.registers[value % 16] = result;
        } else {
            writes.computeIfAbsent(address(task, mode, value), _ -> new ArrayList<>())
                    .add(result);
        }
    }

    private int address(Task task, int mode, int value) {
        int relative = (task.pc + value) % 4096;
        return mode == 1 ? relative : (task.pc + memory[relative]) & 4095;
    }
}
