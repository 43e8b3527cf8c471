package lectern.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import lectern.machine.Console;
import lectern.machine.Execution;
import lectern.machine.Machine;
import lectern.machine.Program;
import lectern.machine.Registers;
import lectern.machine.Settings;
import lectern.machine.Stop;
import lectern.source.Diagnostics;
import lectern.source.InputFile;

/** A program that a test has run. */
public record Ran(Execution execution, Stop stop, String output) {
    /** The top of the repository. */
    public static final Path ROOT = Path.of(System.getProperty("lectern.root")).normalize();

    /** Loads files that must be valid. */
    public static Program load(Machine machine, InputFile... files) {
        Diagnostics diagnostics = new Diagnostics();
        Optional<Program> program = machine.load(List.of(files), diagnostics);
        assertThat(program).as(() -> diagnostics.list().toString()).isPresent();
        return program.get();
    }

    public static Ran run(Program program, Settings settings, String input, long maxSteps) {
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        Console console = Console.of(new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)), output);
        Execution execution = program.start(console, settings);
        Stop stop = execution.run(maxSteps);
        console.flush();
        return new Ran(execution, stop, output.toString(StandardCharsets.UTF_8));
    }

    public long register(String name) {
        return Registers.values(execution).get(name);
    }
}
