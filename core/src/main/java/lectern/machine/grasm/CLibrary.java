package lectern.machine.grasm;

import static java.lang.foreign.ValueLayout.JAVA_LONG;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandle;
import java.util.Arrays;

/**
 * Calls into C on a POSIX system. Integers and pointers travel in the same registers, and a function ignores those that
 * it does not take, so the one signature of {@code ecall} also serves all that native mode itself asks of the C
 * library. That matters to start-up, since the JVM generates code for each signature.
 */
public final class CLibrary {
    private static final int ARGUMENTS = 6;

    /** Declared variadic, so that x86-64 is told that no vector registers are in use, as {@code printf} expects. */
    private static final MethodHandle CALL = Linker.nativeLinker()
            .downcallHandle(
                    FunctionDescriptor.of(JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG),
                    Linker.Option.firstVariadicArg(ARGUMENTS));

    private static final long FFLUSH = find("fflush");
    private static final long FERROR = find("ferror");
    private static final long STDOUT = find("stdout");

    private CLibrary() {}

    /** The address of one of the C library's names, or 0 if it has no such name. */
    public static long find(String name) {
        return Linker.nativeLinker()
                .defaultLookup()
                .find(name)
                .orElse(MemorySegment.NULL)
                .address();
    }

    static long call(long function, long a, long b, long c, long d, long e, long f) {
        try {
            return (long) CALL.invokeExact(MemorySegment.ofAddress(function), a, b, c, d, e, f);
        } catch (RuntimeException | Error failure) {
            throw failure;
        } catch (Throwable impossible) {
            throw new AssertionError("C throws no checked exceptions", impossible);
        }
    }

    /** Calls with fewer arguments. Of a result that C declares as {@code int}, only the low half is meaningful. */
    public static long call(long function, long... arguments) {
        long[] all = Arrays.copyOf(arguments, ARGUMENTS);
        return call(function, all[0], all[1], all[2], all[3], all[4], all[5]);
    }

    public static long call(String function, long... arguments) {
        return call(find(function), arguments);
    }

    /** A C string that lives as long as the arena. */
    public static long string(Arena arena, String text) {
        return arena.allocateFrom(text).address();
    }

    /** Lets out what C has buffered for any of its streams. */
    static void flush() {
        call(FFLUSH, 0);
    }

    /**
     * Ends a program whose output goes nowhere. A closed pipe would end a C program by a signal, but the JVM ignores
     * that.
     */
    static void checkOutput() {
        if (STDOUT != 0 && (int) call(FERROR, NativeMemory.load(STDOUT)) != 0) {
            call("clearerr", NativeMemory.load(STDOUT));
            throw new UncheckedIOException(new IOException("the program cannot write to standard output"));
        }
    }
}
