package lectern.cli;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import lectern.cli.command.Terminal;

/** What the launcher runs once to make the start-up cache: every class that this loads starts quickly afterwards. */
public final class Rehearsal {
    /**
     * The usual commands, each with the status that it ends in. A word with a slash is an example, and @ is a scratch
     * folder.
     */
    static final List<Scene> SCENES = List.of(
            new Scene(0, "--help"),
            new Scene(0, "run ulm/hello.s --report @report.json"),
            new Scene(0, "run ulm/primes.s --engine jit"),
            new Scene(0, "run ulm/hanoi.s --engine jit"),
            new Scene(0, "run --isa ulm/lab/lab.isa ulm/lab/gcd.s ulm/lab/decimal.s --engine jit"),
            new Scene(0, "debug ulm/hanoi.s --engine jit"),
            new Scene(0, "asm ulm/hello.s -o @hello.o"),
            new Scene(0, "run @hello.o"),
            new Scene(0, "link -o @hello @hello.o"),
            new Scene(0, "disasm @hello"),
            new Scene(1, "run -m ulm grasm/hello.grasm"),
            new Scene(0, "run grasm/factorial.grasm --set r0=100000"),
            new Scene(0, "run grasm/hello.grasm --engine jit"),
            new Scene(0, "run x2017/sum.asm"),
            new Scene(0, "asm x2017/swap.asm -o @swap.x2017"),
            new Scene(0, "as vm_x2017 @swap.x2017"),
            new Scene(0, "as objdump_x2017 @swap.x2017"),
            new Scene(0, "run susan/fibonacci.susan"),
            new Scene(0, "battle corewar/dwarf.asm corewar/imp.asm --turns 2000"),
            new Scene(0, "battle corewar/imp.asm corewar/imp.asm --turns 300000"),
            new Scene(0, "asm corewar/dwarf.asm -o @dwarf.cor"),
            new Scene(0, "as corewar-run 10 @dwarf.cor @dwarf.cor"));

    private static final String DEBUGGING = "break move\ncontinue\nnext\nbt\nprint %4\nwho %4\nback\ncontinue\n";

    record Scene(int status, String commandLine) {
        int play(Path folder) throws IOException {
            List<String> words = new ArrayList<>();
            for (String word : commandLine.split(" ")) {
                words.add(
                        word.startsWith("@")
                                ? folder.resolve(word.substring(1)).toString()
                                : word.contains("/") ? unpack(word, folder) : word);
            }
            OutputStream nowhere = OutputStream.nullOutputStream();
            InputStream typed = new ByteArrayInputStream(
                    (words.contains("debug") ? DEBUGGING : "").getBytes(StandardCharsets.UTF_8));
            return Main.run(words, new Terminal(typed, nowhere, nowhere, "", Map.of()));
        }
    }

    private Rehearsal() {}

    public static void main(String[] args) throws IOException {
        Main.prepareProcess();
        Path folder = Files.createTempDirectory("lectern");
        try {
            for (Scene scene : SCENES) {
                scene.play(folder);
            }
        } finally {
            try (Stream<Path> files = Files.list(folder)) {
                for (Path file : files.toList()) {
                    Files.delete(file);
                }
            }
            Files.delete(folder);
        }
    }

    private static String unpack(String example, Path folder) throws IOException {
        Path file = folder.resolve(example.replace('/', '-'));
        try (InputStream in = Rehearsal.class.getResourceAsStream("/lectern/examples/" + example)) {
            Files.copy(Objects.requireNonNull(in, example), file, StandardCopyOption.REPLACE_EXISTING);
        }
        return file.toString();
    }
}
