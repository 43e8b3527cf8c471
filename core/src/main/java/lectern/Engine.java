package lectern;

/** How a program is executed. All engines give the same results; a machine without a compiler ignores the choice. */
public enum Engine {
    /** Compiles the code that is hot. */
    AUTO,
    /** Compiles nothing. */
    INTERPRETER,
    /** Compiles all code before its first execution. */
    JIT;

    lectern.machine.Settings.Engine internal() {
        return lectern.machine.Settings.Engine.valueOf(name());
    }
}
