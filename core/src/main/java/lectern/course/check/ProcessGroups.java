package lectern.course.check;

import java.io.File;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.ValueLayout;
import java.lang.invoke.MethodHandle;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Gives each child a process group of its own, where the system has {@code setsid}. Java can end the descendants of a
 * living process, but only the group reaches those whose parent has already gone.
 */
final class ProcessGroups {
    private static final int SIGKILL = 9;
    private static final Optional<File> SETSID = CommandLine.onPath("setsid");
    private static final Optional<MethodHandle> KILL = SETSID.flatMap(_ -> findKill());

    private ProcessGroups() {}

    private static Optional<MethodHandle> findKill() {
        Linker linker = Linker.nativeLinker();
        FunctionDescriptor type =
                FunctionDescriptor.of(ValueLayout.JAVA_INT, ValueLayout.JAVA_INT, ValueLayout.JAVA_INT);
        return linker.defaultLookup().find("kill").map(address -> linker.downcallHandle(address, type));
    }

    /** The command that runs these words as the leader of a new group. It keeps its process id. */
    static List<String> leading(List<String> words) {
        List<String> command = new ArrayList<>(words);
        if (KILL.isPresent()) {
            command.addFirst(SETSID.orElseThrow().getPath());
        }
        return command;
    }

    /** Ends all that is left of the group of a process that was started by {@link #leading}. */
    static void end(Process leader) {
        if (KILL.isPresent()) {
            try {
                // This fails if the group is already empty, which is the usual case.
                var _ = (int) KILL.get().invokeExact((int) -leader.pid(), SIGKILL);
            } catch (Throwable e) {
                throw new IllegalStateException(e);
            }
        }
    }
}
