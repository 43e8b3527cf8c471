package lectern.web;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import lectern.machine.AddressSpace;
import lectern.machine.BitField;
import lectern.machine.Disassembly;
import lectern.machine.Execution;
import lectern.machine.Location;
import lectern.machine.Program;
import lectern.machine.Reference;
import lectern.machine.SourceMap.Statement;

/** What each source line became: its address, its bytes and its entry in the instruction table. */
final class Listing {
    /** Longer data is cut short, with an ellipsis. */
    private static final int MAX_CELLS = 4;

    /** The index of the entry is -1 for data. */
    record Row(int line, String address, String bytes, int entry) {}

    record OfFile(String file, List<Row> lines) {}

    private final Execution execution;
    private final Reference reference;
    private final Map<String, List<Integer>> entriesByMnemonic = new HashMap<>();
    private final Map<String, Map<Integer, Row>> rowsByFile = new LinkedHashMap<>();
    private final RegisterNames registerNames;
    private final boolean isByteCode;

    /** The execution must not have taken a step. */
    Listing(Program program, Execution execution, Reference reference) {
        this.execution = execution;
        this.reference = reference;
        for (int i = 0; i < reference.entries().size(); i++) {
            for (String notation : reference.entries().get(i).notations()) {
                entriesByMnemonic
                        .computeIfAbsent(Language.mnemonicOf(notation), _ -> new ArrayList<>())
                        .add(i);
            }
        }
        List<Statement> statements = program.sourceMap().statements();
        int addressBits = addressBits(statements);
        isByteCode = !execution.memory().holdsCode() && statements.stream().allMatch(this::takesAnAddressPerByte);
        registerNames = new RegisterNames(reference.registerPattern());
        for (Statement statement : statements) {
            Optional<Disassembly> instruction =
                    statement.isInstruction() ? execution.instructionAt(statement.address()) : Optional.empty();
            instruction.ifPresent(present -> registerNames.note(statement.span().text(), present.text()));
            Row row = new Row(
                    statement.span().line(),
                    addressOf(statement, addressBits),
                    bytesOf(statement, instruction),
                    instruction.map(this::entryOf).orElse(-1));
            rowsByFile
                    .computeIfAbsent(statement.span().source().name(), _ -> new TreeMap<>())
                    .merge(row.line, row, Listing::joined);
        }
    }

    /** How wide to write the addresses of a program's statements, so that all are alike. */
    private int addressBits(List<Statement> statements) {
        long last = statements.isEmpty() ? 0 : statements.getLast().address();
        int usual = execution.memory().holdsCode() ? Math.min(execution.memory().addressBits(), Short.SIZE) : Byte.SIZE;
        return Math.max(usual, Long.SIZE - Long.numberOfLeadingZeros(last));
    }

    /** Without any memory, addresses merely count instructions, and programs give them in decimal. */
    private String addressOf(Statement statement, int bits) {
        return execution.memory().addressBits() == 0
                ? Long.toString(statement.address())
                : Value.hex(statement.address(), bits);
    }

    private static Row joined(Row first, Row later) {
        String bytes = first.bytes.endsWith("…") || later.bytes.isEmpty() ? first.bytes : first.bytes + " …";
        return new Row(first.line, first.address, bytes, first.entry);
    }

    private String bytesOf(Statement statement, Optional<Disassembly> instruction) {
        AddressSpace memory = execution.memory();
        if (!memory.holdsCode()) {
            return instruction.map(present -> packed(present.fields())).orElse("");
        }
        long shown = statement.isInstruction() ? statement.size() : Math.min(statement.size(), MAX_CELLS);
        List<String> cells = new ArrayList<>();
        for (long i = 0; i < shown; i++) {
            cells.add(Value.hex(execution.read(new Location.InMemory(statement.address() + i)), memory.cellBits()));
        }
        return String.join(" ", cells) + (shown < statement.size() ? " …" : "");
    }

    /**
     * Code that is kept outside memory is put together from its fields: as bytes where it has them, or else as bits.
     */
    private String packed(List<BitField> fields) {
        if (!isByteCode) {
            return String.join(" ", Field.of(fields).stream().map(Field::bits).toList());
        }
        StringBuilder hex = new StringBuilder();
        long pending = 0;
        int pendingBits = 0;
        for (BitField field : fields) {
            pending = pending << field.width() | Field.bitsOf(field);
            pendingBits += field.width();
            if (pendingBits % Byte.SIZE == 0) {
                boolean isReversed =
                        field.width() == pendingBits && !execution.memory().bigEndian();
                long stored = isReversed ? Long.reverseBytes(pending) >>> (Long.SIZE - pendingBits) : pending;
                hex.append(hex.isEmpty() ? "" : " ").append(Value.hex(stored, pendingBits));
                pending = 0;
                pendingBits = 0;
            }
        }
        return hex.toString();
    }

    private boolean takesAnAddressPerByte(Statement statement) {
        return !statement.isInstruction()
                || execution.instructionAt(statement.address()).stream()
                                .flatMap(instruction -> instruction.fields().stream())
                                .mapToInt(BitField::width)
                                .sum()
                        == statement.size() * Byte.SIZE;
    }

    private int entryOf(Disassembly instruction) {
        for (int index : entriesByMnemonic.getOrDefault(Language.mnemonicOf(instruction.text()), List.of())) {
            List<BitField> pattern = reference.entries().get(index).fields();
            if (pattern.stream()
                    .allMatch(field -> field.value().isEmpty()
                            || field.name().isEmpty()
                            || instruction.fields().contains(field))) {
                return index;
            }
        }
        return -1;
    }

    List<OfFile> files() {
        return rowsByFile.entrySet().stream()
                .map(file ->
                        new OfFile(file.getKey(), List.copyOf(file.getValue().values())))
                .toList();
    }

    RegisterNames registerNames() {
        return registerNames;
    }
}
