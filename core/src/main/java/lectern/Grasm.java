package lectern;

import static java.lang.foreign.ValueLayout.ADDRESS;
import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_LONG;
import static java.lang.foreign.ValueLayout.JAVA_LONG_UNALIGNED;

import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import lectern.machine.Console;
import lectern.machine.Location;
import lectern.machine.Settings;
import lectern.machine.SourceMap;
import lectern.machine.Stop;
import lectern.machine.grasm.GrasmMachine;
import lectern.machine.grasm.GrasmProcessor;
import lectern.machine.grasm.GrasmProgram;
import lectern.machine.grasm.Host;
import lectern.machine.grasm.NativeHost;
import lectern.machine.grasm.Sandbox;
import lectern.source.Diagnostics;
import lectern.source.Sizes;

/**
 * GRAsm with the entry point of its task, {@code uint64_t grasm_interpreter(struct grasm_state *state, size_t len,
 * uint8_t prog[len])}. An instance never changes, so threads may share it.
 *
 * {@snippet :
 * Grasm grasm = Grasm.sandbox().withFunction("twice", 10, (arguments, memory) -> 2 * arguments[0]);
 * byte[] prog = grasm.toolchain().assemble("demo.grasm", "ecall twice\nstop\n");
 * GrasmState state = new GrasmState().r(0, 21);
 * int status = grasm.interpret(state, prog.length, prog); // 0, and state.ac() is 42
 * }
 *
 * <p>Native mode and {@link #functionPointer} need the JVM option {@code --enable-native-access}.
 */
public final class Grasm {
    /** What C is told where {@link #interpret} would have thrown, since no exception can pass through C. */
    private static final long NO_STATUS = -3;

    /** A function for {@code ecall} in the sandbox. An exception that it throws ends the run and reaches the caller. */
    @FunctionalInterface
    public interface Function {
        /**
         * {@return the new value of {@code ac}}
         *
         * @param arguments {@code r0} to {@code r5}
         * @param memory the program's data memory, for use during this call
         */
        long call(long[] arguments, Memory memory);
    }

    /** The data memory of a program in the sandbox. */
    public static final class Memory {
        private final Sandbox.Data data;

        private Memory(Sandbox.Data data) {
            this.data = data;
        }

        /**
         * {@return the 8 bytes that {@code ld} would read}
         *
         * @param address any address
         */
        public long load(long address) {
            return data.load(address);
        }

        /**
         * Writes 8 bytes as {@code st} would.
         *
         * @param address any address
         * @param value the bytes, little-endian
         * @return false if nothing was written, because that would pass the memory limit
         */
        public boolean store(long address, long value) {
            return data.store(address, value);
        }
    }

    private final Host host;

    private Grasm(Host host) {
        this.host = host;
    }

    /** {@return the mode in which each run has a memory of its own, and can call only the sandbox's functions} */
    public static Grasm sandbox() {
        return new Grasm(Sandbox.STANDARD);
    }

    /**
     * {@return the mode in which addresses are those of this process, and {@code ecall} calls C} A program can then do
     * all that the process can, and crash it.
     *
     * @param libraries shared libraries, in which names are looked up before the C library
     * @throws InvalidInputException if a library cannot be loaded
     */
    public static Grasm nativeMode(Path... libraries) {
        Diagnostics diagnostics = new Diagnostics();
        List<String> names = Arrays.stream(libraries).map(Path::toString).toList();
        return new Grasm(InvalidInputException.require(NativeHost.open(names, diagnostics), diagnostics));
    }

    /**
     * {@return a sandbox like this one, with one more function}
     *
     * @param name what source calls it
     * @param number the value that selects it; 1 to 3 are built in
     * @param function what it does
     * @throws IllegalArgumentException if the name or the number is taken, or the name is not spelt like a label
     * @throws IllegalStateException in native mode
     */
    public Grasm withFunction(String name, long number, Function function) {
        if (!(host instanceof Sandbox sandbox)) {
            throw new IllegalStateException("only the sandbox has numbered functions; native mode calls addresses");
        }
        return new Grasm(sandbox.with(name, number, (arguments, data) -> function.call(arguments, new Memory(data))));
    }

