package lectern.machine.grasm.exercise;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import lectern.machine.Execution;
import lectern.machine.Location;
import lectern.machine.Observer;
import lectern.machine.Register;
import lectern.machine.Stop;
import lectern.machine.grasm.Meaning;
import lectern.machine.grasm.Meaning.Operand;
import lectern.machine.grasm.exercise.Shape.Use;
import lectern.source.Numbers;

/** Follows Lectern's run of a program, to see whether the run is fair and which memory it writes. */
final class Watch implements Observer {
    private static final long MAX_STEPS = 2_000;
    private static final Pattern BAD_REGISTER = Pattern.compile(" r([89]|1\\d)");

    private final Execution execution;
    private final byte[] code;
    private final boolean strict;
    private final Set<Long> writtenWords = new TreeSet<>();
    private boolean fair = true;
    private boolean calling;
    private boolean jumpedLast;

    Watch(Execution execution, byte[] code, boolean strict) {
        this.execution = execution;
        this.code = code;
        this.strict = strict;
    }

    /** How the program ends, if it does and is fair. */
    Optional<Stop> run() {
        while (fair && execution.steps() < MAX_STEPS) {
            long ip = execution.pc();
            fair = strict || ip >= 0;
            if (ip >= 0 && ip < code.length) {
                jumpedLast = false;
                Shape.ALL.stream()
                        .filter(shape -> (byte) shape.row().code() == code[(int) ip])
                        .forEach(shape -> inspect(shape, ip));
            }
            Stop stop = execution.step(this);
            if (stop.isFinal()) {
                return Optional.of(stop).filter(_ -> fair);
            }
        }
        return Optional.empty();
    }

    private void inspect(Shape shape, long ip) {
        String text = execution.instructionAt(ip).orElseThrow().text();
        String[] words = text.split(" ");
        boolean isValid = words[0].equals(shape.row().mnemonic())
                && !BAD_REGISTER.matcher(text).find();
        List<Operand> operands = isValid ? shape.operands() : List.of();
        calling = shape.has(Use.FUNCTION);
        for (int i = 0; i < operands.size(); i++) {
            Operand operand = operands.get(i);
            long value = Shape.isRegister(operand)
                    ? register(words[i + 1])
                    : Numbers.parse(words[i + 1]).orElseThrow() + (operand == Operand.RELATIVE ? ip : 0);
            jumpedLast =
                    shape.row().meaning() instanceof Meaning.Jump jump && (!jump.onlyIfZero() || register("ac") == 0);
            fair &= switch (shape.useOf(operand)) {
                case NUMBER, ADDRESS -> true;
                case COUNT -> strict || (value >= 0 && value < Long.SIZE);
                case FUNCTION -> value == CallResult.FUNCTION;
                case TARGET -> strict || jumpedLast || (value >= 0 && value < code.length);
            };
        }
    }

    private long register(String name) {
        return execution.read(new Location.InRegister(
                Register.find(execution.registers(), name).orElseThrow()));
    }

    @Override
    public void read(Location location) {
        fair &= switch (location) {
            // The function's address is another on the other side, so nothing may be computed from it.
            case Location.InRegister _ -> calling || execution.read(location) != CallResult.FUNCTION;
            case Location.InMemory(long address) -> isData(address);
        };
    }

    @Override
    public void wrote(Location location) {
        if (location instanceof Location.InMemory(long address)) {
            fair &= isData(address);
            writtenWords.add(address & -Long.BYTES);
        }
    }

    private static boolean isData(long address) {
        return address >= CallResult.DATA && address < CallResult.DATA + CallResult.DATA_BYTES;
    }

    /** Whether the last instruction was a jump out of the program. */
    boolean jumpedOut() {
        return jumpedLast;
    }

    /** The words of memory that are not 0. */
    SortedMap<Long, Long> memory() {
        SortedMap<Long, Long> memory = new TreeMap<>();
        for (long address : writtenWords) {
            long word = 0;
            for (int i = Long.BYTES - 1; i >= 0; i--) {
                word = word << Byte.SIZE | execution.read(new Location.InMemory(address + i));
            }
            if (word != 0) {
                memory.put(address, word);
            }
        }
        return memory;
    }
}
