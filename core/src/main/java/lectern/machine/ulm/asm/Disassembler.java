package lectern.machine.ulm.asm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.LongFunction;
import lectern.machine.ulm.isa.Field;
import lectern.machine.ulm.isa.Instruction;
import lectern.machine.ulm.isa.Isa;
import lectern.machine.ulm.isa.Notation;
import lectern.machine.ulm.object.Fixup;
import lectern.machine.ulm.object.ObjectFile;
import lectern.machine.ulm.object.Section;
import lectern.machine.ulm.object.Segment;
import lectern.machine.ulm.object.Value;
import lectern.source.Diagnostics;

/**
 * Turns an object back into source that assembles to the same bytes, symbols and fixups, for any ISA. First it finds
 * the statements that refer to something: instructions, and data with fixups. Once that has named all their targets, it
 * writes them out with the labels and the plain bytes between them.
 */
public final class Disassembler {
    private static final String INDENT = "        ";
    private static final int COMMENT_COLUMN = 40;
    private static final HexFormat BYTES = HexFormat.ofDelimiter(" ").withUpperCase();

    private record Statement(int size, String text) {}

    private final Isa isa;
    private final ObjectFile object;
    private final Diagnostics diagnostics;
    private final Labels labels;
    private final StringBuilder out = new StringBuilder();

    private Disassembler(Isa isa, ObjectFile object, Diagnostics diagnostics) {
        this.isa = isa;
        this.object = object;
        this.diagnostics = diagnostics;
        this.labels = new Labels(object);
    }

    /** A fixup that no statement can make is left out, with a warning. */
    public static String disassemble(Isa isa, ObjectFile object, Diagnostics diagnostics) {
        Disassembler disassembler = new Disassembler(isa, object, diagnostics);
        List<NavigableMap<Long, Statement>> statements =
                Segment.ALL.stream().map(disassembler::findStatements).toList();
        disassembler.labels.declarations().forEach(disassembler::line);
        for (Segment segment : Segment.ALL) {
            disassembler.write(segment, statements.get(segment.ordinal()));
        }
        return disassembler.out.toString();
    }

    /** One word for display, with a label in place of a jump distance for which {@code labelAt} gives one. */
    public static String ofWord(Isa isa, int word, LongFunction<Optional<String>> labelAt) {
        return isa.instructionOf(word)
                .flatMap(instruction -> instruction.notationFor(word))
                .map(notation -> notation.text(field -> Optional.of(field)
                        .filter(jump -> jump.kind() == Field.Kind.JUMP)
                        .flatMap(jump -> labelAt.apply(jump.extract(word)))
                        .orElse(Long.toString(field.extract(word)))))
                .orElseGet(() -> PlainData.number(Instruction.BYTES, word));
    }

    private NavigableMap<Long, Statement> findStatements(Segment segment) {
        NavigableMap<Long, List<Fixup>> fixups = new TreeMap<>();
        for (Fixup fixup : object.fixups()) {
            if (fixup.segment() == segment) {
                fixups.computeIfAbsent(fixup.offset(), _ -> new ArrayList<>()).add(fixup);
            }
        }
        NavigableMap<Long, Statement> statements = new TreeMap<>();
        long end = 0;
        for (Map.Entry<Long, List<Fixup>> entry : fixups.entrySet()) {
            long offset = entry.getKey();
            List<Fixup> here = entry.getValue();
            Optional<Statement> statement = offset < end || !here.stream().allMatch(Disassembler::hasValidName)
                    ? Optional.empty()
                    : datum(here).or(() -> instruction(segment, offset, here));
            if (statement.isPresent()) {
                statements.put(offset, statement.get());
                end = offset + statement.get().size;
            } else {
                diagnostics.warning(
                        here.getFirst().span(),
                        "no statement can make this fixup, so the listing has only the bytes",
                        "if the object was made for another ISA, name that with --isa FILE");
            }
        }
        if (segment == Segment.TEXT) {
            findInstructions(statements);
        }
        return statements;
    }

    private static boolean hasValidName(Fixup fixup) {
        return !(fixup.target().whole() instanceof Value.External external) || Lexer.isName(external.name());
    }

    /** Zero words are taken for data even where they are an instruction, if there are several in a row. */
    private void findInstructions(NavigableMap<Long, Statement> statements) {
        Section text = object.text();
        for (long offset = 0; offset + Instruction.BYTES <= text.size(); offset += Instruction.BYTES) {
            Map.Entry<Long, Statement> before = statements.lowerEntry(offset + Instruction.BYTES);
            boolean isFree = before == null || before.getKey() + before.getValue().size <= offset;
            boolean isAmongZeros = offset + Long.BYTES <= text.size() && PlainData.read(text, offset, Long.BYTES) == 0;
            if (isFree && !isAmongZeros) {
                long at = offset;
                instruction(Segment.TEXT, at, List.of()).ifPresent(statement -> statements.put(at, statement));
            }
        }
    }

