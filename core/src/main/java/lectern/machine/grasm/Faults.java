package lectern.machine.grasm;

import java.util.OptionalLong;
import lectern.machine.SourceMap;
import lectern.machine.Stop;
import lectern.machine.grasm.Fetched.CutShort;
import lectern.machine.grasm.Fetched.Instruction;
import lectern.machine.grasm.Fetched.UnknownOpcode;
import lectern.source.Numbers;
import lectern.source.Words;

/** Says why no instruction can be executed at an offset of a program. */
final class Faults {
    private final GrasmProgram program;

    Faults(GrasmProgram program) {
        this.program = program;
    }

    /** The status of a fault at this offset. */
    Status status(long ip) {
        return program.contains(ip) && !(program.fetch(ip) instanceof Instruction)
                ? Status.INVALID_INSTRUCTION
                : Status.OUT_OF_RANGE;
    }

    Stop.Faulted at(long ip) {
        if (!program.contains(ip)) {
            return outside(ip);
        }
        String where = " at offset " + Numbers.hex(ip);
        String reason = switch (program.fetch(ip)) {
            case UnknownOpcode _ -> "unknown opcode 0x%02x".formatted(program.code()[(int) ip]) + where;
            case CutShort(Opcode opcode, int size) ->
                "'%s'%s is cut short: it takes %s bytes, but the program ends after %s"
                        .formatted(opcode.notation(), where, opcode.form().size, size);
            case Instruction instruction ->
                "'%s'%s names r%s, but the registers are r0 to r7"
                        .formatted(instruction.text(), where, instruction.highestRegister());
        };
        boolean inside = program.sourceMap()
                .statementAt(ip)
                .filter(statement -> statement.isInstruction() && statement.address() != ip)
                .isPresent();
        String help = inside
                ? "a jump landed inside this instruction" + jumpTo(ip)
                : "if these bytes are not meant as an instruction, look for a missing 'stop' or a wrong jump";
        return status(ip).fault(ip, reason, help);
    }

    private Stop.Faulted outside(long ip) {
        int length = program.code().length;
        if (length == 0) {
            return status(ip).fault(ip, "the program is empty", "the shortest program is 'stop'");
        }
        if (ip == length) {
            return status(ip).fault(ip, "the program ran past its last instruction", "end it with 'stop'");
        }
        return status(ip)
                .fault(
                        ip,
                        "ip = " + Numbers.hex(ip) + " is outside the program, which has " + Words.count(length, "byte"),
                        "a jump or a start value led there" + jumpTo(ip));
    }

    /** The machine does not record where it came from, but the source may show the culprit. */
    private String jumpTo(long ip) {
        for (SourceMap.Statement statement : program.sourceMap().statements()) {
            if (statement.isInstruction()
                    && program.fetch(statement.address()) instanceof Instruction instruction
                    && instruction.target().equals(OptionalLong.of(ip))) {
                return "; see " + Words.quote(statement.span().text()) + " on line "
                        + statement.span().line();
            }
        }
        return "";
    }
}
