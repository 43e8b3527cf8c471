import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import lectern.machine.Console;
import lectern.machine.Ending;
import lectern.machine.Execution;
import lectern.machine.Machine;
import lectern.machine.Program;
import lectern.machine.Registers;
import lectern.machine.Settings;
import lectern.machine.Stop;
import lectern.source.Diagnostic;
import lectern.source.DiagnosticText;
import lectern.source.Diagnostics;
import lectern.source.InputFile;

/** What must hold for any input, beyond that nothing throws. */
final class Oracles {
    private static final long STEPS = 5000;
    private static final long MEMORY = 16 << 20;

    /** Compiling takes far longer than all the rest. */
    private static final int ONE_COMPILED_IN = 5;

    /** Larger results only slow the search down. */
    private static final int LARGEST_ROUND_TRIP = 1 << 16;

    private record State(Stop stop, long steps, Map<String, Long> registers, String output) {}

    private Oracles() {}

    /** A stage gives either a result or an error, and all that it says can be shown. */
    static <T> Optional<T> checked(Function<Diagnostics, Optional<T>> stage) {
        Diagnostics diagnostics = new Diagnostics();
        Optional<T> result = stage.apply(diagnostics);
        diagnostics.list().forEach(Oracles::renders);
        require(result.isPresent() != diagnostics.hasErrors(), "a stage gives either a result or an error");
        return result;
    }

    private static void renders(Diagnostic diagnostic) {
        String text = DiagnosticText.render(diagnostic, false);
        require(text.chars().allMatch(c -> c >= ' ' || c == '\n' || c == '\t'), "a message cannot steer a terminal");
    }

    static Optional<Program> load(Machine machine, InputFile file) {
        List<InputFile> files = machine.grouping() == Machine.Grouping.RIVALS ? List.of(file, file) : List.of(file);
        return checked(found -> machine.load(files, found));
    }

    /** If the file loads, the compiler leaves the state that the interpreter does. */
    static void enginesAgree(Machine machine, InputFile file) {
        load(machine, file).ifPresent(program -> {
            State interpreted = run(program, Settings.Engine.INTERPRETER);
            if (Arrays.hashCode(file.bytes()) % ONE_COMPILED_IN != 0) {
                return;
            }
            State compiled = run(program, Settings.Engine.JIT);
            if (!interpreted.equals(compiled)) {
                throw new AssertionError("the engines differ:\n" + interpreted + "\n" + compiled);
            }
        });
    }

    private static State run(Program program, Settings.Engine engine) {
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        Console console = Console.of(new ByteArrayInputStream(new byte[] {'4', '2', '\n'}), output);
        Execution execution = program.start(console, new Settings(engine, MEMORY, false));
        Stop stop = execution.run(STEPS);
        console.flush();
        Ending.of(stop, execution, program, "in").diagnostic().ifPresent(Oracles::renders);
        execution.instructionAt(execution.pc());
        return new State(
                stop, execution.steps(), Registers.values(execution), output.toString(StandardCharsets.ISO_8859_1));
    }

    /** What the assembler has made disassembles to text that assembles to the same code. */
    static void roundTrips(Machine machine, InputFile binary, String sourceExtension) {
        if (binary.bytes().length > LARGEST_ROUND_TRIP) {
            return;
        }
        String text = checked(found -> machine.disassemble(binary, found))
                .orElseThrow(() -> new AssertionError("what assembles does not disassemble"));
        InputFile source = InputFile.ofText("back" + sourceExtension, text);
        byte[] again = checked(found -> machine.assemble(List.of(source), found))
                .orElseThrow(() -> new AssertionError("the disassembly does not assemble:\n" + text));
        boolean same = switch (machine.name()) {
            case "ulm" -> digits(binary.bytes()).equals(digits(again));
            // A listing names a function's stack symbols afresh, in the order of their appearance.
            case "x2017" ->
                checked(found -> machine.disassemble(new InputFile(binary.name(), again), found))
                        .equals(Optional.of(text));
            default -> Arrays.equals(binary.bytes(), again);
        };
        require(same, "the disassembly assembles to the same code");
    }

    /** The bytes of a ULM object, without the comments that quote its source. */
    private static String digits(byte[] object) {
        return new String(object, StandardCharsets.ISO_8859_1)
                .replaceFirst("(?s)#SYMTAB.*", "")
                .replaceAll("(?d)#.*|0x\\p{XDigit}+:|\\s", "");
    }

    static void require(boolean holds, String rule) {
        if (!holds) {
            throw new AssertionError("broken: " + rule);
        }
    }
}
