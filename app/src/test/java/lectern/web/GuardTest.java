package lectern.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the server lets in. Requests are written out by hand, since HTTP clients will not send a false Host. */
class GuardTest {
    @TempDir
    Path state;

    private Workbench workbench;
    private String token;
    private String host;

    @BeforeEach
    void start() throws IOException {
        workbench = new Workbench(0, List.of(), Optional.empty(), state);
        token = workbench.address().getQuery().substring("token=".length());
        host = workbench.address().getAuthority();
    }

    @AfterEach
    void stop() {
        workbench.close();
    }

    private String send(String request, String headers, String body) throws IOException {
        try (Socket socket =
                new Socket(workbench.address().getHost(), workbench.address().getPort())) {
            OutputStream out = socket.getOutputStream();
            out.write((request.replace("TOKEN", token) + " HTTP/1.1\r\n" + headers
                            + "Connection: close\r\nContent-Length: " + body.length() + "\r\n\r\n")
                    .getBytes(StandardCharsets.UTF_8));
            out.write(body.getBytes(StandardCharsets.UTF_8));
            return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private String send(String request, String body) throws IOException {
        return send(request, "Host: " + host + "\r\n", body);
    }

    @Test
    void theAddressIsOnLoopbackWithAFreshToken() throws IOException {
        assertThat(workbench.address().toString()).matches("http://127\\.0\\.0\\.1:\\d+/\\?token=[0-9a-f]{32}");
        try (Workbench other = new Workbench(0, List.of(), Optional.empty(), state)) {
            assertThat(other.address().getQuery()).doesNotContain(token);
        }
    }

    @Test
    void thePageComesWithAStrictPolicy() throws IOException {
        assertThat(send("GET /?token=TOKEN", ""))
                .startsWith("HTTP/1.1 200")
                .contains("default-src 'none'; script-src 'self'; style-src 'self'", "frame-ancestors 'none'")
                .contains("<base href=\"/" + token + "/\">")
                .doesNotContain("unsafe-");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "GET /",
                "GET /?token=",
                "GET /?token=0123456789abcdef0123456789abcdef",
                "GET /?token=TOKEN0",
                "GET /js/main.js",
                "GET /TOKEN0/js/main.js",
                "POST /api/catalogue",
                "OPTIONS /",
                "HEAD /"
            })
    void nothingIsServedWithoutTheToken(String request) throws IOException {
        assertThat(send(request, "")).startsWith("HTTP/1.1 403").doesNotContain(token);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "Host: other.example:PORT\r\n",
                "Host: 127.0.0.1.other.example:PORT\r\n",
                "Host: 127.0.0.1\r\n",
                "Host: 127.0.0.1:PORT\r\nHost: other.example\r\n",
                "Host: 127.0.0.1:PORT\r\nOrigin: http://other.example\r\n",
                "Host: 127.0.0.1:PORT\r\nOrigin: http://127.0.0.1:1\r\n",
                "Host: 127.0.0.1:PORT\r\nOrigin: null\r\n"
            })
    void aForeignHostOrOriginIsRefusedEvenWithTheToken(String headers) throws IOException {
        String port = String.valueOf(workbench.address().getPort());
        assertThat(send("POST /TOKEN/api/preferences", headers.replace("PORT", port), ""))
                .startsWith("HTTP/1.1 403");
    }

    @Test
    void localhostIsTheSameServer() throws IOException {
        String name = "localhost:" + workbench.address().getPort();
        assertThat(send("POST /TOKEN/api/preferences", "Host: " + name + "\r\nOrigin: http://" + name + "\r\n", ""))
                .startsWith("HTTP/1.1 200");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"../Router.class", "js/../js/main.js", "%2e%2e/page/icon.svg", "/js/main.js", "js", "none.js"})
    void onlyAssetsAreServed(String path) throws IOException {
        assertThat(send("GET /TOKEN/" + path, "")).startsWith("HTTP/1.1 404");
    }

    @Test
    void aCallMustBeAPost() throws IOException {
        assertThat(send("GET /TOKEN/api/preferences", "")).startsWith("HTTP/1.1 405");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "{", "[]", "null", "{}", "{\"bench\": \"a\", \"project\": {}}"})
    void aMalformedCallIsRefusedPlainly(String body) throws IOException {
        assertThat(send("POST /TOKEN/api/build", body))
                .startsWith("HTTP/1.1 400")
                .endsWith("the request is not what this call takes");
    }

    @Test
    void aBodyHasALimit() throws IOException {
        String largest = " ".repeat(Router.MAX_BODY_BYTES);
        assertThat(send("POST /TOKEN/api/preferences", largest)).startsWith("HTTP/1.1 200");
        assertThat(send("POST /TOKEN/api/preferences", largest + " ")).startsWith("HTTP/1.1 413");
    }

    @Test
    void aFileThatWasNotNamedCannotBeSaved() throws IOException {
        Path file = state.resolve("other.s");
        String request = "{\"origin\": \"files:ulm\\n%1$s\", \"name\": \"%1$s\", \"text\": \"x\"}".formatted(file);
        assertThat(send("POST /TOKEN/api/save", request)).endsWith("that file was not named on the command line");
        assertThat(file).doesNotExist();
    }
}
