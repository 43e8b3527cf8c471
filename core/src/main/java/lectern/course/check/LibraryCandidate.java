package lectern.course.check;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import lectern.machine.Trial;
import lectern.source.FileProblems;

/**
 * A shared library, called in other JVMs so that its crashes and hangs are not ours. Starting one takes as long as
 * hundreds of programs, so each serves until it dies.
 */
final class LibraryCandidate extends Candidate {
    /** A quick start, and a crash that is quick too and leaves no files. */
    private static final List<String> JVM_OPTIONS = List.of(
            "-Xlog:disable",
            "-Xmx64m",
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1",
            "-XX:-UsePerfData",
            "-XX:+SuppressFatalErrorMessage",
            "-XX:-CreateCoredumpOnCrash",
            "--enable-native-access=ALL-UNNAMED");

    private final Class<?> host;
    private final String path;
    private final Patience patience;
    private final Queue<Child> idle = new ConcurrentLinkedQueue<>();

    LibraryCandidate(Class<?> host, String path, Patience patience) {
        if (!new File(path).isFile()) {
            throw new CannotCheck(path, "no such file", "build it with: gcc -shared -fPIC -o FILE.so SOURCE...");
        }
        this.host = host;
        this.path = path;
        this.patience = patience;
    }

    @Override
    String name() {
        return path;
    }

    @Override
    Outcome run(Trial trial) throws InterruptedException {
        return patience.run(trial.steps(), limits -> {
            Child waiting = idle.poll();
            Child child = waiting == null ? start() : waiting;
            Outcome outcome = child.ask(trial.input(), limits);
            if (outcome.end() == Outcome.End.ANSWERED) {
                idle.add(child);
            }
            return outcome;
        });
    }

    private Child start() throws InterruptedException {
        Child child;
        try {
            child = Child.start(new ProcessBuilder(hostCommand()));
        } catch (IOException e) {
            throw new CannotCheck(path, "cannot start a process to call the library: " + FileProblems.reason(e), "");
        }
        Outcome greeting = child.ask("", patience.forStarting());
        String problem = switch (greeting.end()) {
            case ANSWERED -> greeting.answer().output().strip();
            case DIED -> "the process ended while loading it";
            case HUNG, FLOODED -> "loading it does not end";
        };
        if (!problem.isEmpty()) {
            child.close();
            throw new CannotCheck(
                    path,
                    "cannot use the library: " + problem,
                    Excerpt.of(greeting.answer().errors()));
        }
        return child;
    }

    private List<String> hostCommand() {
        List<String> words = new ArrayList<>(JVM_OPTIONS);
        words.addFirst(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        try {
            Path classes = Path.of(
                    host.getProtectionDomain().getCodeSource().getLocation().toURI());
            words.addAll(List.of("-cp", classes.toString(), host.getName(), new File(path).getAbsolutePath()));
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
        return words;
    }

    @Override
    public void close() {
        idle.forEach(Child::close);
    }
}
