package lectern.machine.ulm;

import static lectern.machine.ulm.UlmTools.ULM;
import static lectern.machine.ulm.UlmTools.link;
import static lectern.machine.ulm.UlmTools.object;
import static lectern.machine.ulm.UlmTools.problems;
import static lectern.machine.ulm.UlmTools.source;
import static lectern.machine.ulm.UlmTools.text;
import static lectern.machine.ulm.UlmTools.valid;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import lectern.machine.Execution;
import lectern.machine.Location;
import lectern.machine.Settings;
import lectern.machine.ulm.isa.Field;
import lectern.machine.ulm.isa.Instruction;
import lectern.machine.ulm.isa.Notation;
import lectern.source.InputFile;
import lectern.testing.Ran;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DisassemblerTest {
    /** Notations that lose a field, hide one another, or can never be matched. */
    private static final String AWKWARD = """
            A (OP u 5) (a u 3) (b s 9) (t j 11)
            0x00 A
            : zero
            : zero a, b, t
                ;
            0x01 A
            : op a %b
                ;
            0x02 A
            : two a b
            : two [t]
                ;
            0x03 A
            : two 1
                ;
            0x04 A
                ;
            0x05 A
            : odd $b {a}:t, b
                ;
            """;

    static Stream<Named<UlmMachine>> machines() throws IOException {
        String lab = Files.readString(Ran.ROOT.resolve("examples/ulm/lab/lab.isa"));
        return Stream.of(
                Named.of("manual", ULM), Named.of("lab", machineOf(lab)), Named.of("awkward", machineOf(AWKWARD)));
    }

    private static UlmMachine machineOf(String isa) {
        return valid(diagnostics -> UlmMachine.describedBy(InputFile.ofText("m.isa", isa), diagnostics));
    }

    private static String listing(UlmMachine machine, InputFile binary) {
        return valid(diagnostics -> machine.disassemble(binary, diagnostics));
    }

    /** The end of the program, and all bytes before it. */
    private static String memoryOf(UlmMachine machine, InputFile binary) {
        Ran ran = Ran.run(Ran.load(machine, binary), Settings.DEFAULT.withEngine(Settings.Engine.INTERPRETER), "", 0);
        Execution execution = ran.execution();
        byte[] bytes = new byte[(int) ran.register("%2")];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) execution.read(new Location.InMemory(i));
        }
        return HexFormat.of().formatHex(bytes);
    }

    @Test
    void anObjectIsListedWithItsSymbolsAndFixups() {
        InputFile object = object("a.o", """
                    .global main
                main: ldzwq @w0(s), %4
                    jmp 8
                    jmp far + 4
                    .long 0xEE000000
                    .data
                s:  .string "hi\\n"
                    .quad main + 2
                    .bss
                    .space 100
                """);
        assertThat(listing(ULM, object).replaceAll(" *#.*", "").replace("        ", "  "))
                .isEqualTo("""
                  .global main

                  .text
                main:
                  ldzwq @w0(s), %4
                  jmp .Lc
                  jmp far + 4
                .Lc:
                  .long 0xEE000000
                  .equ .L2, main + 2

                  .data
                  .align 8
                s:
                  .string "hi\\n"
                  .long 0x00000000
                  .quad .L2

                  .bss
                  .space 100
                """);
    }

    @ParameterizedTest
    @MethodSource("machines")
    void anyBytesAssembleBack(UlmMachine machine) {
        Random random = new Random(3);
        for (int round = 0; round < 60; round++) {
            StringBuilder hex = new StringBuilder();
            for (int line = random.nextInt(60); line > 0; line--) {
                hex.append(
                        switch (random.nextInt(20)) {
                            case 0 -> "#" + pick(random, List.of("TEXT", "DATA")) + " " + (1 + random.nextInt(12));
                            case 1 -> "#BSS " + (1 + random.nextInt(12)) + " " + random.nextInt(20);
                            case 2 -> round % 2 == 0 ? "41 22 5C 00" : "07";
                            default -> HexFormat.of().toHexDigits(randomWord(machine, random));
                        });
                hex.append('\n');
            }
            InputFile binary = InputFile.ofText("p.hex", hex.toString());
            assertThat(memoryOf(machine, object(machine, "b.o", listing(machine, binary))))
                    .as(hex::toString)
                    .isEqualTo(memoryOf(machine, binary));
        }
    }

    private static int randomWord(UlmMachine machine, Random random) {
        Instruction instruction = pick(random, machine.isa().instructions());
        int word = random.nextInt(8) == 0 ? random.nextInt() : 0;
        for (Field field : instruction.format().operands()) {
            int bits = pick(random, List.of(0, random.nextInt(), random.nextInt(-8, 8) << field.shift()));
            word |= bits & field.mask();
        }
        return machine.isa().opcodeField().insert(word, instruction.opcode());
    }

    @ParameterizedTest
    @MethodSource("machines")
    void anObjectAssemblesBackToOneThatLinksAlikeAndSoDoesItsExecutable(UlmMachine machine) {
        Random random = new Random(4);
        InputFile before =
                object(machine, "b.o", "\t.global far\nl0: .long 1\nfar: .data\nl1: .byte 1\n\t.bss\n\t.byte 0");
        for (int round = 0; round < 60; round++) {
            String program = randomProgram(machine, random);
            InputFile object = object(machine, "a.o", program);
            InputFile again = object(machine, "a.o", listing(machine, object));
            assertThat(fixupsOf(again)).as(program).isEqualTo(fixupsOf(object));
            InputFile linked = valid(diagnostics -> link(machine, List.of(before, object), diagnostics));
            InputFile linkedAgain = valid(diagnostics -> link(machine, List.of(before, again), diagnostics));
            assertThat(memoryOf(machine, linkedAgain)).as(program).isEqualTo(memoryOf(machine, linked));
            assertThat(memoryOf(machine, object(machine, "c.o", listing(machine, linked))))
                    .as(program)
                    .isEqualTo(memoryOf(machine, linked));
        }
    }

    private static List<String> fixupsOf(InputFile object) {
        return text(object)
                .lines()
                .dropWhile(line -> !line.equals("#FIXUPS"))
                .sorted()
                .toList();
    }

    private static String randomProgram(UlmMachine machine, Random random) {
        List<Notation> notations = new ArrayList<>();
        machine.isa().instructions().forEach(instruction -> notations.addAll(instruction.notations()));
        notations.removeIf(notation -> List.of("op a%b", "two 1").contains(notation.text()));
        List<String> addresses = List.of("l0", "l1+3", "l2", "z", "z+50", "far", "far+8", "@w1(far-1)", "@w0(l3)");
        StringBuilder program = new StringBuilder("\t.global l1\n");
        for (int label = 0; label < 4; label++) {
            program.append(random.nextBoolean() ? "\t.text\n" : "\t.data\n").append("\t.align 4\nl" + label + ":");
            for (int line = random.nextInt(5); line > 0; line--) {
                String statement = switch (random.nextInt(8)) {
                    case 0 ->
                        pick(random, List.of(".word ", ".long ", ".quad ")) + pick(random, addresses.subList(0, 7));
                    case 1 -> pick(random, List.of(".string \"a#\\\"\"", ".byte 200", ".space 3", ".align 8"));
                    default ->
                        pick(random, notations)
                                .text(field -> field.kind() == Field.Kind.JUMP
                                        ? pick(random, List.of("l0", "l3", "far", "far+4", "400", "0"))
                                        : field.width() >= 16 ? pick(random, addresses) : "1");
                };
                program.append('\t').append(statement).append('\n');
            }
            program.append('\n');
        }
        return program + "\t.bss\n\t.byte 0\nz: .space 9\n";
    }

    private static <T> T pick(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    @Test
    void whatNoSourceCanMakeIsReported() {
        InputFile high = InputFile.ofText("p.hex", "0x100000000000: 01");
        InputFile odd = InputFile.ofText("p.o", "#TEXT 4\nFF000000\n#SYMTAB\n#FIXUPS\ntext 0 3 5 absolute f\n");
        assertThat(problems(found -> ULM.disassemble(high, found)))
                .singleElement()
                .asString()
                .contains("no source");
        assertThat(problems(found -> ULM.disassemble(odd, found)))
                .singleElement()
                .asString()
                .contains("warning");
        assertThat(problems(found -> ULM.disassemble(source("\tnop"), found)))
                .singleElement()
                .asString()
                .contains("not an object");
    }
}
