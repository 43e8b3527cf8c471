package lectern.machine;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import lectern.source.Diagnostics;
import lectern.source.InputFile;

/** A run on Lectern's plain interpreter, from which an {@link Exercise} learns what the right answer is. */
public final class ReferenceRun {
    private final ByteArrayOutputStream output = new ByteArrayOutputStream();
    private final Console console;
    private final Execution execution;

    /** The input has one byte a character. */
    public ReferenceRun(Program program, String input) {
        byte[] bytes = input.getBytes(StandardCharsets.ISO_8859_1);
        console = new Console(
                (position, buffer) -> new ByteArrayInputStream(bytes, (int) position, bytes.length).read(buffer),
                (_, buffer, length) -> output.write(buffer, 0, length),
                Long.MAX_VALUE,
                Console.Display.PLAIN);
        execution = program.start(console, Settings.DEFAULT.withEngine(Settings.Engine.INTERPRETER));
    }

    /** A run that has taken no step yet, or nothing if the machine refuses the files. */
    public static Optional<ReferenceRun> of(Machine machine, List<InputFile> files, String input) {
        return machine.load(files, new Diagnostics()).map(program -> new ReferenceRun(program, input));
    }

    /** The binary for one source, named like it, or nothing if it has errors. */
    public static Optional<InputFile> assemble(Machine machine, InputFile source, String extension) {
        return machine.assemble(List.of(source), new Diagnostics())
                .map(bytes -> new InputFile(source.stem() + extension, bytes));
    }

    public Execution execution() {
        return execution;
    }

    public Console console() {
        return console;
    }

    /** What the program has printed since this was last asked, one byte a character. */
    public String takeOutput() {
        console.flush();
        String text = output.toString(StandardCharsets.ISO_8859_1);
        output.reset();
        return text;
    }

    /** What {@code lectern run} would answer for a run that halted or faulted so. */
    public Trial.Answer answer(Stop stop) {
        String errors = stop instanceof Stop.Faulted fault ? fault.reason() : "";
        return new Trial.Answer(
                takeOutput(), errors, stop instanceof Stop.Halted(int status) ? status : Ending.FAULT_STATUS);
    }
}
