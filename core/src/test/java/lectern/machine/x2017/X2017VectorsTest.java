package lectern.machine.x2017;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.util.HexFormat;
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

class X2017VectorsTest {
    static List<Named<JsonObject>> vectors() {
        return Vectors.of("x2017");
    }

    private static InputFile binaryOf(JsonObject vector) {
        return new InputFile(
                "p.x2017", HexFormat.of().parseHex(vector.get("program").getAsString()));
    }

    @ParameterizedTest
    @MethodSource("vectors")
    void lists(JsonObject vector) {
        JsonObject expect = vector.getAsJsonObject("expect");
        assertThat(new X2017Machine().disassemble(binaryOf(vector), new Diagnostics()))
                .isEqualTo(Optional.ofNullable(expect.get("objdump")).map(text -> text.getAsString()));
    }

    @ParameterizedTest
    @MethodSource("vectors")
    void runs(JsonObject vector) {
        JsonObject expect = vector.getAsJsonObject("expect");
        Optional<Program> program = new X2017Machine().load(List.of(binaryOf(vector)), new Diagnostics());
        Optional<Ran> ran = program.map(loaded -> Ran.run(loaded, Settings.DEFAULT, "", Long.MAX_VALUE));
        assertThat(ran.map(Ran::output).orElse(""))
                .isEqualTo(expect.get("stdout").getAsString());
        assertThat(ran.isPresent() && ran.get().stop() instanceof Stop.Halted ? 0 : 1)
                .isEqualTo(expect.get("exit").getAsInt());
    }
}
