package lectern.testing;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Named;

/** The recorded cases of a machine, one JSON object a line. */
public final class Vectors {
    private Vectors() {}

    public static List<Named<JsonObject>> of(String machine) {
        try (InputStream in = Vectors.class.getResourceAsStream("/vectors/" + machine + ".jsonl")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .map(line -> JsonParser.parseString(line).getAsJsonObject())
                    .map(vector -> Named.of(vector.get("name").getAsString(), vector))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
