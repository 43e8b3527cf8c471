package lectern.machine.corewar;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Plays a battle that has exactly two players left, faster than the interpreter. {@link DuelCompiler} makes it. */
interface Duel {
    /** How much a loop does besides playing. Each kind is compiled when it is first needed. */
    enum Kind {
        PLAIN,
        /** Marks its writes in the core. */
        MARKING,
        /** Marks its writes, and returns after a turn that sets off one of the core's traps. */
        GUARDED;

        private static final Map<Kind, Duel> COMPILED = new ConcurrentHashMap<>();

        Duel loop() {
            Duel compiled = COMPILED.get(this);
            return compiled != null ? compiled : COMPILED.computeIfAbsent(this, DuelCompiler::compile);
        }
    }

    /**
     * Plays at least one turn and at most that many, and gives the count. It returns early after any turn for which it
     * needed the interpreter, as it does when a player dies.
     */
    int play(Core core, Contexts contexts, Ballot ballot, Player first, Player second, int maxTurns);
}
