package lectern.machine.grasm;

import static lectern.machine.grasm.Programs.fault;
import static lectern.machine.grasm.Programs.load;
import static lectern.machine.grasm.Programs.run;
import static lectern.machine.grasm.Programs.source;
import static lectern.machine.grasm.Programs.status;
import static org.assertj.core.api.Assertions.assertThat;

import lectern.machine.Console;
import lectern.machine.Execution;
import lectern.machine.Frame;
import lectern.machine.Registers;
import lectern.machine.Settings;
import lectern.machine.Stop;
import lectern.testing.Ran;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SandboxTest {
    private static Ran runOn(Settings.Engine engine, String input, String text) {
        return Ran.run(load(source(text)), Settings.DEFAULT.withEngine(engine), input, 1000);
    }

    @ParameterizedTest
    @EnumSource
    void putcharWritesAndReturnsTheLowByte(Settings.Engine engine) {
        Ran ran = runOn(engine, "", "set r0 0x1241\n set r7 putchar\n ecall r7\n ecall 1\n stop");
        assertThat(ran.output()).isEqualTo("AA");
        assertThat(ran.register("ac")).isEqualTo(0x41);
        assertThat(ran.register("r0")).isEqualTo(0x1241);
    }

    @ParameterizedTest
    @EnumSource
    void getcharGivesBytesAndThenAllOnes(Settings.Engine engine) {
        Ran ran = runOn(engine, "é", "set r7 2\n ecall r7\n xchg r1\n ecall getchar\n xchg r2\n ecall r7\n stop");
        assertThat(Registers.values(ran.execution()))
                .containsEntry("r1", 0xC3L)
                .containsEntry("r2", 0xA9L)
                .containsEntry("ac", -1L);
    }

    @ParameterizedTest
    @EnumSource
    void printIsUnsignedAndReturnsZero(Settings.Engine engine) {
        Ran ran = runOn(engine, "", "set 7\n set r0 -1\n set r7 print\n ecall r7\n ecall print\n stop");
        assertThat(ran.output()).isEqualTo("18446744073709551615\n".repeat(2));
        assertThat(ran.register("ac")).isZero();
    }

    @ParameterizedTest
    @EnumSource
    void anUnknownFunctionEndsAtTheCallAndChangesNothing(Settings.Engine engine) {
        for (long number : new long[] {0, 4, -1, (1L << 32) + 1}) {
            Ran ran = runOn(engine, "", "set 7\n set r7 " + number + "\n ecall r7\n stop");
            assertThat(status(ran)).isEqualTo(-2);
            assertThat(Registers.values(ran.execution()))
                    .containsEntry("ip", 19L)
                    .containsEntry("ac", 7L);
        }
    }

    @ParameterizedTest
    @EnumSource
    void addressesWrapAndTheProgramIsNotInMemory(Settings.Engine engine) {
        Ran ran = runOn(engine, "", "ld r1 0\n set 0x1122334455667788\n st -3\n ld 0\n stop");
        assertThat(ran.register("r1")).isZero();
        assertThat(ran.register("ac")).isEqualTo(0x1122334455L);
    }

    @Test
    void theMemoryLimitIsNoneOfTheStatuses() {
        Settings small = Settings.DEFAULT.withMaxMemory(1 << 20);
        Ran ran = Ran.run(load(source("more: st r0\n add r0 0x100000\n gr more")), small, "", 1_000_000);
        assertThat(ran.stop()).isInstanceOf(Stop.OutOfMemory.class);
        assertThat(status(ran)).isEqualTo("none");
    }

    @Test
    void onlyStopAddsTheClosingLine() {
        Ran stopped = run("not\n stop");
        assertThat(stopped.execution().closingLine(stopped.stop()))
                .contains("ac = 18446744073709551615 (0xffffffffffffffff)");
        Ran faulted = run("not");
        assertThat(faulted.execution().closingLine(faulted.stop())).isEmpty();
    }

    @Test
    void faultsSayWhatIsWrong() {
        assertThat(fault("").reason()).isEqualTo("the program is empty (status -2)");
        assertThat(fault("nop").reason()).isEqualTo("the program ran past its last instruction (status -2)");
        assertThat(fault("nop\n.byte 0xee").reason()).isEqualTo("unknown opcode 0xee at offset 0x1 (status -1)");
        assertThat(fault(".byte 0x18 9").reason()).contains("'set rX imm' at offset 0x0 is cut short", "status -1");
        assertThat(fault(".byte 0x29 0x91").reason()).contains("'add r9 r1' at offset 0x0 names r9", "status -2");
    }

    @Test
    void aStrayJumpIsPointedOut() {
        assertThat(fault("nop\n gr -2").help()).endsWith("see 'gr -2' on line 2");
        assertThat(fault("gr +4\n set 0").help())
                .isEqualTo("a jump landed inside this instruction; see 'gr +4' on line 1");
    }

    @Test
    void aJumpAfterSavingTheReturnAddressIsACall() {
        Execution execution = load(source("set r7 back\n go f\n back: stop\n f: nop\n go r7"))
                .start(Console.silent(), Settings.DEFAULT.trackingCalls());
        execution.run(2);
        assertThat(execution.frames()).extracting(Frame::pc).containsExactly(20L, 10L);
        execution.run(2);
        assertThat(execution.depth()).isEqualTo(1);
    }

    @Test
    void onlyAddedFunctionsMakeARunIrreversible() {
        assertThat(Sandbox.STANDARD.irreversibleBecause()).isEmpty();
        assertThat(Sandbox.STANDARD.with("f", 9, (_, _) -> 0).irreversibleBecause())
                .isPresent();
    }
}
