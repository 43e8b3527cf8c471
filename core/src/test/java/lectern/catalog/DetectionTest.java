package lectern.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import lectern.machine.Machine;
import lectern.source.Diagnostics;
import lectern.source.InputFile;
import lectern.testing.Ran;
import lectern.testing.Vectors;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** Every program that we have is told from its content alone, but for those that need an ISA file named anyway. */
class DetectionTest {
    static final List<String> MACHINES = Machines.names();

    private static final String UNDECIDED = "undecided";
    private static final Set<String> SOURCE_EXTENSIONS = Set.of(".s", ".grasm", ".asm", ".susan");

    private static String detect(InputFile file) {
        return Machines.detect(file, new Diagnostics()).map(Machine::name).orElse(UNDECIDED);
    }

    private static List<InputFile> examplesOf(String machine) throws IOException {
        List<InputFile> files = new ArrayList<>();
        for (String folder : List.of("examples", "bench")) {
            try (Stream<Path> paths = Files.walk(Ran.ROOT.resolve(folder))) {
                for (Path path : paths.filter(Files::isRegularFile).toList()) {
                    InputFile file = new InputFile(path.toString(), Files.readAllBytes(path));
                    if (path.startsWith(Ran.ROOT.resolve(folder).resolve(machine))
                            && SOURCE_EXTENSIONS.contains(file.extension())
                            && !hasIsaBeside(path)) {
                        files.add(file);
                    }
                }
            }
        }
        return files;
    }

    private static boolean hasIsaBeside(Path path) throws IOException {
        try (Stream<Path> neighbours = Files.list(path.getParent())) {
            return neighbours.anyMatch(neighbour -> neighbour.toString().endsWith(".isa"));
        }
    }

    private static List<String> sourcesIn(JsonObject vector) {
        List<String> sources = new ArrayList<>();
        JsonObject expect = vector.getAsJsonObject("expect");
        if (vector.has("source")) {
            sources.add(vector.get("source").getAsString());
        } else if (expect.has("objdump")) {
            sources.add(expect.get("objdump").getAsString());
        } else if (vector.has("sources") && vector.get("sources").isJsonArray()) {
            vector.getAsJsonArray("sources").forEach(source -> sources.add(source.getAsString()));
        } else if (vector.has("sources")) {
            vector.getAsJsonObject("sources").asMap().values().forEach(source -> sources.add(source.getAsString()));
        }
        return sources;
    }

    @ParameterizedTest
    @FieldSource("MACHINES")
    void examplesAreDetectedUnderAnyName(String machine) throws IOException {
        assertThat(examplesOf(machine)).isNotEmpty().allSatisfy(file -> {
            for (String name : List.of(file.name(), "program", "program.txt", "program.asm")) {
                assertThat(detect(new InputFile(name, file.bytes())))
                        .as("%s as %s", file.name(), name)
                        .isEqualTo(machine);
            }
        });
    }

    /** A source of data alone could be for several machines, so it need not be told, but must not be mistaken. */
    @ParameterizedTest
    @FieldSource("MACHINES")
    void theValidSourcesOfTheVectorsAreDetected(String machine) {
        List<String> misses = new ArrayList<>();
        int tried = 0;
        for (Named<JsonObject> named : Vectors.of(machine)) {
            JsonObject vector = named.getPayload();
            if (vector.has("isa") || vector.getAsJsonObject("expect").has("error")) {
                continue;
            }
            for (String source : sourcesIn(vector)) {
                boolean onlyData = source.lines()
                        .allMatch(line -> line.isBlank() || line.strip().startsWith("."));
                String found = detect(InputFile.ofText("program.txt", source));
                if (!found.equals(machine) && !(onlyData && found.equals(UNDECIDED))) {
                    misses.add(named.getName() + ": " + found);
                }
                tried++;
            }
        }
        assertThat(tried).isGreaterThan(10);
        assertThat(misses).isEmpty();
    }

    @Test
    void anX2017BinaryIsDetectedWithoutItsExtension() {
        for (Named<JsonObject> vector : Vectors.of("x2017")) {
            JsonObject expect = vector.getPayload().getAsJsonObject("expect");
            if (expect.get("exit").getAsInt() == 0
                    && expect.get("objdump").getAsString().endsWith("RET\n")) {
                byte[] bytes = HexFormat.of()
                        .parseHex(vector.getPayload().get("program").getAsString());
                assertThat(detect(new InputFile("program", bytes)))
                        .as(vector.getName())
                        .isEqualTo("x2017");
            }
        }
    }

    @Test
    void proseIsNoMachines() {
        assertThat(detect(InputFile.ofText("notes.txt", "Dear all,\nthe lab is on Monday.\n")))
                .isEqualTo(UNDECIDED);
    }
}
