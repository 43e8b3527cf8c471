package lectern.cli.debug;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lectern.debug.Expression;
import lectern.debug.Mistake;
import lectern.debug.Place;
import lectern.debug.Session;
import lectern.machine.Execution;
import lectern.machine.SourceMap;
import lectern.source.Numbers;
import lectern.source.Source;
import lectern.source.Span;
import lectern.source.Suggestions;
import lectern.source.Words;

/** Works out what the operands of commands point at: places in the code, and places that hold values. */
final class Targets {
    private static final Pattern LINE = Pattern.compile("(?:(.+):)?\\s*([0-9]{1,9})");

    record Line(Source source, int number) {}

    private final Session session;
    private final Execution execution;
    private final SourceMap map;
    private final List<Source> sources;

    Targets(Session session) {
        this.session = session;
        this.execution = session.execution();
        this.map = session.program().sourceMap();
        this.sources = session.symbols().sources();
    }

    long value(String text) throws Mistake {
        return session.parse(text).evaluate(execution);
    }

    /** The line that the text names, if it is {@code 12} or {@code FILE:12}. Without source, a number is no line. */
    Optional<Line> line(String text) throws Mistake {
        Matcher matcher = LINE.matcher(text);
        if (!matcher.matches() || (matcher.group(1) == null && sources.isEmpty())) {
            return Optional.empty();
        }
        Source source = matcher.group(1) == null
                ? map.spanAt(execution.pc()).map(Span::source).orElse(sources.getFirst())
                : source(matcher.group(1));
        int number = Integer.parseInt(matcher.group(2));
        if (number < 1 || number > source.lineCount()) {
            throw new Mistake(
                    "there is no line " + number + " in " + source.name(),
                    "its lines go from 1 to " + source.lineCount() + "; for an address, write *" + number);
        }
        return Optional.of(new Line(source, number));
    }

    private Source source(String name) throws Mistake {
        List<String> names = sources.stream().map(Source::name).toList();
        List<Source> matches = sources.stream()
                .filter(source -> names.contains(name)
                        ? source.name().equals(name)
                        : source.name().endsWith("/" + name))
                .toList();
        if (matches.size() == 1) {
            return matches.getFirst();
        }
        throw new Mistake(
                matches.isEmpty()
                        ? "no source file is called " + Words.quote(name)
                        : "several files are called " + Words.quote(name),
                names.isEmpty()
                        ? "the program was loaded without source; give a label or an address"
                        : Suggestions.didYouMean(name, names, "write " + Words.either(names)));
    }

    /** The addresses of the instructions that the text names; the next instruction if it is empty. */
    List<Long> code(String text) throws Mistake {
        Optional<Line> line = line(text);
        if (line.isPresent()) {
            List<Long> addresses =
                    session.symbols().addressesOf(line.get().source.name(), line.get().number);
            if (addresses.isEmpty()) {
                throw new Mistake(
                        "there is no instruction on or after line " + line.get().number + " of "
                                + line.get().source.name(),
                        "");
            }
            return addresses;
        }
        long address = text.isEmpty() ? execution.pc() : codeAddress(text.startsWith("*") ? text.substring(1) : text);
        if (execution.instructionAt(address).isEmpty()) {
            throw new Mistake("no instruction can be at " + Numbers.hex(address), "`list` shows the code");
        }
        return List.of(address);
    }

    /**
     * Like {@link #value}, but {@code pc} is the next instruction even where that register counts within a function.
     */
    long codeAddress(String text) throws Mistake {
        return session.parse(text).equals(session.parse("$pc")) ? execution.pc() : value(text);
    }

    /** The place that the text names. A bare address means the data that is declared there, or else a word. */
    Place place(String text) throws Mistake {
        return place(text, false);
    }

    /** Like {@link #place}, but a bare address with no data declared there means that one cell. */
    Place narrowPlace(String text) throws Mistake {
        return place(text, true);
    }

    private Place place(String text, boolean narrow) throws Mistake {
        Expression expression = session.parse(text);
        if (expression instanceof Expression.Stored stored) {
            return stored.place(execution);
        }
        long address = expression.evaluate(execution);
        int cells = narrow ? 1 : execution.memory().cellsPerWord();
        return new Expression.InMemory(
                        expression, dataAt(address).map(Place::cells).orElse(cells))
                .place(execution);
    }

    /** The value that the source declares at an address, if that is one value. */
    Optional<Place> dataAt(long address) {
        return map.statementAt(address)
                .filter(statement -> execution.memory().holdsCode()
                        && !statement.isInstruction()
                        && statement.address() == address
                        && Long.bitCount(statement.size()) == 1
                        && statement.size() <= execution.memory().cellsPerWord())
                .map(statement -> Place.memory(address, (int) statement.size()));
    }
}
