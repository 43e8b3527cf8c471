package lectern.machine.ulm;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lectern.machine.Ending;
import lectern.machine.Program;
import lectern.machine.Settings;
import lectern.machine.Stop;
import lectern.source.Diagnostics;
import lectern.source.InputFile;
import lectern.testing.Ran;
import lectern.testing.Vectors;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The recorded cases, under both engines: through files as the original tools work, and straight from source. */
class UlmVectorsTest {
    private final Diagnostics diagnostics = new Diagnostics();

    static List<Named<JsonObject>> vectors() {
        return Vectors.of("ulm");
    }

    @ParameterizedTest
    @MethodSource("vectors")
    void throughObjectsAndTheLinker(JsonObject vector) {
        JsonObject expect = vector.getAsJsonObject("expect");
        Optional<UlmMachine> machine = machineOf(vector);
        List<InputFile> objects = new ArrayList<>();
        for (InputFile source : sourcesOf(vector)) {
            Optional<byte[]> object = machine.flatMap(ulm -> ulm.assemble(List.of(source), diagnostics));
            if (object.isEmpty()) {
                assertThat(failingStage(vector)).as("%s", diagnostics.list()).isEqualTo("assemble");
                return;
            }
            objects.add(new InputFile(source.stem() + ".o", object.get()));
            if (expect.has("objects") && expect.getAsJsonObject("objects").has(source.name())) {
                assertThat(UlmTools.text(objects.getLast()))
                        .isEqualTo(expect.getAsJsonObject("objects")
                                .get(source.name())
                                .getAsString());
            }
        }
        Optional<InputFile> program = objects.size() == 1
                ? Optional.of(objects.getFirst())
                : UlmTools.link(machine.get(), objects, diagnostics);
        if (program.isEmpty()) {
            assertThat(failingStage(vector)).as("%s", diagnostics.list()).isEqualTo("link");
            return;
        }
        assertRuns(Ran.load(machine.get(), program.get()), vector);
    }

    @ParameterizedTest
    @MethodSource("vectors")
    void straightFromSource(JsonObject vector) {
        Optional<Program> program = machineOf(vector).flatMap(ulm -> ulm.load(sourcesOf(vector), diagnostics));
        if (program.isEmpty()) {
            assertThat(failingStage(vector)).as("%s", diagnostics.list()).isIn("assemble", "link");
        } else {
            assertRuns(program.get(), vector);
        }
    }

    private static void assertRuns(Program program, JsonObject vector) {
        JsonObject expect = vector.getAsJsonObject("expect");
        String input = vector.has("stdin") ? vector.get("stdin").getAsString() : "";
        for (Settings.Engine engine : List.of(Settings.Engine.INTERPRETER, Settings.Engine.JIT)) {
            Ran ran = Ran.run(program, Settings.DEFAULT.withEngine(engine), input, 100_000_000);
            assertThat(ran.output())
                    .as(engine.name())
                    .isEqualTo(expect.get("stdout").getAsString());
            assertThat(ran.stop() instanceof Stop.Faulted ? "run" : "none").isEqualTo(failingStage(vector));
            assertThat(Ending.of(ran.stop(), ran.execution(), program, "").exitStatus())
                    .isEqualTo(expect.get("exit").getAsInt());
        }
    }

    private Optional<UlmMachine> machineOf(JsonObject vector) {
        return vector.has("isa")
                ? UlmMachine.describedBy(
                        InputFile.ofText("m.isa", vector.get("isa").getAsString()), diagnostics)
                : Optional.of(UlmTools.ULM);
    }

    private static List<InputFile> sourcesOf(JsonObject vector) {
        List<InputFile> sources = new ArrayList<>();
        for (Map.Entry<String, JsonElement> source :
                vector.getAsJsonObject("sources").entrySet()) {
            sources.add(InputFile.ofText(source.getKey(), source.getValue().getAsString()));
        }
        return sources;
    }

    private static String failingStage(JsonObject vector) {
        JsonObject expect = vector.getAsJsonObject("expect");
        return expect.has("error") ? expect.get("error").getAsString() : "none";
    }
}
