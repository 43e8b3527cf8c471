package lectern.course.check;

import java.time.Duration;
import java.util.Optional;
import lectern.machine.Exercise;
import lectern.machine.Trial;

/** The implementation that is being checked. Several threads run programs on it at once. */
public abstract sealed class Candidate implements AutoCloseable permits CommandCandidate, LibraryCandidate {
    /**
     * A command that is started for each program.
     *
     * @param timeout the time for one run, if it should not follow the command's own speed
     * @throws CannotCheck if there is no such program
     */
    public static Candidate command(Exercise exercise, CommandLine command, Optional<Duration> timeout) {
        return new CommandCandidate(exercise, command, new Patience(timeout));
    }

    /** A shared library that the exercise's host calls. */
    public static Candidate library(Exercise exercise, String path, Optional<Duration> timeout) {
        return new LibraryCandidate(exercise.host().orElseThrow(), path, new Patience(timeout));
    }

    /** What messages call it. */
    abstract String name();

    /** What may be wrong with the way it was given, for when it fails on every program: a line, or nothing. */
    String doubt() {
        return "";
    }

    abstract Outcome run(Trial trial) throws InterruptedException;

    @Override
    public abstract void close();
}
