package lectern.machine.grasm;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lectern.machine.Console;
import lectern.machine.Execution;
import lectern.machine.Registers;
import lectern.machine.Settings;
import lectern.machine.Stop;
import lectern.testing.Vectors;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class VectorsTest {
    static List<Named<JsonObject>> vectors() {
        return Vectors.of("grasm");
    }

    static List<Named<JsonObject>> vectorsWithSource() {
        return vectors().stream()
                .filter(vector -> vector.getPayload().has("source"))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("vectorsWithSource")
    void sourceAssemblesToTheRecordedBytes(JsonObject vector) {
        assertThat(Programs.hex(vector.get("source").getAsString()))
                .isEqualTo(vector.get("program").getAsString());
    }

    @ParameterizedTest
    @MethodSource("vectors")
    void theInterpreterEndsInTheRecordedState(JsonObject vector) {
        check(vector, Settings.Engine.INTERPRETER);
    }

    @ParameterizedTest
    @MethodSource("vectors")
    void compiledCodeEndsInTheRecordedState(JsonObject vector) {
        check(vector, Settings.Engine.JIT);
    }

    private static void check(JsonObject vector, Settings.Engine engine) {
        Execution execution = Programs.load(
                        Programs.binary(vector.get("program").getAsString()))
                .start(Console.silent(), Settings.DEFAULT.withEngine(engine));
        if (vector.has("init")) {
            values(vector.getAsJsonObject("init")).forEach((name, value) -> Registers.set(execution, name, value));
        }
        Stop stop = execution.run(Long.MAX_VALUE);

        JsonObject expected = vector.getAsJsonObject("expect");
        assertThat(execution.reportKeys(stop))
                .containsEntry("status", expected.get("status").getAsInt());
        assertThat(Registers.values(execution)).isEqualTo(values(expected.getAsJsonObject("registers")));
    }

    private static Map<String, Long> values(JsonObject registers) {
        Map<String, Long> values = new HashMap<>();
        for (String name : registers.keySet()) {
            values.put(
                    name,
                    Long.parseUnsignedLong(registers.get(name).getAsString().substring(2), 16));
        }
        return values;
    }
}
