package lectern.machine.grasm;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import lectern.engine.Effect;
import lectern.engine.Memory;
import lectern.engine.Operator;
import lectern.engine.Value;
import lectern.machine.Console;
import lectern.machine.Stop;
import lectern.source.Numbers;
import lectern.source.Words;

/** The default mode: the program has a memory of its own, and {@code ecall} selects a function by number. */
public final class Sandbox implements Host {
    /** The sandbox with the three built-in functions alone. */
    public static final Sandbox STANDARD = new Sandbox(List.of(
            new Entry("putchar", 1, BuiltIn.PUTCHAR),
            new Entry("getchar", 2, BuiltIn.GETCHAR),
            new Entry("print", 3, BuiltIn.PRINT)));

    /** A function that a Java caller adds. */
    public interface Function {
        long call(long[] arguments, Data data);
    }

    /** Data memory as an added function sees it. */
    public record Data(Memory memory) {
        public long load(long address) {
            return memory.load(address, WORD);
        }

        /** Gives false, and writes nothing, if that would pass the memory limit. */
        public boolean store(long address, long value) {
            return memory.store(address, WORD, value);
        }
    }

    private sealed interface Body {}

    private enum BuiltIn implements Body {
        PUTCHAR,
        GETCHAR,
        PRINT
    }

    private record Added(Function function) implements Body {}

    private record Entry(String name, long number, Body body) {}

    /** In order of number. */
    private final List<Entry> entries;

    private final Map<String, Long> numbers = new LinkedHashMap<>();

    private Sandbox(List<Entry> entries) {
        this.entries = entries;
        for (Entry entry : entries) {
            numbers.put(entry.name, entry.number);
        }
    }

    /**
     * This sandbox with one more function.
     *
     * @throws IllegalArgumentException if the name or the number is taken, or if source could not spell the name
     */
    public Sandbox with(String name, long number, Function function) {
        if (!Token.isLabel(name)) {
            throw new IllegalArgumentException(Words.quote(name) + " cannot be written as a name in GRAsm source");
        }
        for (Entry entry : entries) {
            if (entry.name.equals(name) || entry.number == number) {
                throw new IllegalArgumentException("function " + entry.number + " is already " + entry.name);
            }
        }
        List<Entry> more = new ArrayList<>(entries);
        more.add(new Entry(name, number, new Added(function)));
        more.sort(Comparator.comparingLong(Entry::number));
        return new Sandbox(more);
    }

    @Override
    public OptionalLong function(String name) {
        Long number = numbers.get(name);
        return number == null ? OptionalLong.empty() : OptionalLong.of(number);
    }

    @Override
    public Collection<String> wellKnownFunctions() {
        return numbers.keySet();
    }

    @Override
    public String whereFunctionsAre() {
        List<String> known = entries.stream()
                .map(entry -> entry.name + " (" + entry.number + ")")
                .toList();
        return "call " + Words.either(known) + "; C functions need --native";
    }

    @Override
    public Effect load(Value address) {
        return new Effect.Load(RESULT, address, WORD);
    }

    @Override
    public Effect store(Value address, Value value) {
        return new Effect.Store(address, WORD, value);
    }

    @Override
    public Effect call(Value function, Console console, Memory memory) {
        return select(function, entries, console, memory);
    }

    /** A binary search, so that the effect stays shallow however many functions there are. */
    private Effect select(Value function, List<Entry> among, Console console, Memory memory) {
        Entry middle = among.get(among.size() / 2);
        if (among.size() == 1) {
            return Effect.when(
                    Operator.EQUAL.of(function, Value.of(middle.number)),
                    effect(middle.body, console, memory),
                    new Effect.Fail(this::noSuchFunction, function));
        }
        return Effect.when(
                Operator.LESS.of(function, Value.of(middle.number)),
                select(function, among.subList(0, among.size() / 2), console, memory),
                select(function, among.subList(among.size() / 2, among.size()), console, memory));
    }

    private static Effect effect(Body body, Console console, Memory memory) {
        Value first = GrasmProcessor.ARGUMENTS.getFirst();
        return switch (body) {
            case BuiltIn.PUTCHAR ->
                Effect.sequence(new Effect.Output(first), new Effect.SetLocal(RESULT, Value.zeroExtend(first, 8)));
            case BuiltIn.GETCHAR -> new Effect.Input(RESULT);
            case BuiltIn.PRINT ->
                interpreted(List.of(first), (number, _, _, _, _, _) -> {
                    console.write(Long.toUnsignedString(number));
                    console.write('\n');
                    return 0;
                });
            case Added(Function function) ->
                interpreted(
                        GrasmProcessor.ARGUMENTS,
                        (a, b, c, d, e, f) -> function.call(new long[] {a, b, c, d, e, f}, new Data(memory)));
        };
    }

    /** A call that compiled code leaves to the interpreter, since it may flush, throw or make memory grow. */
    private static Effect interpreted(List<Value> arguments, Effect.HostFunction function) {
        return new Effect.CallHost(RESULT, function, arguments, true);
    }

    private Stop.Faulted noSuchFunction(long pc, long number) {
        return Status.OUT_OF_RANGE.fault(pc, "the sandbox has no function " + Numbers.hex(number), whereFunctionsAre());
    }

    @Override
    public Optional<String> irreversibleBecause() {
        return entries.size() == STANDARD.entries.size()
                ? Optional.empty()
                : Optional.of("the program may call Java functions, and what they do cannot be taken back");
    }
}
