import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import lectern.catalog.Machines;
import lectern.debug.Mistake;
import lectern.debug.Session;
import lectern.debug.Transcript;
import lectern.machine.Console;
import lectern.machine.Execution;
import lectern.machine.Machine;
import lectern.machine.Program;
import lectern.machine.Settings;
import lectern.machine.ulm.UlmMachine;
import lectern.machine.ulm.link.Archive;
import lectern.manual.Manual;
import lectern.source.Diagnostics;
import lectern.source.InputFile;

/** What Jazzer calls: one target for each parser, chosen by its name. The script {@code run} lists their seeds. */
public final class Targets {
    private static final InputFile ULM_MAIN =
            InputFile.ofText("main.s", "\t.global _start\n_start: .quad print_number\n");

    private static Consumer<byte[]> target;

    private Targets() {}

    public static void fuzzerInitialize(String[] arguments) {
        target = switch (arguments[0]) {
            case "ulm" -> source("ulm", ".s", ".o");
            case "grasm" -> source("grasm", ".grasm", ".bin");
            case "x2017" -> source("x2017", ".asm", ".x2017");
            case "corewar" -> source("corewar", ".asm", ".cor");
            case "susan" -> source("susan", ".susan", "");
            case "ulm-object" -> binary("ulm", ".o", ".s").andThen(bytes -> link(new InputFile("in.o", bytes)));
            case "ulm-executable" -> binary("ulm", "", ".s");
            case "ulm-archive" -> Targets::archive;
            case "grasm-binary" -> binary("grasm", ".bin", ".grasm");
            case "grasm-hex" -> binary("grasm", ".hex", ".grasm");
            case "x2017-binary" -> binary("x2017", ".x2017", ".asm");
            case "corewar-binary" -> binary("corewar", ".cor", ".asm");
            case "isa" -> Targets::isa;
            case "detection" -> bytes -> Oracles.checked(found -> Machines.detect(new InputFile("in", bytes), found));
            case "expression" -> expression();
            default -> throw new IllegalArgumentException("there is no target " + arguments[0]);
        };
    }

    public static void fuzzerTestOneInput(byte[] input) {
        target.accept(input);
    }

    private static Consumer<byte[]> source(String name, String extension, String binaryExtension) {
        Machine machine = Machines.named(name).orElseThrow();
        return bytes -> {
            InputFile file = new InputFile("in" + extension, bytes);
            Oracles.enginesAgree(machine, file);
            Oracles.checked(found -> machine.assemble(List.of(file), found))
                    .ifPresent(code ->
                            Oracles.roundTrips(machine, new InputFile("in" + binaryExtension, code), extension));
        };
    }

    private static Consumer<byte[]> binary(String name, String extension, String sourceExtension) {
        Machine machine = Machines.named(name).orElseThrow();
        return bytes -> {
            InputFile file = new InputFile("in" + extension, bytes);
            Oracles.enginesAgree(machine, file);
            Oracles.checked(found -> machine.disassemble(file, found))
                    .map(text -> InputFile.ofText("back" + sourceExtension, text))
                    .ifPresent(text -> Oracles.checked(found -> machine.assemble(List.of(text), found)));
        };
    }

    private static void link(InputFile file) {
        Oracles.checked(found -> new UlmMachine().load(List.of(ULM_MAIN, file), found));
    }

    private static void archive(byte[] bytes) {
        InputFile file = new InputFile("libin.a", bytes);
        link(file);
        Oracles.checked(found -> Archive.read(file, found).flatMap(archive -> archive.makeIndex(found)));
    }

    /** An ISA that loads runs one word, with an opcode from 1 to 3 and arbitrary operands. */
    private static void isa(byte[] bytes) {
        Oracles.checked(found -> UlmMachine.describedBy(new InputFile("in.isa", bytes), found))
                .ifPresent(machine -> {
                    machine.isa().warnings(new Diagnostics());
                    Manual.html(machine.reference());
                    Manual.markdown(machine.reference());
                    int word = 1 << 24 | Arrays.hashCode(bytes) >>> 6;
                    InputFile code = InputFile.ofText("in.o", "#TEXT 4\n%08X\n".formatted(word));
                    Oracles.enginesAgree(machine, code);
                    Oracles.checked(found -> machine.disassemble(code, found));
                });
    }

    private static Consumer<byte[]> expression() {
        List<Session> sessions = List.of(
                session("ulm", "start: halt 0\n .data\nnumber: .quad 7\n"),
                session("grasm", "start: stop\n"),
                session("x2017", "FUNC LABEL 0\n    MOV STK A VAL 1\n    RET\n"),
                session("susan", "PRINTR\n"),
                session("corewar", "MOV @0 @1\n"));
        return bytes -> {
            for (Session session : sessions) {
                try {
                    session.parse(new String(bytes, StandardCharsets.UTF_8)).evaluate(session.execution());
                } catch (Mistake mistake) {
                    Oracles.require(!mistake.message().isBlank(), "a refusal says why");
                }
            }
        };
    }

    private static Session session(String name, String text) {
        Machine machine = Machines.named(name).orElseThrow();
        Program program =
                Oracles.load(machine, InputFile.ofText("in.asm", text)).orElseThrow();
        Transcript transcript = new Transcript(OutputStream.nullOutputStream(), Console.Display.PLAIN);
        Execution execution = program.start(transcript.console(), Settings.DEFAULT.trackingCalls());
        return new Session(program, execution, transcript, Long.MAX_VALUE);
    }
}
