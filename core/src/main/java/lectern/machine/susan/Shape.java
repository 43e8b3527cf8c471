package lectern.machine.susan;

import java.util.Locale;
import lectern.source.Colour;

/** The pictures of DRAW and BLINK. */
enum Shape {
    HEART(Colour.RED, """
             .-"-. .-"-.
            (     '     )
             \\         /
              '.     .'
                '. .'
                  '
            """),
    BIRD(Colour.BLUE, """
                   .--.
                  /  o \\
            \\`-.-'     ,>
             \\  '--'   |
              '.___ _.'
                  |_|_
            """);

    final Colour colour;
    final String picture;

    Shape(Colour colour, String picture) {
        this.colour = colour;
        this.picture = picture;
    }

    /** The name after the {@code $}. */
    String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
