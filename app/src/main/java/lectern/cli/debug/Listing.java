package lectern.cli.debug;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import lectern.debug.Breakpoint;
import lectern.debug.Mistake;
import lectern.debug.Session;
import lectern.debug.Symbols;
import lectern.machine.Disassembly;
import lectern.machine.Execution;
import lectern.machine.SourceMap;
import lectern.source.Colour;
import lectern.source.Numbers;
import lectern.source.Source;
import lectern.source.Span;
import lectern.source.Words;
import org.jspecify.annotations.Nullable;

/** Shows code, as source where there is some and disassembled where not, with the next instruction marked. */
final class Listing {
    private static final int LINES_PER_LIST = 10;

    /** Without source to tell where a program ends, a label names the addresses this far beyond it. */
    private static final int LABEL_REACH = 1 << 12;

    private final Session session;
    private final Execution execution;
    private final SourceMap map;
    private final Targets targets;
    private final Screen screen;

    // Where a plain `list` goes on, until the program moves.
    private Targets.@Nullable Line nextLine;
    private @Nullable Long nextAddress;

    Listing(Session session, Targets targets, Screen screen) {
        this.session = session;
        this.execution = session.execution();
        this.map = session.program().sourceMap();
        this.targets = targets;
        this.screen = screen;
    }

    void startOver() {
        nextLine = null;
        nextAddress = null;
    }

    void list(String where) throws Mistake {
        if (where.isEmpty() && nextLine != null) {
            listFrom(nextLine.source(), nextLine.number());
            return;
        }
        if (where.isEmpty() && nextAddress != null) {
            screen.say(instructions(nextAddress, LINES_PER_LIST));
            return;
        }
        String[] ends = where.split("\\s*,\\s*", 2);
        Optional<Targets.Line> line = lineOf(ends[0]);
        if (line.isEmpty()) {
            disassemble(ends[0]);
        } else if (ends.length == 1 || ends[1].isEmpty()) {
            int before = ends.length == 1 ? LINES_PER_LIST / 2 : 0;
            listFrom(line.get().source(), Math.max(1, line.get().number() - before));
        } else {
            listRange(line.get(), ends[1]);
        }
    }

    private void listRange(Targets.Line first, String end) throws Mistake {
        // A plain number belongs to the first line's file, and may lie past its end.
        int last = end.matches("[0-9]{1,9}")
                ? Integer.parseInt(end)
                : lineOf(end).orElse(first).number();
        if (last < first.number()) {
            throw new Mistake("line " + last + " comes before line " + first.number(), "write list FIRST,LAST");
        }
        screen.say(lines(first.source(), first.number(), last));
        nextLine = new Targets.Line(first.source(), last + 1);
    }

    private Optional<Targets.Line> lineOf(String where) throws Mistake {
        Optional<Targets.Line> line = targets.line(where);
        if (line.isPresent()) {
            return line;
        }
        Optional<Span> span = where.isEmpty()
                ? spanNear(execution.pc())
                : map.spanAt(targets.code(where).getFirst());
        return span.map(found -> new Targets.Line(found.source(), found.line()));
    }

    /** At the end of a program the counter stands just past the last instruction. */
    private Optional<Span> spanNear(long address) {
        return map.spanAt(address).or(() -> session.ending().flatMap(_ -> map.spanAt(address - 1)));
    }

    private void listFrom(Source source, int first) throws Mistake {
        if (first > source.lineCount()) {
            throw new Mistake("that was the end of " + source.name(), "`list 1` starts again");
        }
        screen.say(lines(source, first, first + LINES_PER_LIST - 1));
        nextLine = new Targets.Line(source, first + LINES_PER_LIST);
    }

    void disassemble(String where) throws Mistake {
        screen.say(instructions(targets.code(where).getFirst(), LINES_PER_LIST));
        nextLine = null;
    }

    /** The instruction at an address, with that many lines on either side where they can be known. */
    String around(long address, int context) {
        Optional<Span> span = map.spanAt(address);
        String text = span.isPresent()
                ? lines(
                        span.get().source(),
                        span.get().line() - context,
                        span.get().line() + context)
                : instructions(address, 1 + context);
        startOver();
        return text;
    }

