package lectern.machine.x2017.exercise;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lectern.machine.Execution;
import lectern.machine.Frame;
import lectern.machine.Location;
import lectern.machine.ReferenceRun;
import lectern.machine.Stop;

/**
 * Follows a run to see whether every correct emulator must print the same. The layout of the stack and the value of the
 * PC are the implementer's choice, so this tracks what kind of value each place holds: an address may only be copied
 * and followed, a PC only copied and put back, and a symbol that holds nothing may not be used at all.
 */
final class Portability {
    /** With 32 bytes and some links for each, no more frames are sure to fit. */
    static final int MAX_DEPTH = 6;

    /** Leaves an emulator plenty of RAM for its own records. */
    private static final int MAX_LIVE_SYMBOLS = 64;

    private enum Kind {
        NUMBER,
        ADDRESS,
        PC,
        UNUSABLE
    }

    private record Instruction(String mnemonic, List<String> operands) {}

    private final ReferenceRun run;
    private final Execution execution;
    private final Map<Long, Instruction> decoded = new HashMap<>();
    private final Map<Location, Kind> kinds = new HashMap<>();
    private boolean hasJumped;

    private Portability(ReferenceRun run) {
        this.run = run;
        this.execution = run.execution();
        for (int i = 0; i < Form.REGISTERS; i++) {
            kinds.put(new Location.InRegister(i), Kind.NUMBER);
        }
    }

    /** Runs a program that assembles without warnings. */
    static boolean holds(ReferenceRun run, long maxSteps) {
        return new Portability(run).follow(maxSteps);
    }

    private boolean follow(long maxSteps) {
        boolean tooDeep = false;
        while (execution.steps() < maxSteps
                && execution.instructionAt(execution.pc()).isPresent()) {
            Instruction next = decoded.computeIfAbsent(execution.pc(), pc -> {
                String text = execution.instructionAt(pc).orElseThrow().text();
                return new Instruction(Form.of(text).mnemonic(), Form.operands(text));
            });
            long printed = run.console().outputPosition();
            if (!allows(next)) {
                return false;
            }
            Stop stop = execution.run(1);
            if (tooDeep && run.console().outputPosition() > printed) {
                return false;
            }
            if (stop.isFinal()) {
                // Without a jump, recursion never ends, so it overflows every stack.
                return stop instanceof Stop.Halted ? !tooDeep : next.mnemonic.equals("CAL") && !hasJumped;
            }
            tooDeep |= next.mnemonic.equals("CAL") && isTooDeep();
        }
        return false;
    }

    private boolean isTooDeep() {
        return execution.depth() > MAX_DEPTH
                || execution.frames().stream()
                                .mapToInt(frame -> frame.variables().size())
                                .sum()
                        > MAX_LIVE_SYMBOLS;
    }

    private boolean allows(Instruction instruction) {
        List<String> operands = instruction.operands;
        return switch (instruction.mnemonic) {
            case "CAL" -> leaveFunction(List.of());
            case "RET" -> leaveFunction(execution.frames().getFirst().variables());
            case "MOV" -> write(operands.getFirst(), kindOf(operands.getLast()));
            case "REF" -> kindOf(operands.getLast()) != Kind.UNUSABLE && write(operands.getFirst(), Kind.ADDRESS);
            case "ADD" -> {
                boolean jumps = operands.getFirst().equals(Form.PC);
                hasJumped |= jumps;
                yield (jumps || kindOf(operands.getFirst()) == Kind.NUMBER)
                        && kindOf(operands.getLast()) == Kind.NUMBER;
            }
            default -> kindOf(operands.getFirst()) == Kind.NUMBER;
        };
    }

    /** A saved PC means nothing in another function, and nor do cells that die, or pointers to them. */
    private boolean leaveFunction(List<Frame.Variable> dying) {
        kinds.values().removeIf(kind -> kind == Kind.PC);
        for (Frame.Variable variable : dying) {
            kinds.remove(new Location.InMemory(variable.address()));
            kinds.entrySet()
                    .removeIf(entry ->
                            entry.getValue() == Kind.ADDRESS && execution.read(entry.getKey()) == variable.address());
        }
        return true;
    }

    private boolean write(String operand, Kind kind) {
        if (operand.equals(Form.PC)) {
            hasJumped = true;
            return kind == Kind.PC;
        }
        if (kind == Kind.UNUSABLE || !isReachable(operand)) {
            return false;
        }
        kinds.put(locate(operand), kind);
        return true;
    }

    private Kind kindOf(String operand) {
        if (operand.startsWith(Form.VAL)) {
            return Kind.NUMBER;
        }
        if (operand.equals(Form.PC)) {
            return Kind.PC;
        }
        return isReachable(operand) ? kinds.getOrDefault(locate(operand), Kind.UNUSABLE) : Kind.UNUSABLE;
    }

    private boolean isReachable(String operand) {
        return !operand.startsWith(Form.PTR) || kinds.get(cellOf(operand)) == Kind.ADDRESS;
    }

    private Location locate(String operand) {
        if (operand.startsWith(Form.REG)) {
            return new Location.InRegister(Integer.parseInt(operand.split(" ")[1]));
        }
        Location cell = cellOf(operand);
        return operand.startsWith(Form.PTR) ? new Location.InMemory(execution.read(cell)) : cell;
    }

    private Location cellOf(String symbol) {
        return execution.frames().getFirst().variables().stream()
                .filter(variable -> symbol.endsWith(" " + variable.name()))
                .map(variable -> new Location.InMemory(variable.address()))
                .findFirst()
                .orElseThrow();
    }
}
