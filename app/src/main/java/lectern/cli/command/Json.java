package lectern.cli.command;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes maps, lists, strings, numbers and booleans as JSON, without the start-up cost of reflection. */
public final class Json {
    private Json() {}

    /** The value on one line, ended by LF. */
    public static String line(Object value) {
        return text(value, "");
    }

    /** The value laid out for reading, ended by LF. */
    public static String indented(Object value) {
        return text(value, "  ");
    }

    private static String text(Object value, String indent) {
        StringWriter text = new StringWriter();
        try (JsonWriter json = new JsonWriter(text)) {
            json.setIndent(indent);
            write(value, json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text + "\n";
    }

    private static void write(@Nullable Object value, JsonWriter json) throws IOException {
        switch (value) {
            case null -> json.nullValue();
            case String text -> json.value(text);
            case Long number -> json.value(number.longValue());
            case Integer number -> json.value(number.longValue());
            case Number number -> json.value(number);
            case Boolean truth -> json.value(truth);
            case Map<?, ?> map -> {
                json.beginObject();
                for (Map.Entry<?, ?> entry : map.entrySet()) {
                    write(entry.getValue(), json.name(String.valueOf(entry.getKey())));
                }
                json.endObject();
            }
            case Iterable<?> list -> {
                json.beginArray();
                for (Object element : list) {
                    write(element, json);
                }
                json.endArray();
            }
            default -> throw new IllegalArgumentException("no JSON for " + value.getClass());
        }
    }
}
