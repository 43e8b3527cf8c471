package lectern.machine.ulm.isa;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import lectern.engine.Architecture;
import lectern.machine.Reference;
import lectern.source.Diagnostics;
import lectern.source.InputFile;
import lectern.source.Resources;
import lectern.source.Source;

/**
 * The instruction set of one ULM, as an ISA file describes it. The assembler, the disassembler, the engine and the
 * manual all work from this. It never changes, so threads may share it.
 */
public final class Isa {
    private static final String BUNDLED = "ulm.isa";

    private final String fileName;
    private final List<Format> formats;
    private final List<Instruction> instructions;
    private final List<Topic> topics;
    private final Map<Long, Instruction> byOpcode = new HashMap<>();
    private final Map<String, List<NotationLine>> byMnemonic = new LinkedHashMap<>();

    Isa(String fileName, List<Format> formats, List<Instruction> instructions, List<Topic> topics) {
        this.fileName = fileName;
        this.formats = formats;
        this.instructions = List.copyOf(instructions);
        this.topics = List.copyOf(topics);
        for (Instruction instruction : instructions) {
            byOpcode.put(instruction.opcode(), instruction);
            for (NotationLine line : instruction.notationLines()) {
                byMnemonic
                        .computeIfAbsent(line.mnemonic, _ -> new ArrayList<>(2))
                        .add(line);
            }
        }
    }

    /** The ISA of the ULM's manual. */
    public static Isa bundled() {
        return Bundled.ISA;
    }

    /** Holds the bundled ISA, so that it is read only if it is needed. */
    private static final class Bundled {
        static final Isa ISA = new IsaParser(Source.of(BUNDLED, bundledText()), new Diagnostics(), false).parse();
    }

    /** The text of the bundled ISA file. */
    public static String bundledText() {
        return Resources.text(Isa.class, BUNDLED);
    }

    /** Reads an ISA file and checks all of it. Gives nothing if it has errors. */
    public static Optional<Isa> load(InputFile file, Diagnostics diagnostics) {
        int errors = diagnostics.errorCount();
        Optional<Source> source = Source.decode(file, diagnostics);
        if (source.isEmpty()) {
            return Optional.empty();
        }
        Isa isa = new IsaParser(source.get(), diagnostics, true).parse();
        for (Instruction instruction : isa.instructions) {
            instruction.parseCode(diagnostics);
        }
        if (diagnostics.errorCount() == errors && isa.instructions.isEmpty()) {
            diagnostics.error(
                    file.name(),
                    "this ISA file defines no instruction",
                    "an instruction is a line like 0x01 R, then its notations and its code");
        }
        return diagnostics.errorCount() == errors ? Optional.of(isa) : Optional.empty();
    }

    /** The name of the file that this was read from. */
    public String fileName() {
        return fileName;
    }

    /** In the order of the file. */
    public List<Instruction> instructions() {
        return instructions;
    }

    /** The field that holds the opcode, which is the same in all formats. */
    public Field opcodeField() {
        return formats.getFirst().opcode();
    }

    public Optional<Instruction> withOpcode(long opcode) {
        return Optional.ofNullable(byOpcode.get(opcode));
    }

    /** The instruction that a word is one of; nothing if its opcode is not defined. */
    public Optional<Instruction> instructionOf(int word) {
        return withOpcode(opcodeField().extract(word));
    }

    public Set<String> mnemonics() {
        return Collections.unmodifiableSet(byMnemonic.keySet());
    }

    /** The notations of a mnemonic in the order of the file; none if it is unknown. */
    public List<Notation> notations(String mnemonic) {
        return NotationLine.notationsOf(byMnemonic.getOrDefault(mnemonic, List.of()));
    }

    /** What the engine needs to run one program. */
    public Architecture newArchitecture() {
        return new UlmArchitecture(this);
    }

    /** Every opcode, described for people. */
    public List<Reference.Entry> entries() {
        return Entries.of(this);
    }

    /** Reports what is allowed in an ISA file but probably not what its author meant. */
    public void warnings(Diagnostics diagnostics) {
        AuthorWarnings.report(this, diagnostics);
    }

    List<Format> formats() {
        return formats;
    }

    List<Topic> topics() {
        return topics;
    }

    /** In upper case and with at least so many digits, as ISA files and the original tools write numbers. */
    static String hex(long value, int digits) {
        String hex = Long.toHexString(value).toUpperCase(Locale.ROOT);
        return "0x" + "0".repeat(Math.max(0, digits - hex.length())) + hex;
    }
}
