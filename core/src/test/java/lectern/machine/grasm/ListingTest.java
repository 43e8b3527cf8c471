package lectern.machine.grasm;

import static lectern.machine.grasm.Programs.MACHINE;
import static lectern.machine.grasm.Programs.binary;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.OptionalLong;
import lectern.machine.BitField;
import lectern.machine.Console;
import lectern.machine.Disassembly;
import lectern.machine.Execution;
import lectern.machine.Reference;
import lectern.machine.Settings;
import lectern.source.Diagnostics;
import org.junit.jupiter.api.Test;

class ListingTest {
    @Test
    void labelsJumpsAndKeepsOddBytesAsData() {
        String hex = "750f00 72feff 72faff ee 1108 11f0 01 720600 1001";
        assertThat(MACHINE.disassemble(binary(hex), new Diagnostics())).contains("""
                L00:    jrz L0f                     # 00: 75 0f 00
                        gr -2                       # 03: 72 fe ff
                        gr L00                      # 06: 72 fa ff
                        .byte 0xee                  # 09: unknown opcode
                        .byte 0x11 0x08             # 0a: cpy r8, no such register
                        .byte 0x11 0xf0             # 0c: cpy r0, with ignored bits set
                        stop                        # 0e: 01
                L0f:    gr +6                       # 0f: 72 06 00
                        .byte 0x10 0x01             # 12: set imm, cut short
                """);
    }

    @Test
    void aListingIsWholeOrAbsent() {
        byte[] code = {0x0f, 0x01};
        int length = Disassembler.list(code, Integer.MAX_VALUE).orElseThrow().length();
        assertThat(Disassembler.list(code, length)).isPresent();
        assertThat(Disassembler.list(code, length - 1)).isEmpty();
    }

    @Test
    void aRunningProgramShowsTheFieldsAtAnyOffset() {
        Execution execution = Programs.load(binary("72 2d 01")).start(Console.silent(), Settings.DEFAULT);
        Disassembly inner = execution.instructionAt(1).orElseThrow();
        assertThat(inner.text()).isEqualTo("mul r0 r1");
        assertThat(inner.fields())
                .containsExactly(BitField.of("opcode", 8, 0x2d), BitField.of("X", 4, 0), BitField.of("Y", 4, 1));
        assertThat(execution.instructionAt(3)).isEmpty();
    }

    @Test
    void theManualDescribesEveryOpcode() {
        Reference reference = MACHINE.reference();
        assertThat(reference.entries())
                .extracting(Reference.Entry::opcode)
                .hasSize(63)
                .doesNotHaveDuplicates();
        assertThat(reference.entries())
                .filteredOn(entry -> entry.opcode() == 0x65)
                .singleElement()
                .satisfies(entry -> {
                    assertThat(entry.notations()).containsExactly("st rX imm");
                    assertThat(entry.effect()).containsExactly("[imm] ← rX");
                    assertThat(entry.fields()).extracting(BitField::width).containsExactly(8, 4, 4, 64);
                    assertThat(entry.fields().getFirst().value()).isEqualTo(OptionalLong.of(0x65));
                });
    }
}
