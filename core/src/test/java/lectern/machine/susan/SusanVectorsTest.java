package lectern.machine.susan;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Optional;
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

class SusanVectorsTest {
    static List<Named<JsonObject>> vectors() {
        return Vectors.of("susan");
    }

    @ParameterizedTest
    @MethodSource("vectors")
    void printsTheRecordedOutputAndError(JsonObject vector) {
        Diagnostics diagnostics = new Diagnostics();
        InputFile file = InputFile.ofText("p.susan", vector.get("source").getAsString());
        Optional<Program> program = new SusanMachine().load(List.of(file), diagnostics);
        String output = "";
        String error;
        if (program.isPresent()) {
            Ran ran = Ran.run(program.get(), Settings.DEFAULT, "", Long.MAX_VALUE);
            output = ran.output();
            error = ran.stop() instanceof Stop.Faulted fault ? fault.reason() : "";
        } else {
            error = diagnostics.list().getFirst().message();
        }
        JsonObject expect = vector.getAsJsonObject("expect");
        assertThat(output).isEqualTo(expect.get("stdout").getAsString());
        assertThat(error).isEqualTo(expect.has("error") ? expect.get("error").getAsString() : "");
    }
}
