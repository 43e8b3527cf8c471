package lectern.web;

import com.sun.net.httpserver.Headers;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;

/**
 * Keeps out other users of this computer, who lack the token, and other sites in the user's browser, which betray
 * themselves by Host or Origin.
 *
 * <p>The page is at {@code /?token=TOKEN}, and all that it loads is under {@code /TOKEN/}. A cookie would not do, since
 * browsers send cookies to every port of a host.
 */
final class Guard {
    private static final int TOKEN_BYTES = 16;
    private static final int HTTP_PORT = 80;

    private final String token;
    private final int port;

    Guard(int port) {
        byte[] random = new byte[TOKEN_BYTES];
        new SecureRandom().nextBytes(random);
        this.token = HexFormat.of().formatHex(random);
        this.port = port;
    }

    URI address() {
        return URI.create("http://127.0.0.1:" + port + "/?token=" + token);
    }

    /** The path under which the page finds everything else. */
    String base() {
        return "/" + token + "/";
    }

    /** Gives what an admitted request asks for, relative to {@link #base}: nothing, for the page itself. */
    String admit(URI uri, Headers headers) {
        List<String> hosts = headers.getOrDefault("Host", List.of());
        if (hosts.size() != 1 || !isOurs(hosts.getFirst())) {
            throw new Refusal(Refusal.FORBIDDEN, "Lectern answers only at 127.0.0.1:" + port);
        }
        for (String origin : headers.getOrDefault("Origin", List.of())) {
            if (!origin.equalsIgnoreCase("http://" + hosts.getFirst())) {
                throw new Refusal(Refusal.FORBIDDEN, "Lectern answers only its own page");
            }
        }
        String path = String.valueOf(uri.getRawPath());
        if (path.equals("/") && startsWith(String.valueOf(uri.getRawQuery()) + "&", "token=" + token + "&")) {
            return "";
        }
        if (startsWith(path, base())) {
            return path.substring(base().length());
        }
        throw new Refusal(
                Refusal.FORBIDDEN,
                "This address lacks the token of this run of Lectern. Open the one that `lectern ui` printed.");
    }

    private boolean isOurs(String host) {
        String withPort = port == HTTP_PORT && !host.contains(":") ? host + ":" + port : host;
        return withPort.equals("127.0.0.1:" + port) || withPort.equalsIgnoreCase("localhost:" + port);
    }

    /** Takes as long whichever character differs, so that timing gives no part of the token away. */
    private static boolean startsWith(String text, String secret) {
        return text.length() >= secret.length()
                && MessageDigest.isEqual(
                        text.substring(0, secret.length()).getBytes(StandardCharsets.UTF_8),
                        secret.getBytes(StandardCharsets.UTF_8));
    }
}
