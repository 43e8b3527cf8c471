package lectern.machine.corewar;

/** Plays a battle that has exactly two players left, faster than the interpreter. {@link DuelCompiler} makes it. */
interface Duel {
    /**
     * Plays at least one turn and at most that many, and gives the count. It returns early after any turn for which it
     * needed the interpreter, as it does when a player dies.
     */
    int play(Core core, Contexts contexts, Ballot ballot, Player first, Player second, int maxTurns);
}
