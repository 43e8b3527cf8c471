package lectern;

import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import lectern.machine.Ending;
import lectern.machine.Execution;
import lectern.machine.Registers;

/** How a run ended, and what it left behind. */
public final class Result {
    /** The ways in which a run ends. */
    public enum Outcome {
        /** The program ended by itself. */
        OK,
        /** An instruction could not be executed. */
        FAULT,
        /** A limit on steps, memory or output was reached. */
        LIMIT
    }

    private final Outcome outcome;
    private final int exitStatus;
    private final Optional<Problem> problem;
    private final long steps;
    private final Map<String, Long> registers;
    private final byte[] output;

    Result(Ending ending, Execution execution, byte[] output) {
        this.outcome = Outcome.valueOf(ending.outcome().name());
        this.exitStatus = ending.exitStatus();
        this.problem = ending.diagnostic().map(Problem::of);
        this.steps = execution.steps();
        this.registers = Collections.unmodifiableMap(Registers.values(execution));
        this.output = output;
    }

    /** {@return how the run ended} */
    public Outcome outcome() {
        return outcome;
    }

    /** {@return what the command line would exit with: the program's own status, 1 for a fault, 124 for a limit} */
    public int exitStatus() {
        return exitStatus;
    }

    /** {@return the fault or limit, at its source line} */
    public Optional<Problem> problem() {
        return problem;
    }

    /** {@return the instructions completed} */
    public long steps() {
        return steps;
    }

    /** {@return the final value of every register, by name} */
    public Map<String, Long> registers() {
        return registers;
    }

    /** {@return what the program printed, unless that went to a stream} */
    public byte[] output() {
        return output.clone();
    }

    /** {@return the output, read as UTF-8} */
    public String outputText() {
        return new String(output, StandardCharsets.UTF_8);
    }
}
