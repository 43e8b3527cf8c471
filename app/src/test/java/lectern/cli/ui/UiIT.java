package lectern.cli.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import lectern.cli.Processes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UiIT {
    @Test
    void thePackagedCommandPrintsItsAddressFirstAndServesEverythingFromItsJars(@TempDir Path folder)
            throws IOException, InterruptedException {
        Files.writeString(folder.resolve("one.grasm"), "stop\n");
        Files.writeString(folder.resolve("two.grasm"), "stop\n");
        ProcessBuilder command = new ProcessBuilder(
                        Processes.LECTERN.toString(), "ui", "one.grasm", "two.grasm", "--no-open")
                .directory(folder.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        command.environment().put("XDG_STATE_HOME", folder.toString());
        Process process = command.start();
        try (BufferedReader out = process.inputReader();
                HttpClient client = HttpClient.newHttpClient()) {
            URI address = URI.create(out.readLine());
            URI base = address.resolve("/" + address.getQuery().substring("token=".length()) + "/");
            for (URI uri : new URI[] {address, base.resolve("js/main.js"), base.resolve("ace/css/ace.css")}) {
                assertThat(client.send(HttpRequest.newBuilder(uri).build(), BodyHandlers.discarding())
                                .statusCode())
                        .isEqualTo(200);
            }
            HttpRequest catalogue = HttpRequest.newBuilder(base.resolve("api/catalogue"))
                    .POST(HttpRequest.BodyPublishers.noBody())
                    .build();
            assertThat(client.send(catalogue, BodyHandlers.ofString()).body())
                    .contains("\"title\":\"one.grasm\"", "\"title\":\"two.grasm\"", "example:ulm/hello.s");
            assertThat(folder.resolve("lectern/drafts")).isDirectory();
        } finally {
            process.destroy();
            process.waitFor();
        }
    }
}
