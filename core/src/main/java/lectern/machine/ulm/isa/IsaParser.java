package lectern.machine.ulm.isa;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import lectern.source.Diagnostics;
import lectern.source.PastedText;
import lectern.source.Source;
import lectern.source.Span;
import lectern.source.Suggestions;
import lectern.source.Syntax;
import lectern.source.Words;
import org.jspecify.annotations.Nullable;

/**
 * Reads an ISA file line by line; the first character of a line decides its kind. The C of an instruction is only
 * marked out here. After a mistake the parser carries on, and keeps quiet about what merely follows from it.
 */
final class IsaParser {
    static final String COMMENT_HELP = "a comment needs a line of its own, with the # in column 1";

    private static final Syntax SYNTAX = new Syntax(List.of("#", "//"), true, "'\"");

    private final Source source;
    private final String text;
    private final char[] chars;
    private final Diagnostics diagnostics;
    private final NotationParser notations;
    private final boolean checksNotations;

    /** A format with mistakes has a name here but no entry in {@link #formats}. */
    private final Map<String, Span> formatNames = new LinkedHashMap<>();

    private final Map<String, Format> formats = new LinkedHashMap<>();
    private final Map<Long, Span> opcodes = new HashMap<>();
    private final List<Instruction> instructions = new ArrayList<>();
    private final List<Topic> topics = new ArrayList<>();
    private @Nullable Format firstFormat;

    private int lineStart;
    private int lineEnd = -1;

    /** The first character of the line, or LF if it has none. */
    private char first;

    /**
     * @param checksNotations false for a file that is known to be right, whose notations are parsed when they are
     *     needed
     */
    IsaParser(Source original, Diagnostics diagnostics, boolean checksNotations) {
        this.checksNotations = checksNotations;
        String raw = original.text();
        this.source = raw.indexOf('\r') < 0 ? original : Source.of(original.name(), raw.replace("\r", ""));
        this.text = PastedText.clean(source, SYNTAX, diagnostics);
        this.chars = text.toCharArray();
        this.diagnostics = diagnostics;
        this.notations = new NotationParser(diagnostics);
    }

    /** As much of the ISA as makes sense; it is whole only if no error was reported. */
    Isa parse() {
        advance();
        while (!atEnd()) {

            if (first == '#' || isBlank()) {
                advance();
            } else if (LineScanner.startsWord(first)) {
                format();
            } else if (LineScanner.isDigit(first)) {
                instruction();
            } else if (first == '@') {
                topic();
            } else {
                stray();
            }
        }
        return new Isa(source.name(), List.copyOf(formats.values()), instructions, topics);
    }

    private void format() {
        LineScanner line = line();
        advance();
        String name = line.identifier();
        Span place = line.last();
        Optional<Format> format = FormatParser.parse(name, line, diagnostics);
        Span earlier = formatNames.putIfAbsent(name, place);
        if (format.isEmpty()) {
            skipCode(); // the line may have been code that lost its indentation
        } else if (earlier != null) {
            diagnostics.error(
                    place,
                    "the format " + Words.quote(name) + " is defined twice",
                    "it is first defined in line " + earlier.line());
        } else {
            checkOpcodeWidth(format.get());
            formats.put(name, format.get());
        }
    }

    private void checkOpcodeWidth(Format format) {
        if (firstFormat == null) {
            firstFormat = format;
        } else if (firstFormat.opcode().width() != format.opcode().width()) {
            diagnostics.error(
                    format.places().getFirst(),
                    "OP has " + Words.count(format.opcode().width(), "bit") + " here, but "
                            + firstFormat.opcode().width() + " in the format " + Words.quote(firstFormat.name()),
                    "the opcode must have the same width in all formats");
        }
    }

    private void instruction() {
        LineScanner line = line();
        advance();
        OptionalLong opcode = opcode(line);
        Span number = line.last();
        Format format = formatOf(line);
        if (format != null && opcode.isPresent() && !format.opcode().holds(opcode.getAsLong())) {
            diagnostics.error(
                    number,
                    "the opcode " + number.text() + " does not fit in the "
                            + format.opcode().width() + "-bit field OP",
                    "the largest is " + Isa.hex(format.opcode().max(), 0));
        }
        List<Span> comments = new ArrayList<>();
        List<NotationLine> written = new ArrayList<>();
        boolean documenting = true;
        Span code = null;
        for (; !atEnd() && !startsEntry() && !isCode(); advance()) {
            if (first == '#' && documenting) {
                comments.add(comment());
            } else if (first == ':') {
                documenting = false;
                code = null;
                notation(format, opcode.orElse(0), written);
            } else if (isIndented()) {
                code = source.span(lineEnd, lineEnd); // to the original generator, a line of blanks is code
            } else if (first != '#' && first != '\n') {
                unexpectedStart();
            }
        }
        if (isCode()) {
            code = code();
        }
        if (code == null) {
            diagnostics.error(
                    line.whole(),
                    "the instruction " + Words.quote(number.text()) + " has no code",
                    "add an indented line of C; a lone ; does nothing");
        } else if (format != null) {
            Instruction.CodeText body = new Instruction.CodeText(code, text);
            instructions.add(new Instruction(opcode.orElse(0), format, written, line.whole(), comments, body));
        }
    }

