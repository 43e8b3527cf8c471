package lectern.cli.corewar;

import java.util.Arrays;
import java.util.List;
import lectern.machine.Arena;
import lectern.machine.Execution;
import lectern.machine.corewar.Battle;
import lectern.machine.corewar.Core;
import lectern.machine.corewar.Death;
import lectern.source.Words;

/**
 * Draws who owns the core over time: addresses run across and turns run down. The length of the battle sets the scale,
 * so it is drawn from a replay.
 */
final class Picture {
    /** Okabe and Ito's colours, which stay apart in each kind of colour blindness. Further players repeat them. */
    private static final int[] COLOURS = {0x0072B2, 0xE69F00, 0x009E73, 0xCC79A7, 0x56B4E9, 0xD55E00, 0xF0E442, 0x777777
    };

    private static final int PAPER = 0xFFFFFF;
    private static final int EMPTY = 0xF4F4F2;
    private static final int INK = 0x1A1A1A;
    private static final int PENCIL = 0x666666;

    private static final int CELLS_PER_PIXEL = 4;
    private static final int WIDTH = Core.SIZE / CELLS_PER_PIXEL;
    private static final int HEIGHT = 512;
    private static final int MARGIN = 28;
    private static final int GAP = 10;
    private static final int LINE = Lettering.HEIGHT + GAP;
    private static final int TICK = 5;
    private static final int STRIPE = 4;
    private static final int CROSS = 6;
    private static final int MAX_IN_LEGEND = 16;
    private static final int MAX_NAME = 36;

    private final Battle finished;
    private final List<String> names;
    private final long turns;
    private final int left;
    private final int top = MARGIN + 2 * LINE + GAP;
    private final Canvas canvas;

    Picture(Battle finished, List<String> names) {
        this.finished = finished;
        this.names = names;
        this.turns = finished.turns();
        this.left = MARGIN + Math.max(Lettering.width("turn"), Lettering.width(Long.toString(turns))) + GAP;
        int legend = 1 + Math.min(names.size(), MAX_IN_LEGEND + 1);
        this.canvas = new Canvas(left + WIDTH + MARGIN, top + HEIGHT + 2 * GAP + legend * LINE + MARGIN, PAPER);
    }

    /** Gives the PNG. {@code replay} is the same battle before its first turn. */
    byte[] draw(Execution replay) {
        Arena arena = replay.arena().orElseThrow();
        for (int y = 0; y < HEIGHT; y++) {
            long due = Math.min(turns, Math.round((double) turns * y / (HEIGHT - 1)));
            if (due > replay.steps()) {
                replay.run(due - replay.steps());
                arena = replay.arena().orElseThrow();
            }
            drawRow(arena, y);
        }
        drawAxes();
        for (int player = 0; player < names.size(); player++) {
            finished.death(player).ifPresent(this::drawDeath);
        }
        Lettering.write(canvas, finished.result() + " after " + Words.count(turns, "turn"), left, MARGIN, INK);
        drawLegend();
        return canvas.png();
    }

    private void drawRow(Arena arena, int y) {
        int[] running = new int[WIDTH];
        Arrays.fill(running, Core.NOBODY);
        for (int player = 0; player < names.size(); player++) {
            for (int address : arena.players().get(player).occupied()) {
                running[address / CELLS_PER_PIXEL] = player;
            }
        }
        for (int x = 0; x < WIDTH; x++) {
            int colour = running[x] != Core.NOBODY ? runningColour(running[x]) : ownedColour(arena.owners(), x, y);
            canvas.fill(left + x, top + y, 1, 1, colour);
        }
    }

    /** Where a pixel's cells have several owners, they take turns in stripes; a blend would be nobody's colour. */
    private static int ownedColour(int[] owners, int x, int y) {
        int[] owned = Arrays.stream(owners, x * CELLS_PER_PIXEL, (x + 1) * CELLS_PER_PIXEL)
                .filter(owner -> owner != Core.NOBODY)
                .toArray();
        return owned.length == 0
                ? EMPTY
                : blend(
                        EMPTY,
                        colour(owned[(x + y) / STRIPE % owned.length]),
                        0.3 + 0.4 * owned.length / CELLS_PER_PIXEL);
    }

    private static int colour(int player) {
        return COLOURS[player % COLOURS.length];
    }

    private static int runningColour(int player) {
        return blend(colour(player), INK, 0.35);
    }

    private static int blend(int from, int to, double share) {
        int colour = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            colour |= (int) Math.round((from >> shift & 0xFF) * (1 - share) + (to >> shift & 0xFF) * share) << shift;
        }
        return colour;
    }

    private void drawAxes() {
        for (int address = 0; address < Core.SIZE; address += Core.SIZE / 8) {
            int x = left + address / CELLS_PER_PIXEL;
            canvas.fill(x, top - TICK, 1, TICK, PENCIL);
            Lettering.write(canvas, address == 0 ? "address" : Integer.toString(address), x, top - LINE, PENCIL);
        }
        long step = 1;
        for (int i = 0; turns / step > 8; i++) {
            step = i % 3 == 1 ? step / 2 * 5 : step * 2; // 1, 2, 5, 10, 20, 50 and so on
        }
        for (long turn = 0; turn <= turns; turn += step) {
            String label = turn == 0 ? "turn" : Long.toString(turn);
            int y = rowOf(turn);
            canvas.fill(left - TICK, y, TICK, 1, PENCIL);
            Lettering.write(canvas, label, left - GAP - Lettering.width(label), y - Lettering.HEIGHT / 2, PENCIL);
        }
    }

    private int rowOf(long turn) {
        return top + (int) Math.round((HEIGHT - 1.0) * turn / Math.max(turns, 1));
    }

    private void drawDeath(Death death) {
        int x = left + death.address() / CELLS_PER_PIXEL;
        drawCross(x, rowOf(death.turn()), 6, PAPER);
        drawCross(x, rowOf(death.turn()), 2, INK);
    }

    private void drawCross(int x, int y, int stroke, int colour) {
        for (int i = -CROSS; i <= CROSS; i++) {
            canvas.fill(x + i - stroke / 2, y + i - stroke / 2, stroke, stroke, colour);
            canvas.fill(x + i - stroke / 2, y - i - stroke / 2, stroke, stroke, colour);
        }
    }

    private void drawLegend() {
        int y = top + HEIGHT + 2 * GAP;
        int size = Lettering.HEIGHT;
        for (int player = 0; player < Math.min(names.size(), MAX_IN_LEGEND); player++, y += LINE) {
            canvas.fill(left, y, size, size, blend(EMPTY, colour(player), 0.7));
            canvas.fill(left + size, y, size, size, runningColour(player));
            Lettering.write(
                    canvas, player + " " + shortName(player) + ": " + fate(player), left + 2 * size + GAP, y, INK);
        }
        if (names.size() > MAX_IN_LEGEND) {
            Lettering.write(canvas, "and " + Words.count(names.size() - MAX_IN_LEGEND, "more player"), left, y, INK);
            y += LINE;
        }
        Lettering.write(canvas, "light: its words   dark: its processes   cross: its death", left, y + GAP / 2, PENCIL);
    }

    private String shortName(int player) {
        String name = Lettering.spell(names.get(player));
        return name.length() <= MAX_NAME ? name : name.substring(0, MAX_NAME - 3) + "...";
    }

    private String fate(int player) {
        return finished.death(player)
                .map(death -> "died in turn " + death.turn())
                .orElse("alive with " + Words.count(finished.processes(player), "process"));
    }
}
