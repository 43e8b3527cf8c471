package lectern.machine.susan;

import java.util.concurrent.locks.LockSupport;
import lectern.machine.Console;
import lectern.source.Colour;

/** Prints stars and pictures. Colour, blinking and animation are for terminals; a pipe gets the plain text at once. */
final class Screen {
    private static final long NANOS_PER_STAR = 60_000_000;

    /** Later stars appear at once, so that a program with many sums does not keep its user waiting. */
    private static final int ANIMATED_STARS = 100;

    private final Console console;
    private final boolean hasColour;
    private int starsToAnimate;

    Screen(Console console) {
        this.console = console;
        this.hasColour = console.display() == Console.Display.COLOUR_TERMINAL;
        this.starsToAnimate = console.display() == Console.Display.PLAIN ? 0 : ANIMATED_STARS;
    }

    void showSum(int left, int right) {
        console.write(left + " + " + right + " ");
        stars(left, Colour.RED);
        console.write("+ ");
        stars(right, Colour.BLUE);
        console.write("= ");
        stars(left + right, Colour.GREEN);
        console.write('\n');
    }

    /** Each star is painted by itself, so that Ctrl-C during a pause leaves the terminal in its own colour. */
    private void stars(int count, Colour colour) {
        for (int i = 0; i < count; i++) {
            if (starsToAnimate > 0) {
                starsToAnimate--;
                console.flush();
                LockSupport.parkNanos(NANOS_PER_STAR);
            }
            console.write(colour.paint("*", hasColour) + " ");
        }
    }

    void draw(Shape shape, boolean blinking) {
        for (String line : shape.picture.split("\n", 0)) {
            console.write(Colour.BLINK.paint(shape.colour.paint(line, hasColour), hasColour && blinking) + "\n");
        }
    }
}
