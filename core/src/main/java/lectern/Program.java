package lectern;

import java.util.List;

/** A program that is ready to run. It can be run many times, on many threads at once. */
public final class Program {
    private final lectern.machine.Program loaded;
    private final String file;
    private final List<Problem> warnings;

    Program(lectern.machine.Program loaded, String file, List<Problem> warnings) {
        this.loaded = loaded;
        this.file = file;
        this.warnings = warnings;
    }

    /** {@return what the assembler and the loader warned of} */
    public List<Problem> warnings() {
        return warnings;
    }

    /** {@return a run with no input and the default limits, to be set up and then executed} */
    public Run newRun() {
        return new Run(loaded, file);
    }
}
