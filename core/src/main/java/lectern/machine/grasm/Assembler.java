package lectern.machine.grasm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import lectern.machine.SourceMap;
import lectern.source.Diagnostics;
import lectern.source.Source;
import lectern.source.Span;
import lectern.source.Suggestions;
import lectern.source.Words;
import org.jspecify.annotations.Nullable;

/**
 * Turns source into bytes in one pass. The operands alone select an opcode, and with it the size, so every offset is
 * known at once; names are filled in at the end, when all labels have been seen.
 */
final class Assembler {
    static final String BYTE_DIRECTIVE = ".byte";

    /** What students know from other machines, and what does that job here. */
    private static final Map<String, String> FOREIGN_MNEMONICS = Map.of(
            "mov", "'set' takes a number, and 'cpy' a register",
            "jmp", "jump with 'go' or 'gr'",
            "jnz", "the only condition is that ac is 0: let 'jz' or 'jrz' skip over a 'go'",
            "call", "'ecall' calls a function of the host; for your own, 'set' a return address and 'go'",
            "ret", "return with 'go rX', or end the program with 'stop'",
            "halt", "end the program with 'stop'");

    /** An immediate that was given as a name, in the instruction at {@code offset}. */
    private record Use(Token name, Opcode opcode, int offset) {}

    private final Host host;
    private final Diagnostics diagnostics;
    private final Map<String, Long> labels = new LinkedHashMap<>();
    private final Map<String, Span> definitions = new HashMap<>();
    private final List<Use> uses = new ArrayList<>();
    private final List<SourceMap.Statement> statements = new ArrayList<>();
    private byte[] code = new byte[256];
    private int length;

    private Assembler(Host host, Diagnostics diagnostics) {
        this.host = host;
        this.diagnostics = diagnostics;
    }

    static Optional<GrasmProgram> assemble(Source source, Host host, Diagnostics diagnostics) {
        int errors = diagnostics.errorCount();
        GrasmProgram program = new Assembler(host, diagnostics).assemble(new Parser(source, diagnostics));
        return diagnostics.errorCount() == errors ? Optional.of(program) : Optional.empty();
    }

    /** The opcode that a mnemonic and its operands select: registers first, then at most one other operand. */
    static @Nullable Opcode select(List<Token> words) {
        int registers = 0;
        while (registers + 1 < words.size() && words.get(registers + 1).looksLikeRegister()) {
            registers++;
        }
        for (Opcode opcode : Opcode.named(words.getFirst().text())) {
            Form form = opcode.form();
            if (form.registers == registers && words.size() == 1 + registers + (form.hasImmediate() ? 1 : 0)) {
                return opcode;
            }
        }
        return null;
    }

    private GrasmProgram assemble(Parser parser) {
        while (parser.hasNext()) {
            Parser.Line line = parser.next();
            for (Token label : line.labels()) {
                define(label);
            }
            if (!line.words().isEmpty()) {
                statement(line.words());
            }
        }
        for (Use use : uses) {
            resolve(use);
        }
        SourceMap sourceMap = new SourceMap(statements, Collections.unmodifiableMap(labels));
        return new GrasmProgram(Arrays.copyOf(code, length), sourceMap, host);
    }

    private void define(Token label) {
        Span earlier = definitions.putIfAbsent(label.text(), label.span());
        if (label.looksLikeRegister() || label.isImplicitRegister()) {
            error(label, "cannot be a label", "ac, ip and r with digits are kept for registers; choose another name");
        } else if (!label.isLabel()) {
            error(label, "cannot be a label", "use the letters A to Z, digits and '_', and start with no digit");
        } else if (earlier != null) {
            error(label, "is defined twice", "the first definition is on line " + earlier.line() + "; rename one");
        } else {
            labels.put(label.text(), (long) length);
        }
    }

    private void statement(List<Token> words) {
        int offset = length;
        Span span = words.getFirst().span().to(words.getLast().span());
        boolean isData = words.getFirst().text().equalsIgnoreCase(BYTE_DIRECTIVE);
        if (isData) {
            data(words);
        } else {
            instruction(words, span);
        }
        statements.add(new SourceMap.Statement(offset, length - offset, span, !isData));
    }

    private void data(List<Token> words) {
        if (words.size() == 1) {
            error(words.getFirst(), "needs at least one number", "write, for example, .byte 0x0f, 1");
        }
        for (Token operand : words.subList(1, words.size())) {
            emit(number(operand, Byte.MIN_VALUE, 0xFF, "a byte"), 1);
        }
    }

    private void instruction(List<Token> words, Span span) {
        Opcode opcode = select(words);
        if (opcode == null) {
            refuse(words, span);
            return;
        }
        Form form = opcode.form();
        int offset = length;
        emit(opcode.code(), 1);
        if (form.registers > 0) {
            int x = register(words.get(1));
            emit(form.registers == 2 ? (x << 4) | register(words.get(2)) : x, 1);
        }
        emit(immediate(words.getLast(), opcode, offset), form.immediate.bytes);
    }

