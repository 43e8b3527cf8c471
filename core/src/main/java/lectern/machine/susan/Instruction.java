package lectern.machine.susan;

import lectern.source.Span;

/** An instruction with the values of its operands in order, as the tokens give them. An absent one is 0. */
record Instruction(Opcode opcode, int first, int second, Span span) {
    Shape shape() {
        return Shape.values()[first];
    }

    /** The instruction in its usual spelling. */
    String text() {
        StringBuilder text = new StringBuilder(opcode.name());
        int value = first;
        for (Token.Kind kind : opcode.operands) {
            switch (kind) {
                case REG -> text.append(" r").append(value);
                case INT -> text.append(' ').append(value);
                case SHAPE -> text.append(" $").append(shape().word());
                case COMMA -> text.append(',');
                case MNEMONIC, EOF, ERROR -> throw new IllegalStateException(kind + " is no operand");
            }
            value = second;
        }
        return text.toString();
    }
}
