package lectern.machine.grasm.exercise;

import java.util.Arrays;
import java.util.List;
import lectern.engine.Operator;
import lectern.machine.grasm.Meaning;
import lectern.machine.grasm.Meaning.Operand;
import lectern.machine.grasm.Opcode;

/** A row of the instruction table, seen by what its operands are for. */
record Shape(Opcode row) {
    static final List<Shape> ALL = Opcode.TABLE.stream().map(Shape::new).toList();

    /** What an operand's value is used as. */
    enum Use {
        NUMBER,
        COUNT,
        ADDRESS,
        TARGET,
        FUNCTION
    }

    /** Such as {@code add rX imm}. */
    String name() {
        return row.notation();
    }

    int size() {
        return row.form().size;
    }

    int registers() {
        return row.form().registers;
    }

    /** In the order in which they are written. */
    List<Operand> operands() {
        return Arrays.stream(name().split(" "))
                .skip(1)
                .map(word -> switch (word) {
                    case "rX" -> Operand.X;
                    case "rY" -> Operand.Y;
                    case "rel" -> Operand.RELATIVE;
                    default -> Operand.N;
                })
                .toList();
    }

    static boolean isRegister(Operand operand) {
        return operand == Operand.X || operand == Operand.Y;
    }

    Use useOf(Operand operand) {
        return switch (row.meaning()) {
            case Meaning.Load load when load.address() == operand -> Use.ADDRESS;
            case Meaning.Store store when store.address() == operand -> Use.ADDRESS;
            case Meaning.Compute compute when compute.right() == operand && isShift(compute.operator()) -> Use.COUNT;
            case Meaning.Jump _ -> Use.TARGET;
            case Meaning.Call _ -> Use.FUNCTION;
            default -> Use.NUMBER;
        };
    }

    private static boolean isShift(Operator operator) {
        return operator == Operator.SHIFT_LEFT || operator == Operator.SHIFT_RIGHT;
    }

    boolean has(Use use) {
        return operands().stream().anyMatch(operand -> useOf(operand) == use);
    }

    boolean isRelative() {
        return operands().contains(Operand.RELATIVE);
    }

    List<String> traits() {
        String mnemonic = row.mnemonic();
        String kind = has(Use.COUNT) ? "shifts" : has(Use.ADDRESS) ? "ld and st" : mnemonic;
        return List.of(mnemonic, kind, "the form" + name().substring(mnemonic.length()));
    }
}