    /** {@return the toolchain that knows this mode's functions, and whose runs can be given streams and limits} */
    public Toolchain toolchain() {
        return new Toolchain(new GrasmMachine(host));
    }

    /**
     * Runs a program until it ends, on {@link System#in} and {@link System#out}.
     *
     * @param state the start values, which are replaced by the final ones
     * @param len how many bytes the program has
     * @param prog the program
     * @return 0 after {@code stop}; -1 for an unknown opcode or an instruction that is cut short; -2 for an {@code ip},
     *     a register, a function or an address that does not exist
     * @throws IllegalStateException if the program needs more than 1 GiB of the sandbox's memory
     */
    public int interpret(GrasmState state, int len, byte[] prog) {
        return interpret(MemorySegment.ofArray(state.words), len, MemorySegment.ofArray(prog));
    }

    /**
     * Like {@link #interpret(GrasmState, int, byte[])}, on memory that C may share. The state is read before the first
     * step and written after the last.
     *
     * @param state ten 64-bit words: {@code ip}, {@code ac}, {@code r0} to {@code r7}
     * @param len how many bytes the program has
     * @param prog the program
     * @return the status
     */
    public int interpret(MemorySegment state, long len, MemorySegment prog) {
        GrasmProgram program = new GrasmProgram(prog.asSlice(0, len).toArray(JAVA_BYTE), SourceMap.EMPTY, host);
        Console console = standardConsole();
        GrasmProcessor processor = program.start(console, Settings.DEFAULT);
        for (int i = 0; i < GrasmState.WORDS; i++) {
            processor.write(new Location.InRegister(i), state.getAtIndex(JAVA_LONG_UNALIGNED, i));
        }
        Stop stop;
        try {
            stop = processor.run(Long.MAX_VALUE);
        } finally {
            console.flush();
        }
        for (int i = 0; i < GrasmState.WORDS; i++) {
            state.setAtIndex(JAVA_LONG_UNALIGNED, i, processor.read(new Location.InRegister(i)));
        }
        return processor
                .status(stop)
                .orElseThrow(() -> new IllegalStateException("the program needs more memory than the limit of "
                        + Sizes.describe(Settings.DEFAULT.maxMemory())));
    }

    /** Reads a byte at a time, so that the input which one program leaves is still there for the next. */
    private static Console standardConsole() {
        Console.Output output = (_, buffer, length) -> {
            System.out.write(buffer, 0, length);
            System.out.flush();
        };
        return new Console((_, buffer) -> System.in.read(buffer, 0, 1), output, Long.MAX_VALUE, Console.Display.PLAIN);
    }

    /**
     * {@return a C function pointer with the signature of {@code grasm_interpreter}} Where {@code interpret} would
     * throw an exception, or a pointer is null, the function returns -3.
     *
     * @param arena the pointer is valid until this is closed
     */
    public MemorySegment functionPointer(Arena arena) {
        FunctionDescriptor signature = FunctionDescriptor.of(JAVA_LONG, ADDRESS, JAVA_LONG, ADDRESS);
        try {
            MethodHandle target = MethodHandles.lookup().bind(this, "calledFromC", signature.toMethodType());
            return Linker.nativeLinker().upcallStub(target, signature, arena);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(e.getMessage(), e);
        }
    }

    @SuppressWarnings("UnusedMethod") // the target of functionPointer
    private long calledFromC(MemorySegment state, long len, MemorySegment prog) {
        if (state.address() == 0 || (prog.address() == 0 && len != 0)) {
            return NO_STATUS;
        }
        try {
            return interpret(state.reinterpret((long) GrasmState.WORDS * Long.BYTES), len, prog.reinterpret(len));
        } catch (RuntimeException | Error _) {
            return NO_STATUS;
        }
    }
}
