package lectern.machine.grasm;

import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import lectern.machine.Ending;

/**
 * Has the last word when C code crashes. The JVM needs the signals of bad accesses for itself, but the launcher's
 * {@code -XX:+SuppressFatalErrorMessage} makes it answer a real one by aborting in silence, and that can be caught. So
 * can C's own {@code abort}, as after a double {@code free}.
 */
final class NativeCrash {
    private static final int SIGABRT = 6;

    /** The crash may have left a lock held for good, so an alarm ends the process if the last word takes longer. */
    private static final int PATIENCE_SECONDS = 5;

    private static final long ALARM = CLibrary.find("alarm");
    private static final long EXIT = CLibrary.find("_exit");

    private NativeCrash() {}

    static void handleWith(Runnable lastWord) {
        Runnable handler = () -> {
            try {
                CLibrary.call(ALARM, PATIENCE_SECONDS);
                CLibrary.flush();
                lastWord.run();
            } finally {
                CLibrary.call(EXIT, Ending.FAULT_STATUS);
            }
        };
        // Where it exists, sysv_signal gives a handler that is used once, so that a crash within it cannot recur.
        long once = CLibrary.find("sysv_signal");
        CLibrary.call(once != 0 ? once : CLibrary.find("signal"), SIGABRT, pointerTo(handler));
    }

    private static long pointerTo(Runnable handler) {
        try {
            MethodHandle run =
                    MethodHandles.publicLookup().findVirtual(Runnable.class, "run", MethodType.methodType(void.class));
            return Linker.nativeLinker()
                    .upcallStub(run.bindTo(handler), FunctionDescriptor.ofVoid(), Arena.global())
                    .address();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(e.getMessage(), e);
        }
    }
}
