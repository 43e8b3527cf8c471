package lectern;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import lectern.machine.Console;
import lectern.machine.Ending;
import lectern.machine.Execution;
import lectern.machine.Registers;
import lectern.machine.Settings;
import lectern.machine.Stop;
import org.jspecify.annotations.Nullable;

/** The input, start values and limits for running a {@link Program}. One thread sets it up and executes it. */
public final class Run {
    static final long MAX_KEPT_OUTPUT = 64L << 20;

    private final lectern.machine.Program program;
    private final String file;
    private final Map<String, Long> startValues = new LinkedHashMap<>();
    private Settings settings = Settings.DEFAULT;
    private long maxSteps;
    private byte[] inputBytes = {};
    private @Nullable InputStream input;
    private @Nullable OutputStream output;

    Run(lectern.machine.Program program, String file) {
        this.program = program;
        this.file = file;
        this.maxSteps = program.tieAfter().orElse(Long.MAX_VALUE);
    }

    /**
     * {@return this run, with a text as the program's input}
     *
     * @param text given to the program as UTF-8
     */
    public Run input(String text) {
        inputBytes = text.getBytes(StandardCharsets.UTF_8);
        input = null;
        return this;
    }

    /**
     * {@return this run, with a stream as the program's input}
     *
     * @param stream read ahead of the program, and not closed
     */
    public Run input(InputStream stream) {
        input = stream;
        return this;
    }

    /**
     * {@return this run, with the output going to a stream} Without one, the result keeps the output, and printing more
     * than 64 MiB ends the run as a limit.
     *
     * @param stream flushed before the program waits for input, and not closed
     */
    public Run output(OutputStream stream) {
        output = stream;
        return this;
    }

    /**
     * {@return this run, with a start value for a register}
     *
     * @param register its name, such as {@code %4} or {@code r0}
     * @param value the value
     */
    public Run set(String register, long value) {
        startValues.put(register, value);
        return this;
    }

    /**
     * {@return this run, with a limit on its steps}
     *
     * @param steps the most steps to take; unlimited by default, but 100,000 turns for a Core War battle
     */
    public Run maxSteps(long steps) {
        maxSteps = notNegative(steps);
        return this;
    }

    /**
     * {@return this run, with a limit on the program's memory}
     *
     * @param bytes the limit; 1 GiB by default
     */
    public Run maxMemory(long bytes) {
        settings = settings.withMaxMemory(notNegative(bytes));
        return this;
    }

    /**
     * {@return this run, on another engine}
     *
     * @param engine {@link Engine#AUTO} by default
     */
    public Run engine(Engine engine) {
        settings = settings.withEngine(engine.internal());
        return this;
    }

    /**
     * {@return the result of running the program on a fresh machine}
     *
     * @throws IllegalArgumentException if a start value names no register or does not fit
     * @throws java.io.UncheckedIOException if one of the streams fails
     */
    public Result execute() {
        ByteArrayOutputStream kept = new ByteArrayOutputStream();
        InputStream in = input == null ? new ByteArrayInputStream(inputBytes) : input;
        Console console =
                output == null ? Console.of(in, kept, MAX_KEPT_OUTPUT, Console.Display.PLAIN) : Console.of(in, output);
        Execution execution = program.start(console, settings);
        startValues.forEach(
                (register, value) -> Registers.set(execution, register, value).ifPresent(problem -> {
                    throw new IllegalArgumentException(problem);
                }));
        Stop stop = execution.run(maxSteps);
        console.flush();
        return new Result(Ending.of(stop, execution, program, file), execution, kept.toByteArray());
    }

    static long notNegative(long limit) {
        if (limit < 0) {
            throw new IllegalArgumentException("a limit cannot be negative: " + limit);
        }
        return limit;
    }
}