    private String lines(Source source, int first, int last) {
        Set<Integer> next = linesOf(nextAddresses(), source);
        Set<Integer> marked = linesOf(breakpointAddresses(), source);
        StringBuilder text = new StringBuilder();
        for (int line = Math.max(first, 1); line <= Math.min(last, source.lineCount()); line++) {
            text.append(row(marked.contains(line), next.contains(line), numbered(source, line)));
        }
        return text.toString();
    }

    private Set<Integer> linesOf(List<Long> addresses, Source source) {
        return addresses.stream()
                .flatMap(address -> map.spanAt(address).stream())
                .filter(span -> span.source().name().equals(source.name()))
                .map(Span::line)
                .collect(Collectors.toSet());
    }

    /** As many instructions as there are from an address on, up to a count. */
    String instructions(long start, long count) {
        List<Long> next = nextAddresses();
        List<Long> marked = breakpointAddresses();
        StringBuilder text = new StringBuilder();
        long address = start;
        for (long i = 0; i < count; i++) {
            Optional<Disassembly> found = execution.instructionAt(address);
            if (found.isEmpty() && i > 0) {
                break;
            }
            String code = " " + address(address) + "  " + Text.instruction(execution, address);
            text.append(row(marked.contains(address), next.contains(address), code));
            address += found.map(Disassembly::size).orElse(0);
        }
        nextAddress = address;
        return text.toString();
    }

    /** Where the last {@link #instructions} ended. */
    long endOfInstructions() {
        return nextAddress == null ? execution.pc() : nextAddress;
    }

    private String row(boolean hasBreakpoint, boolean isNext, String code) {
        return (hasBreakpoint ? screen.paint(Colour.RED, "*") : " ")
                + (isNext ? screen.paint(Colour.GREEN, "=>" + code) : ("  " + code).stripTrailing()) + "\n";
    }

    private List<Long> nextAddresses() {
        return session.isOver() ? List.of() : execution.pcs();
    }

    private List<Long> breakpointAddresses() {
        List<Long> addresses = new ArrayList<>();
        for (Breakpoint breakpoint : session.breakpoints().all()) {
            if (breakpoint.enabled() && breakpoint.trigger() instanceof Breakpoint.Arrival arrival) {
                addresses.addAll(arrival.addresses());
            }
        }
        return addresses;
    }

    /** {@code 0x1c <loop+4>}. */
    String address(long address) {
        Optional<Symbols.Offset> label = session.symbols()
                .labelBefore(address)
                .filter(found -> isInOneFile(address - found.distance(), address)
                        || Long.compareUnsigned(
                                        found.distance(), map.statements().isEmpty() ? LABEL_REACH : 0)
                                <= 0);
        return Numbers.hex(address)
                + label.map(found -> " <" + Words.printable(found.toString()) + ">")
                        .orElse("");
    }

    /** A label of one file says nothing about the code of the next, such as another warrior's. */
    private boolean isInOneFile(long label, long address) {
        Optional<String> file = fileAt(address);
        return file.isPresent() && fileAt(label).map(file.get()::equals).orElse(true);
    }

    private Optional<String> fileAt(long address) {
        return map.statementAt(address)
                .map(statement -> statement.span().source().name());
    }

    /** An address of data, which has a label only where data and code share their addresses. */
    String memoryAddress(long address) {
        return execution.memory().holdsCode() ? address(address) : Numbers.hex(address);
    }

    /** The instruction at an address on a line of its own, unmarked. */
    String quote(long address) {
        return "   "
                + map.spanAt(address)
                        .map(span -> numbered(span.source(), span.line()))
                        .orElseGet(() -> " " + Text.instruction(execution, address))
                + "\n";
    }

    private static String numbered(Source source, int line) {
        return Text.right(Integer.toString(line), 4) + "  " + Text.sourceLine(source, line);
    }

    /** {@code sum.s:7, 0x1c <loop+4>}. */
    String where(long address) {
        return map.spanAt(address)
                        .map(span -> Words.printable(span.place()) + ", ")
                        .orElse("")
                + address(address);
    }
}
