package lectern.machine.grasm.exercise;

import static java.lang.foreign.ValueLayout.JAVA_LONG;
import static java.lang.foreign.ValueLayout.JAVA_LONG_UNALIGNED;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandles;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.LongStream;
import lectern.machine.grasm.CLibrary;

/**
 * The process in which a student's {@code grasm_interpreter} is called, with real memory and a real function for {@code
 * ecall}. A request is the ten start values and the program, in hex; the reply is a {@link CallResult}.
 */
final class LibraryHost {
    private static final String ENTRY = "grasm_interpreter";
    private static final int RTLD_NOW = 2;
    private static final int READ_WRITE = 3;
    private static final int READ_WRITE_EXECUTE = 7;
    private static final int PRIVATE_ANONYMOUS = System.getProperty("os.name").startsWith("Mac") ? 0x1002 : 0x22;

    /** Room around the state and the program, so that a stray access shows as a wrong result and harms nothing. */
    private static final int MARGIN = 1 << 16;

    /** What lies around the program: {@code stop}, which gives away a missing check of its length. */
    private static final byte BEYOND = 0x01;

    private static final long CANARY = 0x5a5a_5a5a_5a5a_5a00L;
    private static final int MAX_CALLS = 100;

    private final long interpreter;
    private final MemorySegment data;
    private final long trampoline;
    private final long function;
    private final List<long[]> calls = new ArrayList<>();

    private LibraryHost(long interpreter, MemorySegment data) throws ReflectiveOperationException {
        this.interpreter = interpreter;
        this.data = data;
        MemorySegment executable = map(0, READ_WRITE_EXECUTE);
        trampoline = Trampoline.fitsThisProcessor() && executable.address() != -1 ? executable.address() : 0;
        if (trampoline != 0) {
            Trampoline.writeTo(executable);
        }
        FunctionDescriptor type =
                FunctionDescriptor.of(JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG);
        function = Linker.nativeLinker()
                .upcallStub(MethodHandles.lookup().bind(this, "called", type.toMethodType()), type, Arena.global())
                .address();
    }

    public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
        // Nobody else would end a hung library if Lectern were killed.
        var _ = ProcessHandle.current().parent().map(parent -> parent.onExit().thenRun(LibraryHost::quit));
        // Replies get standard output to themselves; what the library prints goes to standard error.
        long replies = CLibrary.call("dup", 1);
        CLibrary.call("dup2", 2, 1);
        long dlerror = CLibrary.find("dlerror");
        long library = CLibrary.call("dlopen", CLibrary.string(Arena.global(), arguments[0]), RTLD_NOW);
        if (library == 0) {
            MemorySegment reason = MemorySegment.ofAddress(CLibrary.call(dlerror));
            reply(replies, reason.reinterpret(Integer.MAX_VALUE).getString(0).replace(arguments[0] + ": ", ""));
            return;
        }
        long interpreter = CLibrary.call("dlsym", library, CLibrary.string(Arena.global(), ENTRY));
        MemorySegment data = map(CallResult.DATA, READ_WRITE);
        if (interpreter == 0 || data.address() != CallResult.DATA) {
            reply(replies, interpreter == 0 ? "it does not export " + ENTRY : "the system gives no data memory");
            return;
        }
        LibraryHost host = new LibraryHost(interpreter, data);
        reply(replies, "");
        BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.US_ASCII));
        for (String request = requests.readLine(); request != null; request = requests.readLine()) {
            reply(replies, String.join(";", host.run(request)));
        }
    }

    private static void quit() {
        Runtime.getRuntime().halt(1);
    }

    /** The line that asks for a run. */
    static String request(long[] state, byte[] code) {
        StringBuilder line = new StringBuilder();
        Arrays.stream(state).forEach(word -> line.append(Long.toHexString(word)).append(' '));
        return line + HexFormat.of().formatHex(code) + "\n";
    }

    private static void reply(long descriptor, String line) {
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment text = arena.allocateFrom(line + "\n");
            CLibrary.call("write", descriptor, text.address(), text.byteSize() - 1);
        }
    }

    private static MemorySegment map(long address, int protection) {
        long mapped = CLibrary.call("mmap", address, CallResult.DATA_BYTES, protection, PRIVATE_ANONYMOUS, -1, 0);
        return MemorySegment.ofAddress(mapped).reinterpret(CallResult.DATA_BYTES);
    }

    private List<String> run(String request) {
        String[] words = request.split(" ", -1);
        int count = CallResult.STATE.size();
        try (Arena arena = Arena.ofConfined()) {
            long[] start = Arrays.stream(words, 0, count)
                    .mapToLong(word -> Long.parseUnsignedLong(word, 16))
                    .toArray();
            MemorySegment state = surrounded(MemorySegment.ofArray(start), (byte) 0, arena);
            MemorySegment code =
                    surrounded(MemorySegment.ofArray(HexFormat.of().parseHex(words[count])), BEYOND, arena);
            for (long at = 0; at + Long.BYTES <= code.byteSize(); at++) {
                if (code.get(JAVA_LONG_UNALIGNED, at) == CallResult.FUNCTION) {
                    code.set(JAVA_LONG_UNALIGNED, at, function);
                }
            }
            data.fill((byte) 0);
            calls.clear();
            long[] canaries = LongStream.range(CANARY, CANARY + Trampoline.PRESERVED.size())
                    .toArray();
            MemorySegment preserved = arena.allocateFrom(JAVA_LONG, canaries);
            long status = CLibrary.call(
                    trampoline == 0 ? interpreter : trampoline,
                    state.address(),
                    code.byteSize(),
                    code.address(),
                    interpreter,
                    preserved.address());
            List<String> entries =
                    new ArrayList<>(CallResult.of(status, masked(state.toArray(JAVA_LONG)), memory(), calls)
                            .entries());
            for (int i = 0; i < canaries.length; i++) {
                if (preserved.getAtIndex(JAVA_LONG, i) != canaries[i]) {
                    entries.add(CallResult.CLOBBERED + ": " + Trampoline.PRESERVED.get(i));
                }
            }
            return entries;
        }
    }

    private static MemorySegment surrounded(MemorySegment content, byte filler, Arena arena) {
        return arena.allocate(content.byteSize() + 2 * MARGIN, Long.BYTES)
                .fill(filler)
                .asSlice(MARGIN, content.byteSize())
                .copyFrom(content);
    }

    private SortedMap<Long, Long> memory() {
        SortedMap<Long, Long> memory = new TreeMap<>();
        long[] words = masked(data.toArray(JAVA_LONG));
        for (int i = 0; i < words.length; i++) {
            if (words[i] != 0) {
                memory.put(CallResult.DATA + (long) Long.BYTES * i, words[i]);
            }
        }
        return memory;
    }

    /** The words with the function's real address turned back into the number that stands for it. */
    private long[] masked(long... words) {
        return Arrays.stream(words)
                .map(word -> word == function ? CallResult.FUNCTION : word)
                .toArray();
    }

    /** The target of {@code ecall}. */
    long called(long a, long b, long c, long d, long e, long f) {
        long[] arguments = masked(a, b, c, d, e, f);
        if (calls.size() < MAX_CALLS) {
            calls.add(arguments);
        }
        return CallResult.function(arguments);
    }
}
