package lectern.machine.ulm.isa;

import static org.assertj.core.api.Assertions.assertThat;

import lectern.machine.Stop;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The fine points of the builtins. The fields are X = 4, Y = 5 and S = -1. */
class BuiltinsTest {
    @Test
    void theCodeSeesItsOwnJumps() {
        Trial trial = Trial.of("ulm_ipSet(ulm_regVal(X)); ulm_setReg(ulm_ipVal(), 1); ulm_absJump(64, 2);");
        trial.set("%4", 400).step();
        assertThat(new long[] {trial.get("%1"), trial.get("%2"), trial.get("ip")})
                .containsExactly(400, 404, 64);
    }

    @Test
    void relativeJumpsAddUp() {
        String code = "ulm_conditionalRelJump(ulm_regVal(X), 40); ulm_unconditionalRelJump(8);";
        assertThat(Trial.of(code).set("%4", 1L << 40).step().get("ip")).isEqualTo(48);
        assertThat(Trial.of(code).step().get("ip")).isEqualTo(8);
        String loop = "for (int i = 0; i < ulm_regVal(X); i++) ulm_unconditionalRelJump(8);";
        assertThat(Trial.of(loop).set("%4", 3).step().get("ip")).isEqualTo(24);
        assertThat(Trial.of(loop).step().get("ip")).isEqualTo(4);
    }

    @Test
    void aJumpByZeroStaysWhereItIs() {
        assertThat(Trial.of("ulm_unconditionalRelJump(0);").step().get("ip")).isZero();
    }

    @Test
    void haltEndsTheCodeAtOnce() {
        Trial trial = Trial.of("ulm_halt(X + 256); ulm_printChar('x');");
        assertThat(trial.run(1)).isEqualTo(new Stop.Halted(4));
        assertThat(trial.output()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "ulm_regVal(9)"})
    void aLoadIntoRegisterZeroCannotFault(String destination) {
        Trial trial = Trial.of("ulm_fetch64(1, 999, 0, 0, ULM_ZERO_EXT, 3, " + destination + ");")
                .step();
        assertThat(trial.get("%0")).isZero();
    }

    @Test
    void sizeAndExtensionMayBeComputed() {
        String code = "ulm_fetch64(64, 0, 0, 0, ulm_regVal(X), ulm_regVal(Y), 1);";
        assertThat(Trial.of(code).set("%5", 2).setByte(64, 0x80).step().get("%1"))
                .isEqualTo(0x8000);
        assertThat(Trial.of(code)
                        .set("%5", 1)
                        .set("%4", 1)
                        .setByte(64, 0x80)
                        .step()
                        .get("%1"))
                .isEqualTo(-128);
        assertThat(Trial.of(code).set("%5", 3).fault().reason()).contains("accesses 3 bytes");
        assertThat(Trial.of("ulm_store64(64, 0, 0, 0, 16, X);").fault().reason())
                .contains("accesses 16 bytes");
    }

    @Test
    void registerNumbersMayBeComputed() {
        String code = "ulm_mul128(ulm_regVal(ulm_regVal(X)), 2, X, ulm_regVal(X));";
        Trial trial = Trial.of(code).set("%4", 255).set("%255", -1).step();
        assertThat(new long[] {trial.get("%4"), trial.get("%255")}).containsExactly(-2, 1);
        assertThat(Trial.of("ulm_setReg(7, ulm_regVal(X));").step().get("%0")).isZero();
        assertThat(Trial.of(code).set("%4", 256).fault().reason()).contains("%256");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ulm_add64(S, 1, 256);",
                "ulm_mul128(S, S, 255, 256);",
                "ulm_idiv64(1, 7, 255);",
                "ulm_idiv64(0, 7, 254);",
                "ulm_iquot64(ulm_regVal(X), 7, 255);",
                "ulm_irem64(0, 7, 255);",
                "ulm_div128(ulm_regVal(X), 1, 1, 255, 0, 0);",
                "ulm_absJump(8, S);",
                "ulm_statusReg[X] = 1;",
                "ulm_fetch64(2, 0, 0, 0, ULM_ZERO_EXT, 4, 255);"
            })
    void aBuiltinThatFaultsChangesNothing(String code) {
        Trial trial = Trial.of(code).set("%254", 8).set("%255", 9);
        assertThat(trial.fault().pc()).isZero();
        assertThat(new long[] {trial.get("%254"), trial.get("%255"), trial.get("ip")})
                .containsExactly(8, 9, 0);
        assertThat(trial.flags()).isEqualTo("0000");
    }

    @Test
    void quotientAndRemainderAloneRoundTowardZero() {
        Trial trial = Trial.of("ulm_iquot64(X, ulm_regVal(Y), 1); ulm_irem64(X, ulm_regVal(Y), 7);");
        trial.set("%5", -11).step();
        assertThat(new long[] {trial.get("%1"), trial.get("%2"), trial.get("%7")})
                .containsExactly(-2, 0, -3);
    }

    @Test
    void aBuiltinReadsAFlagBeforeItSetsIt() {
        Trial trial = Trial.of("ulm_shiftLeft64(1, ulm_statusReg[ULM_CF], 1);")
                .set("CF", 1)
                .step();
        assertThat(trial.get("%1")).isEqualTo(2);
        assertThat(trial.flags()).isEqualTo("0000");
    }

    @Test
    void faultsHaveTheOriginalsLines() {
        assertThat(Trial.of(";").fault().verbatim())
                .isEqualTo(
                        "Opcode 0x00 not defined in instruction set.\nInstr 0x00000000\nInstr Ptr 0x0000000000000004");
        assertThat(Trial.of("ulm_store64(0xAA, 0, 0, 0, 4, X);").fault().verbatim())
                .isEqualTo("%IP: 0x0000000000000000\nbad alignment: addr = 0x00000000000000aa, size = 4");
    }

    @Test
    void aMisalignedJumpFaultsAtTheNextFetch() {
        assertThat(Trial.of("ulm_ipSet(0x2a);").step().fault().verbatim())
                .isEqualTo("%IP: 0x000000000000002a\nbad alignment: addr = 0x000000000000002a, size = 4");
    }
}
