package lectern.machine.grasm;

import java.io.File;
import java.lang.foreign.Arena;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import lectern.engine.Effect;
import lectern.engine.Effect.HostFunction;
import lectern.engine.Effect.HostQuery;
import lectern.engine.Memory;
import lectern.engine.Operator;
import lectern.engine.Value;
import lectern.machine.Console;
import lectern.machine.Stop;
import lectern.source.Diagnostics;
import lectern.source.Numbers;

/**
 * Native mode: addresses are those of this process, and {@code ecall} calls C. A program can then do whatever the user
 * can, so only the command line's {@code --native} and an explicit call of the Java API make one of these.
 */
public final class NativeHost implements Host {
    private static final int RTLD_NOW = 2;

    private static final List<String> WELL_KNOWN =
            List.of("printf puts putchar getchar scanf malloc calloc free strlen strcmp memcpy memset exit".split(" "));

    // These are small enough for the JVM to inline into compiled code.
    private static final HostQuery CAN_LOAD = (at, _, _, _, _, _) -> NativeMemory.canRead(at, WORD) ? 1 : 0;
    private static final HostQuery CAN_STORE = (at, _, _, _, _, _) -> NativeMemory.canWrite(at, WORD) ? 1 : 0;
    private static final HostFunction LOAD = (at, _, _, _, _, _) -> NativeMemory.load(at);
    private static final HostFunction STORE = (at, value, _, _, _, _) -> {
        NativeMemory.store(at, value);
        return 0;
    };

    private static final String VALID_ADDRESSES =
            "with --native, memory must come from --buffer or from a C function such as malloc";

    /** The handles of the user's libraries, which stay loaded for the life of the process. */
    private final List<Long> libraries;

    /** The offset of the latest {@code ecall}, which a crash is blamed on. */
    private long latestCall;

    private NativeHost(List<Long> libraries) {
        this.libraries = libraries;
    }

    /** Loads the libraries, or reports why that cannot be done. A bare name that is no file is left to the system. */
    public static Optional<NativeHost> open(List<String> libraries, Diagnostics diagnostics) {
        List<Long> handles = new ArrayList<>();
        for (String library : libraries) {
            File file = new File(library);
            String path = file.exists() || library.isEmpty() ? file.getAbsolutePath() : library;
            long dlerror = CLibrary.find("dlerror"); // found first, since a look-up clears the error
            try (Arena arena = Arena.ofConfined()) {
                long handle = CLibrary.call("dlopen", CLibrary.string(arena, path), RTLD_NOW);
                if (handle == 0) {
                    refuse(library, path, CLibrary.call(dlerror), diagnostics);
                }
                handles.add(handle);
            }
        }
        return handles.contains(0L) ? Optional.empty() : Optional.of(new NativeHost(handles));
    }

    private static void refuse(String library, String path, long reason, Diagnostics diagnostics) {
        diagnostics.error(
                library,
                "cannot load the library"
                        + (reason == 0 ? "" : ": " + NativeMemory.string(reason).replace(path + ": ", "")),
                "name a shared library, such as one made by: gcc -shared -fPIC -o libmine.so mine.c");
    }

    /**
     * A block from {@code calloc} that starts with the content; nothing if the system has no room. A word of zeros
     * follows it, so that text in it is a C string, and {@code ld} can read its last byte.
     */
    public OptionalLong allocate(long size, byte[] content) {
        long address = CLibrary.call("calloc", size + WORD, 1);
        if (address == 0) {
            return OptionalLong.empty();
        }
        NativeMemory.store(address, content);
        return OptionalLong.of(address);
    }

    /** From now on, a crash in C is told to the listener as a fault, and then ends the process. */
    public void onCrash(Consumer<Stop.Faulted> listener) {
        NativeCrash.handleWith(() -> listener.accept(Status.OUT_OF_RANGE.fault(
                latestCall,
                "the C function called at offset " + Numbers.hex(latestCall) + " crashed",
                "check its arguments in r0 to r5; " + VALID_ADDRESSES)));
    }

    /** A library also answers for those that it depends on, but the C library must come after all of them. */
    @Override
    public OptionalLong function(String name) {
        long standard = CLibrary.find(name);
        try (Arena arena = Arena.ofConfined()) {
            for (long library : libraries) {
                long address = CLibrary.call("dlsym", library, CLibrary.string(arena, name));
                if (address != 0 && address != standard) {
                    return OptionalLong.of(address);
                }
            }
        }
        return standard == 0 ? OptionalLong.empty() : OptionalLong.of(standard);
    }

    @Override
    public Collection<String> wellKnownFunctions() {
        return WELL_KNOWN;
    }

    @Override
    public String whereFunctionsAre() {
        return "with --native, name a function of the C library or of a --library FILE";
    }

    @Override
    public Effect load(Value address) {
        return guarded(CAN_LOAD, address, invalid("read from"), host(LOAD, List.of(address)));
    }

    @Override
    public Effect store(Value address, Value value) {
        return guarded(CAN_STORE, address, invalid("write to"), host(STORE, List.of(address, value)));
    }

    private static Effect.Complaint invalid(String access) {
        return (pc, address) -> Status.OUT_OF_RANGE.fault(
                pc, "cannot " + access + " the address " + Numbers.hex(address), VALID_ADDRESSES);
    }

    @Override
    public Effect call(Value function, Console console, Memory memory) {
        CallSite site = new CallSite();
        return guarded(
                (address, offset, _, _, _, _) -> site.aim(address, offset) ? 1 : 0,
                function,
                (pc, address) -> Status.OUT_OF_RANGE.fault(
                        pc, "there is no function at the address " + Numbers.hex(address), whereFunctionsAre()),
                host(site, GrasmProcessor.ARGUMENTS));
    }

    /** A host function takes six values, and a call needs a seventh, the address, so that is handed over first. */
    private final class CallSite implements HostFunction {
        private long function;

        boolean aim(long address, long offset) {
            function = address;
            latestCall = offset;
            return NativeMemory.canRead(address, 1);
        }

        @Override
        public long call(long a, long b, long c, long d, long e, long f) {
            return CLibrary.call(function, a, b, c, d, e, f);
        }
    }

    /** The action, unless the check refuses the address. The check is also told the instruction's offset. */
    private static Effect guarded(HostQuery check, Value address, Effect.Complaint complaint, Effect action) {
        return Effect.sequence(
                host(check, List.of(address, Value.HERE)),
                Effect.when(
                        Operator.EQUAL.of(new Value.Local(RESULT), Value.ZERO), new Effect.Fail(complaint, address)),
                action);
    }

    private static Effect host(HostFunction function, List<Value> arguments) {
        return new Effect.CallHost(RESULT, function, arguments, false);
    }

    @Override
    public Optional<String> irreversibleBecause() {
        return Optional.of("in native mode, what a program does to real memory and through C cannot be taken back");
    }
}
