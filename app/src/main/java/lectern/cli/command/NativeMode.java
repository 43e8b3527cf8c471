package lectern.cli.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;
import lectern.machine.Ending;
import lectern.machine.Execution;
import lectern.machine.Machine;
import lectern.machine.Program;
import lectern.machine.Registers;
import lectern.machine.grasm.GrasmMachine;
import lectern.machine.grasm.NativeHost;
import lectern.source.Diagnostics;
import lectern.source.InputFile;
import lectern.source.Numbers;
import lectern.source.Sizes;
import lectern.source.Words;

/** GRAsm's native mode, as {@code --native}, {@code --library} and {@code --buffer} ask for it. */
final class NativeMode {
    private record Buffer(String register, long size, byte[] content) {}

    private final NativeHost host;
    private final List<Buffer> buffers;
    private final Report report;

    private NativeMode(NativeHost host, List<Buffer> buffers, Report report) {
        this.host = host;
        this.buffers = buffers;
        this.report = report;
    }

    /** Loads the libraries and the buffers' files, or reports why that cannot be done. */
    static Optional<NativeMode> prepare(
            Arguments arguments, Machine machine, long maxMemory, Report report, Diagnostics diagnostics) {
        if (!(machine instanceof GrasmMachine)) {
            throw new UsageError("--native is for GRAsm, but this is a program for " + machine.name());
        }
        List<Buffer> buffers = new ArrayList<>();
        Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        for (String assignment : arguments.values(Launch.SET)) {
            taken.add(registerOf(assignment));
        }
        long room = maxMemory;
        for (String request : arguments.values(Launch.BUFFER)) {
            Buffer buffer = buffer(request, diagnostics);
            if (!taken.add(buffer.register)) {
                throw new UsageError("--buffer: " + Words.quote(buffer.register) + " is given two start values");
            }
            room -= buffer.size;
            if (room < 0) {
                throw new UsageError("--buffer: the blocks take more than the limit of " + Sizes.describe(maxMemory)
                        + "; raise --max-memory");
            }
            buffers.add(buffer);
        }
        return NativeHost.open(arguments.values(Launch.LIBRARY), diagnostics)
                .filter(_ -> !diagnostics.hasErrors())
                .map(host -> new NativeMode(host, buffers, report));
    }

    private static String registerOf(String assignment) {
        return assignment.substring(0, Math.max(assignment.indexOf('='), 0)).strip();
    }

    private static Buffer buffer(String request, Diagnostics diagnostics) {
        int equals = request.indexOf('=');
        String register = registerOf(request);
        String value = request.substring(equals + 1);
        if (equals > 0 && value.length() > 1 && value.startsWith("@")) {
            byte[] content = InputFile.read(value.substring(1), diagnostics)
                    .map(InputFile::bytes)
                    .orElse(new byte[0]);
            return new Buffer(register, content.length, content);
        }
        long size = Sizes.parse(value).orElse(Numbers.parse(value).orElse(-1));
        if (equals <= 0 || size < 0) {
            throw new UsageError("--buffer takes REG=SIZE or REG=@FILE, such as r0=4K, not " + Words.quote(request));
        }
        return new Buffer(register, size, new byte[0]);
    }

    Machine machine() {
        return new GrasmMachine(host);
    }

    /** Gives a fresh machine its buffers, and sees to it that a crash in C is reported like any other fault. */
    void equip(Execution execution, Program program, String file) {
        for (Buffer buffer : buffers) {
            OptionalLong address = host.allocate(buffer.size, buffer.content);
            Optional<String> problem = address.isPresent()
                    ? Registers.set(execution, buffer.register, address.getAsLong())
                    : Optional.of("this computer has no room for " + Sizes.describe(buffer.size));
            if (problem.isPresent()) {
                throw new UsageError("--buffer: " + problem.get());
            }
        }
        host.onCrash(fault -> report.finish(Ending.of(fault, execution, program, file), execution, fault));
    }
}
