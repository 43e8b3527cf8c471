package lectern.machine.ulm.isa.c;

import lectern.engine.Effect;
import lectern.machine.Stop;
import lectern.source.Numbers;

/** The faults of a running ULM, and their wording. Each takes one number as its detail. */
public enum Fault implements Effect.Complaint {
    DIVISION_BY_ZERO,
    NO_SUCH_REGISTER,
    NO_SUCH_FLAG,
    BAD_SIZE,
    MISALIGNED_JUMP;

    @Override
    public Stop.Faulted at(long pc, long detail) {
        String where = " at address " + Numbers.hex(pc);
        String number = Long.toUnsignedString(detail);
        return switch (this) {
            case DIVISION_BY_ZERO ->
                new Stop.Faulted(pc, "division by zero" + where, "test the divisor before you divide");
            case NO_SUCH_REGISTER ->
                new Stop.Faulted(
                        pc,
                        "the instruction" + where + " uses the register %" + number + ", but the last one is %"
                                + (Hardware.REGISTERS - 1),
                        "some instructions also use the registers after the one they name; choose a lower one");
            case NO_SUCH_FLAG ->
                new Stop.Faulted(
                        pc,
                        "the instruction" + where + " uses ulm_statusReg[" + detail + "]",
                        "the flags have the indexes 0 to 3; check the operands, and the code in the ISA file");
            case BAD_SIZE ->
                new Stop.Faulted(
                        pc,
                        "the instruction" + where + " accesses " + number + " bytes of memory at once",
                        "the size must be 1, 2, 4 or 8; check the operands, and the code in the ISA file");
            case MISALIGNED_JUMP ->
                new Stop.Faulted(
                        pc,
                        "the program jumped to " + Numbers.hex(pc) + ", where no instruction can start",
                        "an instruction's address is a multiple of 4; was a return address overwritten?",
                        badAlignment(pc, pc, Hardware.INSTRUCTION_BYTES));
        };
    }

    public static Stop.Faulted misaligned(long pc, long address, int size) {
        return new Stop.Faulted(
                pc,
                size + " bytes are accessed at " + Numbers.hex(address) + ", which is not a multiple of " + size,
                "put .align " + size + " before the data's label, and keep offsets and the stack pointer multiples of "
                        + size,
                badAlignment(pc, address, size));
    }

    public static Stop.Faulted undefinedOpcode(long pc, long opcode, int word) {
        return new Stop.Faulted(
                pc,
                "the opcode 0x%02X at address %s is not defined".formatted(opcode, Numbers.hex(pc)),
                word == 0
                        ? "the program ran into empty memory; is a halt missing, or did a jump go astray?"
                        : "the program ran into data, or it was assembled for another ISA",
                "Opcode 0x%02X not defined in instruction set.\nInstr 0x%08X\nInstr Ptr 0x%016X"
                        .formatted(opcode, word, pc));
    }

    private static String badAlignment(long pc, long address, int size) {
        return "%%IP: 0x%016x\nbad alignment: addr = 0x%016x, size = %s".formatted(pc, address, size);
    }
}
