package lectern.machine.corewar;

/**
 * Tells whether a turn wrote one register of the {@link RegisterView}. When a player has several processes, the turn
 * brings another to the front, and the register then counts as written if it shows another value.
 */
final class RegisterWatch {
    private final Battle battle;
    private final int index;
    private int before;
    private boolean isTarget;

    RegisterWatch(Battle battle, int index) {
        this.battle = battle;
        this.index = index;
    }

    void beforeTurn() {
        Player player = battle.player(index / RegisterView.PER_PLAYER);
        before = RegisterView.read(battle, index);
        isTarget = player.processes() == 1 && (Move.slotsWritten(battle, player) >> slot() & 1) != 0;
    }

    boolean wasWritten() {
        return slot() != RegisterView.PC && (isTarget || RegisterView.read(battle, index) != before);
    }

    private int slot() {
        return index % RegisterView.PER_PLAYER;
    }
}
