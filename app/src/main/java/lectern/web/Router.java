package lectern.web;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import lectern.source.Sizes;
import lectern.web.Assets.Asset;

/** Takes every request past the guard to an asset or to the API, and answers whatever goes wrong in plain text. */
final class Router implements HttpHandler {
    /** Room for the largest project, as it is and as it was, with what JSON adds. */
    static final int MAX_BODY_BYTES = 4 * NamedFiles.MAX_BYTES;

    private static final String API = "api/";
    private static final int OK = 200;
    private static final String POLICY = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; "
            + "connect-src 'self'; base-uri 'self'; form-action 'none'; frame-ancestors 'none'";

    private final Guard guard;
    private final Api api;

    Router(Guard guard, Api api) {
        this.guard = guard;
        this.api = api;
    }

    @Override
    public void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            try {
                send(exchange, OK, answer(exchange));
            } catch (Refusal refusal) {
                refuse(exchange, refusal.status, String.valueOf(refusal.getMessage()));
            } catch (OutOfMemoryError _) {
                refuse(exchange, Refusal.FAILED, "this computer has too little memory for that");
            } catch (RuntimeException | StackOverflowError | LinkageError | AssertionError e) {
                refuse(exchange, Refusal.FAILED, "this is a bug in Lectern, not in your program: " + e);
            }
        }
    }

    private Asset answer(HttpExchange exchange) throws IOException {
        String path = guard.admit(exchange.getRequestURI(), exchange.getRequestHeaders());
        String method = path.startsWith(API) ? "POST" : "GET";
        if (!exchange.getRequestMethod().equals(method)) {
            exchange.getResponseHeaders().set("Allow", method);
            throw new Refusal(Refusal.WRONG_METHOD, "this address takes only " + method);
        }
        if (path.startsWith(API)) {
            String json = api.answer(path.substring(API.length()), body(exchange));
            return new Asset("application/json", json.getBytes(StandardCharsets.UTF_8));
        }
        return path.isEmpty() ? Assets.page(guard.base()) : Assets.at(path);
    }

    private static String body(HttpExchange exchange) throws IOException {
        byte[] body = exchange.getRequestBody().readNBytes(MAX_BODY_BYTES + 1);
        if (body.length > MAX_BODY_BYTES) {
            throw new Refusal(
                    Refusal.TOO_LARGE, "the request is larger than the limit of " + Sizes.describe(MAX_BODY_BYTES));
        }
        return new String(body, StandardCharsets.UTF_8);
    }

    private static void refuse(HttpExchange exchange, int status, String message) throws IOException {
        send(exchange, status, new Asset("text/plain; charset=utf-8", message.getBytes(StandardCharsets.UTF_8)));
    }

    private static void send(HttpExchange exchange, int status, Asset asset) throws IOException {
        Headers headers = exchange.getResponseHeaders();
        headers.set("Content-Type", asset.type());
        headers.set("Content-Security-Policy", POLICY);
        headers.set("X-Content-Type-Options", "nosniff");
        headers.set("Referrer-Policy", "same-origin");
        headers.set("Cross-Origin-Resource-Policy", "same-origin");
        headers.set("Cross-Origin-Opener-Policy", "same-origin");
        headers.set("Cache-Control", "no-store");
        if (exchange.getRequestMethod().equals("HEAD")) {
            exchange.sendResponseHeaders(status, -1);
        } else {
            exchange.sendResponseHeaders(status, asset.content().length);
            exchange.getResponseBody().write(asset.content());
        }
    }
}
