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

    /** From here on, the slots are the registers and the stack. */
    static final int R0 = 3;

    static final int STACK = R0 + Contexts.REGISTERS;
    static final int PER_PLAYER = STACK + Contexts.STACK_WORDS;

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

    private static int placeOf(int slot) {
        return slot == SP ? Contexts.SP : slot - R0;
    }

    static int read(Battle battle, int index) {
        Player player = battle.player(index / PER_PLAYER);
        return switch (index % PER_PLAYER) {
            case PC -> player.pc;
            case Z -> player.state & Contexts.Z;
            default -> battle.contexts().get(player.state, placeOf(index % PER_PLAYER));
        };
    }

    /** Gives false for a dead player, whose registers stay as it left them. */
    static boolean write(Battle battle, int index, int value) {
        Player player = battle.player(index / PER_PLAYER);
        if (!player.isAlive()) {
            return false;
        }
        int slot = index % PER_PLAYER;
        switch (slot) {
            case PC -> player.pc = Core.wrap(value);
            case Z -> player.state = Contexts.withZ(player.state, (value & 1) != 0);
            default ->
                player.state = battle.contexts()
                        .set(player.state, placeOf(slot), slot == SP ? value & (Contexts.STACK_WORDS - 1) : value);
        }
        return true;
    }
}
