package lectern.cli;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import lectern.cli.command.Terminal;

/** What the launcher runs once to make the start-up cache: every class that this loads starts quickly afterwards. */
public final class Rehearsal {
    private Rehearsal() {}

    public static void main(String[] args) {
        OutputStream nowhere = OutputStream.nullOutputStream();
        Main.run(List.of("--help"), new Terminal(InputStream.nullInputStream(), nowhere, nowhere, "", Map.of()));
    }
}
