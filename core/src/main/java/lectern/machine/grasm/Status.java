package lectern.machine.grasm;

import lectern.machine.Stop;

/** What {@code grasm_interpreter} returns. */
enum Status {
    STOPPED(0),
    /** An unknown opcode, or an instruction that is cut short. */
    INVALID_INSTRUCTION(-1),
    /** An {@code ip}, a register number, a function or an address that does not exist. */
    OUT_OF_RANGE(-2);

    final int code;

    Status(int code) {
        this.code = code;
    }

    Stop.Faulted fault(long pc, String reason, String help) {
        return new Stop.Faulted(pc, reason + " (status " + code + ")", help);
    }
}