    private void refuse(List<Token> words, Span span) {
        String mnemonic = words.getFirst().text();
        List<Opcode> opcodes = Opcode.named(mnemonic);
        if (opcodes.isEmpty()) {
            diagnostics.error(
                    words.getFirst().span(),
                    "unknown mnemonic " + Words.quote(mnemonic),
                    diagnostics.isFull() ? "" : helpForMnemonic(words));
            return;
        }
        List<String> forms =
                opcodes.stream().map(opcode -> "'" + opcode.notation() + "'").toList();
        boolean namesImplicit = words.stream().anyMatch(Token::isImplicitRegister);
        diagnostics.error(
                span,
                words.size() == 1
                        ? Words.quote(mnemonic) + " needs an operand"
                        : "the operands match no form of " + Words.quote(mnemonic),
                "write " + Words.either(forms) + (namesImplicit ? "; ac and ip are never written" : ""));
    }

    private static String helpForMnemonic(List<Token> words) {
        Token first = words.getFirst();
        String foreign = FOREIGN_MNEMONICS.get(first.text().toLowerCase(Locale.ROOT));
        if (foreign != null) {
            return foreign;
        }
        if (Character.isDigit(first.text().charAt(0))) {
            return "bytes go after .byte; a program that is all hex belongs in a file whose name ends in .hex";
        }
        List<String> known = new ArrayList<>(Opcode.mnemonics());
        known.add(BYTE_DIRECTIVE);
        boolean mayBeLabel = first.isLabel()
                && (words.size() == 1 || !Opcode.named(words.get(1).text()).isEmpty());
        return Suggestions.didYouMean(
                first.text(),
                known,
                mayBeLabel
                        ? "if this is a label, put ':' after it"
                        : "`lectern manual -m grasm` lists the instructions");
    }

    private int register(Token token) {
        if (token.register() < 0) {
            error(token, "is not a register", "the registers are r0 to r7");
        }
        return token.register();
    }

    private long immediate(Token token, Opcode opcode, int offset) {
        Form.Immediate kind = opcode.form().immediate;
        if (token.isLabel() && (kind == Form.Immediate.WORD || kind == Form.Immediate.DISPLACEMENT)) {
            uses.add(new Use(token, opcode, offset));
            return 0;
        }
        return switch (kind) {
            case ABSENT -> 0;
            case WORD -> number(token, Long.MIN_VALUE, -1, "64 bits");
            case SHIFT_COUNT -> number(token, 0, 0xFF, "a shift count");
            case DISPLACEMENT -> number(token, Short.MIN_VALUE, Short.MAX_VALUE, "a 16-bit displacement");
        };
    }

    /** The token's value, or 0 after an error. {@code max} is unsigned. */
    private long number(Token token, long min, long max, String field) {
        if (token.isImplicitRegister()) {
            error(token, "cannot be an operand", "ac and ip are never written: 'cpy r0' sets ac, 'xchg r0' reads it");
            return 0;
        }
        if (!token.isNumber()) {
            error(
                    token,
                    "is not a number",
                    token.isLabel() || token.looksLikeRegister()
                            ? "only a number can stand for " + field
                            : "write a number as 42, -7, 0x2a or 0b101, and a register as r0, with nothing around it");
            return 0;
        }
        OptionalLong value = token.within(min, max);
        if (value.isEmpty()) {
            error(token, "does not fit in " + field, "use a value from " + min + " to " + Long.toUnsignedString(max));
        }
        return value.orElse(0);
    }

    private void resolve(Use use) {
        Form form = use.opcode.form();
        Long label = labels.get(use.name.text());
        long value = label == null ? function(use) : form == Form.REL ? distance(use, label) : label;
        put(use.offset + form.size - form.immediate.bytes, value, form.immediate.bytes);
    }

    private long distance(Use use, long target) {
        long distance = target - use.offset;
        if (distance != (short) distance) {
            error(
                    use.name,
                    "is " + distance + " bytes away, too far for a relative jump",
                    "'gr' and 'jrz' reach from -32768 to 32767; 'go' and 'jz' reach everywhere");
        }
        return distance;
    }

    private long function(Use use) {
        String name = use.name.text();
        OptionalLong function = use.opcode.form() == Form.REL ? OptionalLong.empty() : host.function(name);
        if (function.isEmpty()) {
            boolean isCall = use.opcode.meaning() instanceof Meaning.Call;
            diagnostics.error(
                    use.name.span(),
                    "undefined " + (isCall ? "function " : "label ") + Words.quote(name),
                    diagnostics.isFull() ? "" : helpForName(name, isCall));
        } else if (use.opcode.meaning() instanceof Meaning.Jump) {
            diagnostics.warning(
                    use.name.span(),
                    Words.quote(name) + " is no label, so this jumps to the value of the function of that name",
                    "define the label, or call the function with 'ecall'");
        }
        return function.orElse(0);
    }

    private String helpForName(String name, boolean isCall) {
        if (isCall) {
            return Suggestions.didYouMean(name, host.wellKnownFunctions(), host.whereFunctionsAre());
        }
        String define = "define it at the start of a line, with ':' after it";
        return labels.size() > Suggestions.MAX_LABELS ? define : Suggestions.didYouMean(name, labels.keySet(), define);
    }

    private void emit(long value, int bytes) {
        if (length + bytes > code.length) {
            code = Arrays.copyOf(code, 2 * code.length);
        }
        put(length, value, bytes);
        length += bytes;
    }

    private void put(int offset, long value, int bytes) {
        for (int i = 0; i < bytes; i++) {
            code[offset + i] = (byte) (value >>> (8 * i));
        }
    }

    private void error(Token token, String complaint, String help) {
        diagnostics.error(token.span(), Words.quote(token.text()) + " " + complaint, help);
    }
}
