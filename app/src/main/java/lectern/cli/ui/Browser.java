package lectern.cli.ui;

import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import lectern.source.UserLocale;

/** Opens an address in the user's browser, by the system's own command, since AWT's way loads a whole toolkit. */
final class Browser {
    private Browser() {}

    /** Gives whether a browser could be started. It is not waited for. */
    static boolean open(URI address, Map<String, String> environment) {
        List<String> command = new ArrayList<>(opener(environment, System.getProperty("os.name")));
        if (command.isEmpty()) {
            return false;
        }
        command.add(address.toString());
        try {
            UserLocale.restore(new ProcessBuilder(command))
                    .redirectOutput(Redirect.DISCARD)
                    .redirectError(Redirect.DISCARD)
                    .start()
                    .getOutputStream()
                    .close();
            return true;
        } catch (IOException _) {
            return false;
        }
    }

    /** Gives nothing where there is no screen, as over SSH. */
    static List<String> opener(Map<String, String> environment, String system) {
        String chosen = environment.getOrDefault("BROWSER", "").split(File.pathSeparator, 2)[0];
        if (!chosen.isEmpty()) {
            return List.of(chosen);
        }
        if (system.startsWith("Windows")) {
            return List.of("rundll32", "url.dll,FileProtocolHandler");
        }
        if (system.startsWith("Mac")) {
            return List.of("open");
        }
        if (environment.containsKey("WSL_DISTRO_NAME")) {
            return List.of("rundll32.exe", "url.dll,FileProtocolHandler");
        }
        return environment.containsKey("DISPLAY") || environment.containsKey("WAYLAND_DISPLAY")
                ? List.of("xdg-open")
                : List.of();
    }
}
