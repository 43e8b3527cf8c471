package lectern.web;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The page and all that it loads, from the class path. Ace comes from its WebJar, under {@code ace/}. */
final class Assets {
    record Asset(String type, byte[] content) {}

    private static final String OWN = "/lectern/web/page/";
    private static final String ACE = "/META-INF/resources/webjars/ace/1.23.4/";

    /** The only dot is the extension's, so no path leads out of the two folders. */
    private static final Pattern PATH = Pattern.compile("[\\w-]++(?:/[\\w-]++){0,3}\\.(css|js|svg|png)");

    private static final Map<String, String> TYPES = Map.of(
            "css", "text/css; charset=utf-8",
            "js", "text/javascript; charset=utf-8",
            "svg", "image/svg+xml",
            "png", "image/png");

    private Assets() {}

    /** The page, set to load the rest from under {@code base}. */
    static Asset page(String base) throws IOException {
        String html = new String(read(OWN + "index.html"), StandardCharsets.UTF_8)
                .replace("<base href=\"./\">", "<base href=\"" + base + "\">");
        return new Asset("text/html; charset=utf-8", html.getBytes(StandardCharsets.UTF_8));
    }

    static Asset at(String path) throws IOException {
        Matcher matcher = PATH.matcher(path);
        if (!matcher.matches()) {
            throw notFound();
        }
        String resource = path.startsWith("ace/") ? ACE + path.substring("ace/".length()) : OWN + path;
        return new Asset(TYPES.getOrDefault(matcher.group(1), ""), read(resource));
    }

    private static byte[] read(String resource) throws IOException {
        try (InputStream in = Assets.class.getResourceAsStream(resource)) {
            if (in == null) {
                throw notFound();
            }
            return in.readAllBytes();
        }
    }

    private static Refusal notFound() {
        return new Refusal(Refusal.NOT_FOUND, "there is nothing at this address");
    }
}
