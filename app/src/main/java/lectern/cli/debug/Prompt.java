package lectern.cli.debug;

import java.util.Optional;
import lectern.debug.Mistake;

/** Where the debugger's commands come from. */
interface Prompt extends AutoCloseable {
    /** What there is for a program that waits for input. */
    sealed interface Reply {
        /** A line, without its LF. */
        record Line(String text) implements Reply {}

        /** The user ended the input. */
        record End() implements Reply {}

        /** The user wants the debugger's prompt back. */
        record Later() implements Reply {}

        /** There is no user to ask. */
        record Nobody() implements Reply {}
    }

    /** The next command, or nothing at the end. */
    Optional<String> command() throws Mistake;

    Reply input();

    @Override
    void close();
}
