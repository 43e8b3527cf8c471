package lectern.machine.corewar;

/**
 * Tells whether a turn wrote one register of the {@link RegisterView}. When a player has several processes, the turn
 * brings another to the front, and the register then counts as written if it shows another value.
 */
final class RegisterWatch {
    private final Core core;
    private final Player player;
    private final int slot;
    private int before;
    private boolean isTarget;

    RegisterWatch(Battle battle, int index) {
        this.core = battle.core();
        this.player = battle.player(index / RegisterView.PER_PLAYER);
        this.slot = index % RegisterView.PER_PLAYER;
    }

    void beforeTurn() {
        before = RegisterView.read(player, slot);
        isTarget = player.queue.size() == 1 && (Move.slotsWritten(core, player) >> slot & 1) != 0;
    }

    boolean wasWritten() {
        return slot != RegisterView.PC && (isTarget || RegisterView.read(player, slot) != before);
    }
}
