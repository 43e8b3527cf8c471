package lectern.cli.debug;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import lectern.cli.command.Launch;
import lectern.cli.command.Report;
import lectern.cli.command.Terminal;
import lectern.debug.Mistake;
import lectern.debug.Pause;
import lectern.debug.Place;
import lectern.debug.Session;
import lectern.debug.Transcript;
import lectern.source.Colour;
import lectern.source.Diagnostics;
import lectern.source.PastedText;
import lectern.source.Sizes;
import lectern.source.Source;
import lectern.source.Syntax;
import lectern.source.Words;

/** The conversation of {@code lectern debug}: reads commands, and hands each to the part that carries it out. */
final class Debugger {
    private static final Syntax SYNTAX = new Syntax(List.of(), false, "'");

    private final Session session;
    private final Terminal terminal;
    private final Screen screen;
    private final Prompt prompt;
    private final Targets targets;
    private final Listing listing;
    private final Inspection inspection;
    private final Calls calls;
    private final Examiner examiner;
    private final Marks marks;
    private final Narrator narrator;

    private String repetition = "";
    private boolean inputExplained;
    private boolean done;

    Debugger(Session session, Launch launch, Report report, Terminal terminal, Screen screen, Prompt prompt) {
        this.session = session;
        this.terminal = terminal;
        this.screen = screen;
        this.prompt = prompt;
        targets = new Targets(session);
        listing = new Listing(session, targets, screen);
        inspection = new Inspection(session, targets, listing);
        calls = new Calls(session.execution(), listing);
        examiner = new Examiner(session.execution(), targets, listing);
        marks = new Marks(session, targets, listing);
        narrator = new Narrator(session, launch, report, screen, listing, inspection);
    }

    void converse() {
        if (screen.isLive()) {
            screen.say("`help` lists the commands, and `quit` or Ctrl-D leaves.");
        }
        narrator.tell(session.step(0));
        while (!done) {
            try {
                Optional<String> line = prompt.command();
                done = line.isEmpty();
                if (line.isPresent()) {
                    obey(line.get().isBlank() ? repetition : line.get().stripLeading());
                }
            } catch (Mistake mistake) {
                terminal.tell(Colour.RED.paint("error:", terminal.errHasColour()) + " "
                        + Words.printable(mistake.message() + (mistake.help().isEmpty() ? "" : "; " + mistake.help()))
                        + "\n");
            }
        }
    }

    /** The command's name, which needs no blank after it in {@code x/4} or {@code p%1}. */
    static String firstWord(String line) {
        int end = Math.min(1, line.length());
        while (end < line.length()
                && (Character.isLetterOrDigit(line.charAt(end)) || (line.charAt(end) == '-' && end > 1))) {
            end++;
        }
        return line.substring(0, end);
    }

    static List<String> words(String text) {
        return text.isBlank() ? List.of() : List.of(text.strip().split("[\\s,]+", -1));
    }

    private void obey(String typed) throws Mistake {
        // Commands get pasted out of exercise sheets too. Every character keeps its place, so `input` can have its own.
        String line = PastedText.clean(Source.of("", typed), SYNTAX, new Diagnostics());
        if (line.isBlank() || line.startsWith("#")) {
            return;
        }
        repetition = "";
        Verb verb = Verb.named(firstWord(line));
        String rest = line.substring(firstWord(line).length());
        verb.check(rest.strip());
        carryOut(
                verb,
                verb == Verb.INPUT
                        ? typed.substring(typed.length() - rest.length()).replaceFirst("^\\h", "")
                        : rest.strip());
        repetition = verb.repetition(line);
    }

