package lectern.web;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import lectern.debug.Session;
import lectern.machine.Arena;
import org.jspecify.annotations.Nullable;

/**
 * The arena, with the players' numbers of processes over time. Those are sampled at even intervals, which double
 * whenever there are more samples than a chart has room for.
 */
final class ArenaPane {
    private static final int MAX_SAMPLES = 400;

    record Sample(long step, List<Long> processes) {}

    /** {@code next} are the cells that the next step executes. */
    record Shown(int[] owners, List<Arena.Player> players, List<Long> next, List<Sample> history) {}

    private final Session session;
    private final boolean hasArena;
    private final NavigableMap<Long, Sample> samples = new TreeMap<>();
    private long interval = 1;

    ArenaPane(Session session) {
        this.session = session;
        this.hasArena = session.execution().arena().isPresent();
        note();
    }

    /** The next step at which a run should stop for {@link #note}. */
    long nextSample() {
        return hasArena ? (session.now() / interval + 1) * interval : Long.MAX_VALUE;
    }

    /** Takes a sample if one is due. The furthest step always has one, so that the chart reaches it. */
    void note() {
        long now = session.now();
        if (!hasArena || samples.containsKey(now) || (now % interval != 0 && now != session.furthest())) {
            return;
        }
        List<Arena.Player> players = session.execution().arena().orElseThrow().players();
        samples.put(
                now,
                new Sample(now, players.stream().map(Arena.Player::processes).toList()));
        if (samples.size() > MAX_SAMPLES) {
            interval *= 2;
        }
        samples.keySet().removeIf(step -> step % interval != 0 && step != session.furthest());
    }

    void forgetFuture() {
        samples.tailMap(session.now(), false).clear();
    }

    /** Gives null if the machine has no arena. */
    @Nullable
    Shown draw() {
        List<Long> next = session.isOver() ? List.of() : session.execution().pcs();
        return session.execution()
                .arena()
                .map(arena -> new Shown(arena.owners(), arena.players(), next, new ArrayList<>(samples.values())))
                .orElse(null);
    }
}
