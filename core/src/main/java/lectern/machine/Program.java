package lectern.machine;

import java.util.OptionalLong;

/** A program that is ready to run. It never changes, so it can be started many times, on many threads. */
public interface Program {
    /** A fresh machine with the program loaded and no step taken. */
    Execution start(Console console, Settings settings);

    SourceMap sourceMap();

    /**
     * For a contest, the steps that it lasts unless the user says otherwise. Running out of steps is then no failure,
     * but a tie. Other programs give nothing.
     */
    default OptionalLong tieAfter() {
        return OptionalLong.empty();
    }

    /** The value of a name that a user may give in place of a number, such as a label. */
    default OptionalLong valueOf(String name) {
        Long address = sourceMap().labels().get(name);
        return address == null ? OptionalLong.empty() : OptionalLong.of(address);
    }
}
