package lectern.machine.x2017;

import java.util.ArrayList;
import java.util.List;
import lectern.source.Words;

/** The words for all that can go wrong with a well-formed program. The assembler's warnings use them too. */
record Fault(String reason, String help) {
    static final Fault NO_ENTRY =
            new Fault("no function has the label 0", "a program starts in FUNC LABEL 0, wherever that is in the file");

    static final Fault NO_FINAL_RET =
            new Fault("the function does not end in RET", "add a RET; running past the last instruction is a fault");

    /** Of a long chain of calls, this many different ones are shown at either end. */
    private static final int CALLS_AT_EACH_END = 6;

    /** {@code first} is the place of the earlier function, or nothing. */
    static Fault repeatedLabel(int label, String first) {
        return new Fault(
                "two functions have the label " + label,
                (first.isEmpty() ? "" : "the first is at " + first + "; ") + "each needs a label of its own");
    }

    static Fault absentLabel(int label) {
        return new Fault(
                "no function has the label " + label,
                label < Function.LABELS
                        ? "add FUNC LABEL " + label + ", or call another function"
                        : "labels go from 0 to " + (Function.LABELS - 1));
    }

    static Fault misuse(Instruction instruction) {
        int position = instruction.misusedOperand();
        Opcode opcode = instruction.opcode();
        Operand operand = instruction.operands().get(position);
        if (instruction.allows(position)) {
            return new Fault(
                    "register " + operand.value() + " is reserved for the emulator",
                    "use registers 0 to 3, or keep the value in a symbol such as STK A");
        }
        String which = opcode.operandCount() == 1 ? "" : position == 0 ? "first " : "second ";
        boolean wantsRegister = opcode.allowed.get(position).equals(List.of(OperandType.REG));
        return new Fault(
                "the " + which + "operand of " + opcode + " must be " + opcode.allowedAt(position) + ", not "
                        + operand.type(),
                wantsRegister ? "MOV the value into a register first" : "write it as in " + opcode.example());
    }

    /** {@code last} is the instruction of this function that led to the PC. */
    static Fault outside(Function function, int pc, Instruction last) {
        if (pc == function.size() && !last.isJump()) {
            return new Fault("ran past the end of function " + function.label, "end the function with RET");
        }
        return new Fault(
                "jumped to instruction " + pc + ", but function " + function.label + " has only "
                        + Words.count(function.size(), "instruction"),
                "register 7 counts from 0 in each function, and reads as the index of the next instruction");
    }

    static Fault linkWrite(int address, Function owner) {
        return new Fault(
                "cannot write to address " + address + ": it is a link byte of a frame of function " + owner.label,
                "link bytes say where RET goes; take the address of a symbol with REF before writing through PTR");
    }

    /** {@code calls} has a line for each frame, the outermost first. */
    static Fault overflow(Function callee, int free, List<String> calls) {
        return new Fault(
                "stack overflow: a frame of function " + callee.label + " takes " + callee.frameSize() + " bytes, but "
                        + free + " of " + State.RAM_BYTES + " are free",
                "look for recursion that does not end; the " + calls.size() + " calls under way, outermost first:\n"
                        + String.join("\n", shortened(calls)));
    }

    private static List<String> shortened(List<String> calls) {
        List<String> lines = new ArrayList<>();
        for (int start = 0, end = 0; start < calls.size(); start = end) {
            while (end < calls.size() && calls.get(end).equals(calls.get(start))) {
                end++;
            }
            lines.add("  " + calls.get(start) + (end - start > 1 ? "  (" + (end - start) + " times)" : ""));
        }
        if (lines.size() > 2 * CALLS_AT_EACH_END + 1) {
            lines.subList(CALLS_AT_EACH_END, lines.size() - CALLS_AT_EACH_END).clear();
            lines.add(CALLS_AT_EACH_END, "  ...");
        }
        return lines;
    }
}
