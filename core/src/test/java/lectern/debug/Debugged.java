package lectern.debug;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import lectern.catalog.Machines;
import lectern.machine.Console;
import lectern.machine.Execution;
import lectern.machine.Program;
import lectern.machine.Settings;
import lectern.source.InputFile;
import lectern.testing.Ran;

/** A session for a test, with what its program has printed. */
record Debugged(Session session, ByteArrayOutputStream printed) {
    static Program load(String machine, String... sources) {
        InputFile[] files = Arrays.stream(sources)
                .map(text -> InputFile.ofText("test", text))
                .toArray(InputFile[]::new);
        return Ran.load(Machines.named(machine).orElseThrow(), files);
    }

    static Debugged of(String machine, String... sources) {
        return of(load(machine, sources), Settings.DEFAULT, Long.MAX_VALUE);
    }

    static Debugged of(Program program, Settings settings, long maxSteps) {
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        Transcript transcript = new Transcript(printed, Console.Display.PLAIN);
        Execution execution = program.start(transcript.console(), settings.trackingCalls());
        return new Debugged(new Session(program, execution, transcript, maxSteps), printed);
    }

    String output() {
        return printed.toString(StandardCharsets.UTF_8);
    }

    long value(String expression) throws Mistake {
        return session.parse(expression).evaluate(session.execution());
    }

    Place place(String expression) throws Mistake {
        return ((Expression.Stored) session.parse(expression)).place(session.execution());
    }

    Breakpoint breakAt(String label, String condition) throws Mistake {
        Breakpoint.Trigger trigger = new Breakpoint.Arrival(List.of(value(label)));
        return session.breakpoints()
                .add(trigger, condition.isEmpty() ? Optional.empty() : Optional.of(session.condition(condition)));
    }

    Breakpoint watch(String expression) throws Mistake {
        return session.breakpoints().add(new Breakpoint.Watch(place(expression), expression), Optional.empty());
    }
}
