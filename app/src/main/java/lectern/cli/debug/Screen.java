package lectern.cli.debug;

import java.io.IOException;
import java.io.OutputStream;
import lectern.cli.command.Terminal;
import lectern.source.Colour;

/** Standard output, which the program and the debugger share. The debugger always starts on a line of its own. */
final class Screen {
    private final Terminal terminal;
    private boolean midLine;

    Screen(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Where the program's output goes. */
    OutputStream forProgram() {
        return new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                write(new byte[] {(byte) b}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int from, int length) throws IOException {
                terminal.out().write(bytes, from, length);
                midLine = length == 0 ? midLine : bytes[from + length - 1] != '\n';
            }
        };
    }

    /** Whether a person is watching, who is shown more at each stop than a script is. */
    boolean isLive() {
        return terminal.inIsTerminal() && terminal.outIsTerminal();
    }

    void startLine() {
        if (midLine) {
            midLine = false;
            terminal.print("\n");
        }
    }

    /** Prints whole lines; the last LF may be left out. */
    void say(String lines) {
        startLine();
        terminal.print(lines.endsWith("\n") ? lines : lines + "\n");
    }

    String paint(Colour colour, String text) {
        return colour.paint(text, terminal.outHasColour());
    }
}