    private Optional<Statement> datum(List<Fixup> fixups) {
        Fixup fixup = fixups.getFirst();
        int size = fixup.width() / Byte.SIZE;
        boolean isDatum = fixups.size() == 1
                && !fixup.isJump()
                && fixup.firstBit() == 0
                && List.of(Byte.SIZE, Short.SIZE, Integer.SIZE, Long.SIZE).contains(fixup.width())
                && PlainData.isAligned(object.section(fixup.segment()), fixup.offset(), size);
        return isDatum
                ? Optional.of(new Statement(size, Directive.storing(size).word + " " + labels.operand(fixup.target())))
                : Optional.empty();
    }

    private Optional<Statement> instruction(Segment segment, long offset, List<Fixup> fixups) {
        Section section = object.section(segment);
        if (offset + Instruction.BYTES > section.size() || !PlainData.isAligned(section, offset, Instruction.BYTES)) {
            return Optional.empty();
        }
        int word = (int) PlainData.read(section, offset, Instruction.BYTES);
        Optional<Instruction> instruction = isa.instructionOf(word);
        if (instruction.isEmpty()) {
            return Optional.empty();
        }
        Map<String, Value> targets = new HashMap<>();
        int needed = word & ~isa.opcodeField().mask();
        int fixed = 0;
        for (Field field : instruction.get().format().operands()) {
            boolean isJump = field.kind() == Field.Kind.JUMP;
            long target = offset + field.extract(word);
            if (isJump && target >= 0 && target <= section.size()) {
                targets.put(field.name(), new Value.Relative(segment, target));
            }
            for (Fixup fixup : fixups) {
                if (fixup.firstBit() == field.offset() && fixup.width() == field.width() && fixup.isJump() == isJump) {
                    targets.put(field.name(), fixup.target());
                    needed |= field.mask();
                    fixed++;
                }
            }
        }
        for (Notation notation : instruction.get().notations()) {
            if (fixed == fixups.size() && (needed & ~notation.operandMask()) == 0 && readsBack(notation, word)) {
                Function<Field, String> spelling = field -> Optional.ofNullable(targets.get(field.name()))
                        .map(labels::operand)
                        .orElseGet(() -> Long.toString(field.extract(word)));
                return Optional.of(new Statement(Instruction.BYTES, notation.text(spelling)));
            }
        }
        return Optional.empty();
    }

    /** An ISA may have notations that the assembler never picks, such as {@code a %b}, so it is asked. */
    private boolean readsBack(Notation notation, int word) {
        String text = notation.text(field -> Long.toString(field.extract(word)));
        return Directive.named(notation.mnemonic()) == null
                && Match.ofText(text, isa)
                        .filter(match -> match.notation().span().start()
                                == notation.span().start())
                        .isPresent();
    }

    private void write(Segment segment, NavigableMap<Long, Statement> statements) {
        Section section = object.section(segment);
        NavigableMap<Long, List<String>> unplaced = new TreeMap<>(labels.in(segment));
        long usualAlignment = segment == Segment.TEXT ? Instruction.BYTES : 1;
        if (section.size() == 0 && section.alignment() <= usualAlignment && unplaced.isEmpty()) {
            return;
        }
        out.append(out.isEmpty() ? "" : "\n");
        line("." + segment.word());
        if (section.alignment() > usualAlignment) {
            line(Directive.ALIGN.word + " " + section.alignment());
        }
        int top = out.length();
        boolean startIsNamed = unplaced.containsKey(0L);
        for (long offset = 0; ; ) {
            for (String name : Optional.ofNullable(unplaced.remove(offset)).orElse(List.of())) {
                out.append(name).append(":\n");
            }
            if (offset == section.size()) {
                break;
            }
            Statement statement = statements.get(offset);
            if (statement == null) {
                long limit = Math.min(nextAfter(offset, statements, section), nextAfter(offset, unplaced, section));
                writePlain(segment, offset, limit);
                offset = limit;
            } else {
                line(statement.text, segment, offset, statement.size);
                offset += statement.size;
            }
        }
        if (!unplaced.isEmpty()) {
            String start = labels.of(new Value.Relative(segment, 0));
            out.insert(top, startIsNamed ? "" : start + ":\n");
            unplaced.forEach((offset, names) ->
                    names.forEach(name -> line(Directive.EQU.word + " " + name + ", " + start + " + " + offset)));
        }
    }

    private static long nextAfter(long offset, NavigableMap<Long, ?> places, Section section) {
        Long next = places.higherKey(offset);
        return next == null ? section.size() : Math.min(next, section.size());
    }

    private void writePlain(Segment segment, long from, long limit) {
        List<PlainData> statements = segment == Segment.BSS
                ? List.of(PlainData.zeros(limit - from))
                : PlainData.between(object.section(segment), (int) from, (int) limit);
        long offset = from;
        for (PlainData data : statements) {
            line(data.text(), segment, offset, 0);
            offset += data.size();
        }
    }

    private void line(String statement) {
        out.append(INDENT).append(statement).append('\n');
    }

    /** A statement, with its address and so many of its bytes as a comment. */
    private void line(String statement, Segment segment, long offset, int shown) {
        out.append(INDENT).append(statement);
        out.repeat(' ', Math.max(1, COMMENT_COLUMN - INDENT.length() - statement.length()));
        out.append("# 0x%04X".formatted(object.layout().start(segment) + offset));
        if (shown > 0) {
            out.append(": ")
                    .append(BYTES.formatHex(object.section(segment).bytes(), (int) offset, (int) offset + shown));
        }
        out.append('\n');
    }
}
