package lectern.cli.corewar;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;

/** Writes on a {@link Canvas} in capitals of five by seven dots, so that a picture needs no font from the system. */
final class Lettering {
    private static final int DOT = 2;
    private static final int DOTS_ACROSS = 5;
    private static final int DOTS_DOWN = 7;

    static final int HEIGHT = DOTS_DOWN * DOT;
    static final int ADVANCE = (DOTS_ACROSS + 1) * DOT;

    private static final int PER_BAND = 17;
    private static final String LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-_.,:=()/+'&#? ";
    private static final List<String> SHAPES = """
            .###. ####. .###. ####. ##### ##### .###. #...# .###. ..### #...# #.... #...# #...# .###. ####. .###.
            #...# #...# #...# #...# #.... #.... #...# #...# ..#.. ...#. #..#. #.... ##.## ##..# #...# #...# #...#
            #...# #...# #.... #...# #.... #.... #.... #...# ..#.. ...#. #.#.. #.... #.#.# ##..# #...# #...# #...#
            ##### ####. #.... #...# ####. ####. #.### ##### ..#.. ...#. ##... #.... #.#.# #.#.# #...# ####. #...#
            #...# #...# #.... #...# #.... #.... #...# #...# ..#.. ...#. #.#.. #.... #...# #..## #...# #.... #.#.#
            #...# #...# #...# #...# #.... #.... #...# #...# ..#.. #..#. #..#. #.... #...# #..## #...# #.... #..#.
            #...# ####. .###. ####. ##### #.... .###. #...# .###. .##.. #...# ##### #...# #...# .###. #.... .##.#
            ####. .#### ##### #...# #...# #...# #...# #...# ##### .###. ..#.. .###. ####. ...#. ##### .###. #####
            #...# #.... ..#.. #...# #...# #...# #...# #...# ....# #...# .##.. #...# ....# ..##. #.... #.... ....#
            #...# #.... ..#.. #...# #...# #...# .#.#. .#.#. ...#. #..## ..#.. ....# ....# .#.#. ####. #.... ...#.
            ####. .###. ..#.. #...# #...# #.#.# ..#.. ..#.. ..#.. #.#.# ..#.. ...#. .###. #..#. ....# ####. ..#..
            #.#.. ....# ..#.. #...# #...# #.#.# .#.#. ..#.. .#... ##..# ..#.. ..#.. ....# ##### ....# #...# ..#..
            #..#. ....# ..#.. #...# .#.#. ##.## #...# ..#.. #.... #...# ..#.. .#... ....# ...#. #...# #...# ..#..
            #...# ####. ..#.. .###. ..#.. #...# #...# ..#.. ##### .###. .###. ##### ####. ...#. .###. .###. ..#..
            .###. .###. ..... ..... ..... ..... ..... ..... ...#. .#... ....# ..... ..#.. .##.. .#.#. .###. .....
            #...# #...# ..... ..... ..... ..... ..... ..... ..#.. ..#.. ....# ..#.. ..#.. #..#. .#.#. #...# .....
            #...# #...# ..... ..... ..... ..... ..#.. ##### .#... ...#. ...#. ..#.. ..... #.#.. ##### ....# .....
            .###. .#### .###. ..... ..... ..... ..... ..... .#... ...#. ..#.. ##### ..... .#... .#.#. ...#. .....
            #...# ....# ..... ..... ..... ..... ..... ##### .#... ...#. .#... ..#.. ..... #.#.# ##### ..#.. .....
            #...# ....# ..... ..... ..... ..#.. ..#.. ..... ..#.. ..#.. #.... ..#.. ..... #..#. .#.#. ..... .....
            .###. .###. ..... ##### ..#.. .#... ..... ..... ...#. .#... #.... ..... ..... .##.# .#.#. ..#.. .....
            """.lines().toList();

    private Lettering() {}

    /** The text in the letters that there are: accents are dropped, and anything else is a question mark. */
    static String spell(String text) {
        StringBuilder spelt = new StringBuilder();
        Normalizer.normalize(text.toUpperCase(Locale.ROOT), Normalizer.Form.NFD)
                .codePoints()
                .filter(c -> Character.getType(c) != Character.NON_SPACING_MARK)
                .forEach(c -> spelt.appendCodePoint(LETTERS.indexOf(c) >= 0 ? c : '?'));
        return spelt.toString();
    }

    static int width(String text) {
        return spell(text).length() * ADVANCE - DOT;
    }

    static void write(Canvas canvas, String text, int left, int top, int colour) {
        String spelt = spell(text);
        for (int i = 0; i < spelt.length(); i++) {
            int letter = LETTERS.indexOf(spelt.charAt(i));
            for (int y = 0; y < DOTS_DOWN; y++) {
                String row = SHAPES.get(letter / PER_BAND * DOTS_DOWN + y);
                for (int x = 0; x < DOTS_ACROSS; x++) {
                    if (row.charAt(letter % PER_BAND * (DOTS_ACROSS + 1) + x) == '#') {
                        canvas.fill(left + i * ADVANCE + x * DOT, top + y * DOT, DOT, DOT, colour);
                    }
                }
            }
        }
    }
}
