package lectern.machine.x2017;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import lectern.machine.BitField;
import lectern.machine.Console;
import lectern.machine.Disassembly;
import lectern.machine.Execution;
import lectern.machine.Frame;
import lectern.machine.Location;
import lectern.machine.Observer;
import lectern.machine.Program;
import lectern.machine.Registers;
import lectern.machine.Settings;
import lectern.machine.Stop;
import lectern.machine.Traps;
import lectern.source.Diagnostics;
import lectern.source.InputFile;
import lectern.testing.Ran;
import org.junit.jupiter.api.Test;

class X2017ExecutionTest {
    private static final String CALLER_AND_CALLEE = """
            FUNC LABEL 0
                MOV STK X VAL 7
                REF REG 0 STK X
                CAL VAL 3
                RET
            FUNC LABEL 3
                MOV STK P REG 0
                MOV PTR P STK N
                RET
            """;

    private final Execution execution = load(CALLER_AND_CALLEE).start(Console.silent(), Settings.DEFAULT);

    private static Program load(String source) {
        return Ran.load(new X2017Machine(), InputFile.ofText("p.asm", source));
    }

    private static Stop.Faulted faultOf(Program program) {
        return (Stop.Faulted) Ran.run(program, Settings.DEFAULT, "", 10_000).stop();
    }

    private List<String> observeStep() {
        List<String> heard = new ArrayList<>();
        execution.step(new Observer() {
            @Override
            public void read(Location location) {
                heard.add("read " + execution.describe(location));
            }

            @Override
            public void wrote(Location location) {
                heard.add("wrote " + execution.describe(location));
            }

            @Override
            public void forgot(Location location) {
                heard.add("forgot " + execution.describe(location));
            }
        });
        return heard;
    }

    @Test
    void theHaltingStepIsCountedAndTheEndingStays() {
        assertThat(execution.run(6)).isEqualTo(new Stop.OutOfSteps());
        assertThat(execution.run(1)).isEqualTo(new Stop.Halted(0));
        assertThat(execution.run(100)).isEqualTo(new Stop.Halted(0));
        assertThat(execution.steps()).isEqualTo(7);
    }

    @Test
    void aCallForgetsTheCellsOfTheNewFrame() {
        execution.run(2);
        assertThat(observeStep())
                .containsExactly(
                        "forgot STK P of func3 [0x3]",
                        "forgot STK N of func3 [0x4]",
                        "wrote return label of func3 [0x5]",
                        "wrote return PC of func3 [0x6]",
                        "wrote r5",
                        "wrote r6");
    }

    @Test
    void aWriteThroughAPointerReadsThePointer() {
        execution.run(4);
        assertThat(observeStep())
                .containsExactly(
                        "read STK N of func3 [0x4]", "read STK P of func3 [0x3]", "wrote STK X of func0 [0x0]");
    }

    @Test
    void framesHaveTheirSymbols() {
        execution.run(4);
        assertThat(execution.frames())
                .containsExactly(
                        new Frame(0x301, "func3", List.of(new Frame.Variable("P", 3), new Frame.Variable("N", 4))),
                        new Frame(2, "func0", List.of(new Frame.Variable("X", 0))));
        assertThat(Registers.values(execution).values()).containsExactly(0L, 0L, 0L, 0L, 0L, 3L, 3L, 1L);
    }

    @Test
    void onlyTheMachinesOwnBytesStartInitialised() {
        assertThat(List.of(0, 1, 2, 3))
                .map(address -> execution.isInitialised(new Location.InMemory(address)))
                .containsExactly(false, true, true, false);
        assertThat(execution.isInitialised(new Location.InRegister(0))).isFalse();
    }

    @Test
    void refusesWritesThatWouldBreakTheStack() {
        assertThat(execution.write(new Location.InMemory(1), 0)).isFalse();
        assertThat(execution.write(new Location.InMemory(256), 0)).isFalse();
        assertThat(execution.write(new Location.InRegister(6), 1)).isFalse();
        assertThat(execution.write(new Location.InRegister(7), 4)).isFalse();
        assertThat(execution.write(new Location.InRegister(7), 3)).isTrue();
        assertThat(execution.run(1)).isEqualTo(new Stop.Halted(0));
    }

    @Test
    void aSnapshotRestoresTheFrames() {
        execution.run(4);
        Execution.Snapshot inside = execution.snapshot();
        for (int i = 0; i < 2; i++) {
            assertThat(execution.run(1000)).isEqualTo(new Stop.Halted(0));
            assertThat(execution.read(new Location.InMemory(0))).isZero();
            execution.restore(inside);
            assertThat(execution.read(new Location.InMemory(0))).isEqualTo(7);
            assertThat(execution.depth()).isEqualTo(2);
            assertThat(execution.write(new Location.InMemory(5), 0)).isFalse();
        }
    }

    @Test
    void aWriteTrapSeesWritesThroughPointers() {
        execution.run(1);
        execution.setTraps(new Traps(Set.of(), Set.of(new Location.InMemory(0)), 0));
        assertThat(execution.run(1000)).isEqualTo(new Stop.Trapped(Traps.Kind.WRITE));
        assertThat(execution.steps()).isEqualTo(5);
    }

    @Test
    void showsAnInstructionWithItsBits() {
        Disassembly shown = execution.instructionAt(0x301).orElseThrow();
        assertThat(shown.text()).isEqualTo("MOV PTR P STK N");
        assertThat(shown.fields()).startsWith(BitField.of("B value", 5, 13)).endsWith(BitField.of("opcode", 3, 0));
        assertThat(execution.instructionAt(0x303)).isEmpty();
        assertThat(execution.instructionAt(0x100)).isEmpty();
        assertThat(execution.instructionAt(-1)).isEmpty();
    }

    @Test
    void aBadJumpIsBlamedOnTheJump() {
        Stop.Faulted fault = faultOf(load("FUNC LABEL 0\nNOT REG 0\nMOV REG 7 REG 0\nRET\n"));
        assertThat(fault.pc()).isEqualTo(1);
        assertThat(fault.reason()).isEqualTo("jumped to instruction 255, but function 0 has only 3 instructions");
    }

    @Test
    void returningPastTheEndIsBlamedOnTheCall() {
        Stop.Faulted fault = faultOf(load("FUNC LABEL 0\nNOT REG 0\nCAL VAL 1\nFUNC LABEL 1\nRET\n"));
        assertThat(fault.pc()).isEqualTo(1);
        assertThat(fault.reason()).isEqualTo("ran past the end of function 0");
    }

    @Test
    void aStackOverflowShowsTheChainOfCalls() {
        Stop.Faulted fault = faultOf(load("FUNC LABEL 0\nCAL VAL 1\nRET\nFUNC LABEL 1\nCAL VAL 1\nRET\n"));
        assertThat(fault.help().lines().skip(1))
                .containsExactly("  function 0, line 2: CAL VAL 1", "  function 1, line 5: CAL VAL 1  (127 times)");
    }

    @Test
    void aFaultInABinaryNamesItsInstructionAndShortensALongChain() {
        InputFile source = InputFile.ofText("p.asm", "FUNC LABEL 0\nCAL VAL 1\nRET\nFUNC LABEL 1\nCAL VAL 0\nRET\n");
        byte[] binary =
                new X2017Machine().assemble(List.of(source), new Diagnostics()).orElseThrow();
        Stop.Faulted fault = faultOf(Ran.load(new X2017Machine(), new InputFile("p.x2017", binary)));
        assertThat(fault.help().lines())
                .startsWith("in function 1, instruction 0: CAL VAL 0")
                .contains("  ...")
                .hasSize(15);
    }
}
