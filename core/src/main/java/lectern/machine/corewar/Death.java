package lectern.machine.corewar;

/**
 * The end of a player's last process.
 *
 * @param turn counted from 1
 * @param word what it executed at that address
 * @param author the player whose word that was, or {@link Core#NOBODY} if a debugger had put it there
 */
public record Death(long turn, int address, int word, int author, Origin origin) {
    /** How the fatal word came to be there. */
    public enum Origin {
        LOADED,
        WRITTEN,
        /** The author and at least one other player wrote it in the same turn. */
        VOTED
    }

    static Death of(long turn, int address, int word, int mark) {
        Origin origin =
                (mark & Core.LOADED) != 0 ? Origin.LOADED : (mark & Core.VOTED) != 0 ? Origin.VOTED : Origin.WRITTEN;
        return new Death(turn, address, word, Core.ownerOf(mark), origin);
    }

    /** The fatal word as the machine read it. */
    public String instruction() {
        return Disassembler.asExecuted(word);
    }

    /** Whether the word was an instruction that writes to an immediate, and not a {@code DIE}. */
    public boolean wasIllegal() {
        return Instruction.of(word).isIllegal(word);
    }
}