    private OptionalLong opcode(LineScanner line) {
        String token = line.token();
        OptionalLong opcode = LineScanner.isHex(token) ? LineScanner.number(token) : OptionalLong.empty();
        if (opcode.isEmpty()) {
            diagnostics.error(
                    line.last(), Words.quote(token) + " is not an opcode", "write it in hexadecimal, such as 0x2A");
            return opcode;
        }
        Span earlier = opcodes.putIfAbsent(opcode.getAsLong(), line.last());
        if (earlier != null) {
            diagnostics.error(
                    line.last(),
                    "the opcode " + token + " is defined twice",
                    "it is first defined in line " + earlier.line());
        }
        return opcode;
    }

    private @Nullable Format formatOf(LineScanner line) {
        String name = line.identifier();
        if (name.isEmpty()) {
            diagnostics.error(line.next(), "expected a format after the opcode", "an instruction starts like 0x2A RR");
            return null;
        }
        if (!formatNames.containsKey(name)) {
            String order = "a format must be defined before the instructions that use it";
            diagnostics.error(
                    line.last(),
                    "unknown format " + Words.quote(name),
                    diagnostics.isFull() ? "" : Suggestions.didYouMean(name, formatNames.keySet(), order));
        }
        expectEnd(line, "format");
        return formats.get(name);
    }

    private void notation(@Nullable Format format, long opcode, List<NotationLine> written) {
        if (format != null) {
            LineScanner line = line();
            line.skip(':');
            if (checksNotations) {
                Optional<Notation> notation = notations.parse(line, format, opcode);
                notation.ifPresent(found -> written.add(new NotationLine(found.mnemonic(), () -> found)));
            } else {
                written.add(new NotationLine(
                        line.copy().identifier(),
                        () -> new NotationParser(diagnostics)
                                .parse(line.copy(), format, opcode)
                                .orElseThrow()));
            }
        }
    }

    /** Code runs on, across empty and comment lines, up to the next format, instruction or topic. */
    private Span code() {
        int start = lineStart;
        int end = lineEnd;
        for (; !atEnd() && !startsEntry() && first != ':'; advance()) {
            if (first != '#' && first != '\n') {
                end = lineEnd;
                if (!isIndented()) {
                    unexpectedStart();
                }
            }
        }
        return source.span(start, end);
    }

    private void topic() {
        LineScanner line = line();
        line.skip('@');
        String mnemonic = line.identifier();
        Span place = line.last();
        do {
            advance();
        } while (!atEnd() && isBlank());
        List<Span> comments = new ArrayList<>();
        for (; first == '#'; advance()) {
            comments.add(comment());
        }
        if (mnemonic.isEmpty()) {
            diagnostics.error(line.next(), "expected a mnemonic after '@'", "write it like @addq");
        } else if (expectEnd(line, "mnemonic") && comments.isEmpty()) {
            diagnostics.error(
                    line.whole(),
                    Words.quote("@" + mnemonic) + " is not followed by a description",
                    "describe the mnemonic on lines that start with #");
        }
        topics.add(new Topic(mnemonic, place, List.copyOf(comments)));
    }

    /** A line that belongs to no instruction. */
    private void stray() {
        LineScanner line = line();
        if (first == ':') {
            diagnostics.error(
                    line.whole(),
                    "this notation belongs to no instruction",
                    "notations stand between the opcode line and the code");
        } else if (isIndented()) {
            diagnostics.error(
                    line.next(),
                    "code outside an instruction",
                    "an indented line is code; formats, opcodes, notations and comments start in column 1");
        } else {
            unexpectedStart();
        }
        advance();
        skipCode();
    }

    private void skipCode() {
        while (!atEnd() && !startsEntry() && first != ':') {
            advance();
        }
    }

    private void unexpectedStart() {
        Span start = source.span(lineStart, text.offsetByCodePoints(lineStart, 1));
        diagnostics.error(
                start,
                "a line cannot start with " + Words.quote(start.text()),
                first == '/' ? "outside code, a comment starts with #" : "if this line is code, indent it");
    }

    private boolean expectEnd(LineScanner line, String after) {
        if (!line.atEnd()) {
            diagnostics.error(
                    line.next(),
                    "unexpected " + Words.quote(line.next().text()) + " after the " + after,
                    line.peek() == '#' || line.peek() == '/' ? COMMENT_HELP : "nothing else belongs on this line");
        }
        return line.atEnd();
    }

    private boolean startsEntry() {
        return LineScanner.startsWord(first) || LineScanner.isDigit(first) || first == '@';
    }

    private boolean isIndented() {
        return first == ' ' || first == '\t';
    }

    private boolean isCode() {
        return isIndented() && !isBlank();
    }

    private boolean isBlank() {
        return first <= ' ' && (first == '\n' || line().atEnd());
    }

    private Span comment() {
        return source.span(lineStart + 1, lineEnd);
    }

    private LineScanner line() {
        return new LineScanner(source, text, chars, lineStart, lineEnd);
    }

    private boolean atEnd() {
        return lineStart >= chars.length;
    }

    private void advance() {
        lineStart = lineEnd + 1;
        int end = lineStart;
        while (end < chars.length && chars[end] != '\n') {
            end++;
        }
        lineEnd = Math.min(end, chars.length);
        first = atEnd() ? '\n' : chars[lineStart];
    }
}