    private void carryOut(Verb verb, String operands) throws Mistake {
        switch (verb) {
            case STEP -> arrive(session.step(count(operands)));
            case NEXT -> arrive(session.next(count(operands)));
            case FINISH -> arrive(session.finish());
            case CONTINUE -> arrive(session.proceedPast(marks::isLatest, count(operands) - 1));
            case UNTIL -> arrive(session.runTo(targets.code(operands)));
            case RUN -> {
                session.goTo(0);
                arrive(session.breakpointHere().orElseGet(session::proceed));
            }
            case START -> arrive(session.goTo(0));
            case BACK -> arrive(session.back(count(operands)));
            case REVERSE_NEXT -> arrive(session.reverseNext(count(operands)));
            case REVERSE_FINISH -> arrive(session.reverseFinish());
            case REVERSE_CONTINUE -> arrive(session.reverseContinue());
            case GOTO -> arrive(session.goTo(step(operands)));
            case WHO -> screen.say(inspection.who(operands));
            case BREAK, TBREAK -> screen.say(marks.breakAt(operands, verb == Verb.TBREAK));
            case WATCH -> screen.say(marks.watch(operands));
            case CONDITION -> screen.say(marks.setCondition(operands));
            case DELETE -> screen.say(marks.delete(operands));
            case CLEAR -> screen.say(marks.clear(operands));
            case DISABLE, ENABLE -> screen.say(marks.enable(operands, verb == Verb.ENABLE));
            case PRINT -> screen.say(inspection.print(operands));
            case DISPLAY -> screen.say(inspection.display(operands));
            case UNDISPLAY -> inspection.undisplay(operands);
            case X -> screen.say(examiner.examine(operands));
            case SET -> set(operands);
            case LIST -> listing.list(operands);
            case DISASSEMBLE -> listing.disassemble(operands);
            case BACKTRACE ->
                screen.say(calls.backtrace(List.of("", "full").contains(operands) ? Long.MAX_VALUE : count(operands)));
            case FRAME -> screen.say(calls.frame(operands.isEmpty() ? 0 : count(operands)));
            case INFO -> screen.say(info(words(operands)));
            case INPUT -> supply(operands);
            case EOF -> session.transcript().endInput();
            case HELP ->
                screen.say(
                        operands.isEmpty()
                                ? Verb.overview()
                                : Verb.named(firstWord(operands)).help());
            case QUIT -> done = true;
        }
    }

    private long count(String operands) throws Mistake {
        long count = operands.isEmpty() ? 1 : targets.value(operands);
        if (count < 0) {
            throw new Mistake("a number of steps cannot be negative", "`step` goes forwards, and `back` backwards");
        }
        return count;
    }

    private long step(String operands) throws Mistake {
        return switch (operands) {
            case "start" -> 0;
            case "end" -> session.furthest();
            default -> count(operands);
        };
    }

    /** Sees a move through all the times that the program waits for input, and tells how it ended. */
    private void arrive(Pause first) throws Mistake {
        Pause pause = first;
        while (pause instanceof Pause.NeedsInput && fetchInput()) {
            pause = session.resume();
        }
        marks.note(pause);
        narrator.tell(pause);
    }

    private boolean fetchInput() throws Mistake {
        screen.startLine();
        if (screen.isLive() && !inputExplained) {
            inputExplained = true;
            screen.say("The program reads input. Type a line; Ctrl-D ends the input, and Ctrl-C pauses.");
        }
        switch (prompt.input()) {
            case Prompt.Reply.Line(String text) -> supply(text);
            case Prompt.Reply.End _ -> session.transcript().endInput();
            case Prompt.Reply.Nobody _ -> {
                terminal.tell(
                        "note: the program meets the end of its input; --input FILE or `input TEXT` gives it more\n");
                session.transcript().endInput();
            }
            case Prompt.Reply.Later _ -> {
                return false;
            }
        }
        return true;
    }

    private void supply(String line) throws Mistake {
        if (!session.transcript().supply((line + "\n").getBytes(StandardCharsets.UTF_8))) {
            throw new Mistake(
                    session.transcript().inputHasEnded()
                            ? "the program's input has ended"
                            : "the input would pass the limit of " + Sizes.describe(Transcript.MAX_INPUT_BYTES),
                    "");
        }
    }

    private void set(String operands) throws Mistake {
        String[] sides =
                operands.replaceFirst("^var(iable)?\\s+(?!=)", "").split(operands.contains("=") ? "=" : "\\s+", 2);
        if (sides.length < 2) {
            throw new Mistake("`set` needs a value", "write " + Verb.SET.usage());
        }
        Place place = targets.place(sides[0].strip());
        long later = session.furthest() - session.now();
        session.set(place, targets.value(sides[1].strip()));
        narrator.futureDiscarded();
        screen.say(Text.assignment(session.execution(), place));
        if (later > 0) {
            screen.say("The future is discarded: " + Words.count(later, "step") + ".");
        }
    }

    private String info(List<String> words) throws Mistake {
        String typed = words.getFirst().toLowerCase(Locale.ROOT);
        String topic = Verb.complete(typed, Inspection.TOPICS, "topic", "write " + Words.either(Inspection.TOPICS));
        return switch (topic) {
            case "breakpoints", "watchpoints" -> marks.list();
            case "labels" -> inspection.labels();
            case "frame", "line" -> calls.frame(0);
            case "display" -> inspection.display("");
            case "locals" -> calls.locals();
            case "program" -> inspection.program();
            default ->
                words.size() > 1
                        ? inspection.printEach(words.subList(1, words.size()))
                        : new RegisterView(session, screen).list(topic.equals("all-registers"));
        };
    }
}
