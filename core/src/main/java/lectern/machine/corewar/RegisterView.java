package lectern.machine.corewar;

import java.util.ArrayList;
import java.util.List;
import lectern.machine.Register;
import lectern.machine.Register.Role;

/**
 * The registers that the tools see: for each player, those of the process that moves next. The first player's have
 * their plain names, and the others' are {@code p1.r0} and so on. A register's index is its player's number times
 * {@link #PER_PLAYER}, plus its slot.
 */
final class RegisterView {
    static final int PC = 0;
    static final int Z = 1;
    static final int SP = 2;

    /** From here on, the slots are the words of the context. */
    static final int R0 = 3;

    static final int STACK = R0 + Contexts.REGISTERS;
    static final int PER_PLAYER = R0 + Contexts.WORDS;

    private RegisterView() {}

    static String prefix(int player) {
        return player == 0 ? "" : "p" + player + ".";
    }

    static List<Register> list(int players) {
        List<Register> all = new ArrayList<>();
        for (int player = 0; player < players; player++) {
            String prefix = prefix(player);
            all.add(new Register(prefix + "pc", Core.ADDRESS_BITS, false, Role.PROGRAM_COUNTER));
            all.add(new Register(prefix + "Z", 1, false, Role.FLAG));
            all.add(new Register(
                    prefix + "sp", Integer.numberOfTrailingZeros(Contexts.STACK_WORDS), false, Role.GENERAL));
            for (int slot = R0; slot < PER_PLAYER; slot++) {
                String name = slot < STACK ? "r" + (slot - R0) : "s" + (slot - STACK);
                all.add(new Register(prefix + name, Integer.SIZE, true, Role.GENERAL));
            }
        }
        return List.copyOf(all);
    }

    static int read(Player player, int slot) {
        long process = player.queue.front;
        return switch (slot) {
            case PC -> Processes.pc(process);
            case Z -> Processes.z(process) ? 1 : 0;
            case SP -> Processes.sp(process);
            default -> player.contexts.get(process, slot - R0);
        };
    }

    /** The player must be alive. */
    static void write(Player player, int slot, int value) {
        long process = player.queue.front;
        player.queue.front = switch (slot) {
            case PC -> Processes.jump(process, value - Processes.pc(process));
            case Z -> Processes.withZ(process, (value & 1) != 0);
            case SP -> Processes.withSp(process, value);
            default -> player.contexts.set(process, slot - R0, value);
        };
    }
}
