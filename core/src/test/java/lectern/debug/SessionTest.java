package lectern.debug;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import lectern.machine.Console;
import lectern.machine.Program;
import lectern.machine.Settings;
import lectern.machine.Stop;
import org.junit.jupiter.api.Test;

class SessionTest {
    /** Prints r0 from 1 to 5, in four steps each. */
    private static final String COUNT = """
            loop:   add r0 1
            show:   ecall print
                    cmp r0 5
                    jrz done
                    gr loop
            done:   stop
            """;

    private static final String ECHO = """
            loop:   ecall getchar
                    xchg r0
                    cmp r0 -1
                    jrz done
                    ecall putchar
                    gr loop
            done:   stop
            """;

    /** Calls itself until REG 0 has counted down from 3. */
    private static final String RECURSIVE = """
            FUNC LABEL 0
                MOV REG 0 VAL 3
                MOV REG 1 VAL 255
                CAL VAL 1
                RET
            FUNC LABEL 1
                MOV STK A REG 0
                ADD REG 0 REG 1
                MOV REG 2 REG 0
                EQU REG 2
                ADD REG 7 REG 2
                CAL VAL 1
                PRINT STK A
                RET
            """;

    @Test
    void outputIsNeverPrintedTwice() throws Mistake {
        Debugged run = Debugged.of("grasm", COUNT);
        run.session().step(8);
        run.session().back(7);
        run.session().proceed();
        run.session().goTo(0);
        assertThat(run.session().proceed()).isEqualTo(new Pause.Ended(new Stop.Halted(0)));
        assertThat(run.output()).isEqualTo("1\n2\n3\n4\n5\n");
    }

    @Test
    void inputIsGivenBitByBitAndNeverAskedForTwice() throws Mistake {
        Debugged run = Debugged.of("grasm", ECHO);
        Session session = run.session();
        for (String piece : List.of("a", "bc")) {
            assertThat(session.proceed()).isEqualTo(new Pause.NeedsInput());
            session.transcript().supply(piece.getBytes(StandardCharsets.UTF_8));
        }
        session.transcript().endInput();
        assertThat(session.resume()).isInstanceOf(Pause.Ended.class);
        long end = session.now();

        session.goTo(1);
        assertThat(run.value("ac")).isEqualTo('a');
        assertThat(session.goTo(Long.MAX_VALUE)).isInstanceOf(Pause.Ended.class);
        assertThat(session.now()).isEqualTo(end);
        assertThat(run.output()).isEqualTo("abc");
    }

    @Test
    void settingAValueInThePastDiscardsTheFutureAndIsReplayed() throws Mistake {
        Debugged run = Debugged.of("grasm", COUNT);
        Session session = run.session();
        session.proceed();
        session.goTo(6);
        session.set(run.place("r0"), 4);
        assertThat(session.furthest()).isEqualTo(6);
        session.proceed();
        assertThat(run.output().lines()).containsExactly("1", "2", "3", "4", "5", "4", "5");

        session.goTo(5);
        assertThat(run.value("r0")).isEqualTo(1);
        session.step(3);
        assertThat(run.value("r0")).isEqualTo(4);
        assertThat(session.who(run.place("r0"))).isEqualTo(new Origin.Edited(6));
    }

    @Test
    void anEarlierEditDiscardsALaterOne() throws Mistake {
        Debugged run = Debugged.of("grasm", COUNT);
        run.session().goTo(6);
        run.session().set(run.place("r3"), 7);
        run.session().goTo(2);
        run.session().set(run.place("r4"), 8);
        run.session().proceed();
        assertThat(List.of(run.value("r3"), run.value("r4"))).containsExactly(0L, 8L);
    }

    @Test
    void aFaultSurvivesAQuestionAndCanBeMended() throws Mistake {
        Debugged run = Debugged.of("grasm", "set r1 99\necall r1\nstop\n");
        Session session = run.session();
        session.proceed();
        assertThat(session.who(run.place("r1")))
                .isEqualTo(new Origin.Written(1, List.of(0L), new Change(run.place("r1"), 0, 99)));
        assertThat(session.ending()).containsInstanceOf(Stop.Faulted.class);

        session.set(run.place("r1"), 3);
        assertThat(session.proceed()).isEqualTo(new Pause.Ended(new Stop.Halted(0)));
        assertThatThrownBy(() -> session.set(run.place("r1"), 1)).hasMessage("the program has ended");
    }

    @Test
    void aConditionPicksOneVisitInEitherDirection() throws Mistake {
        Debugged run = Debugged.of("grasm", COUNT);
        run.breakAt("show", "r0 == 3");
        assertThat(run.session().proceed()).isInstanceOf(Pause.AtBreakpoint.class);
        assertThat(run.session().now()).isEqualTo(11);
        run.session().proceed();
        assertThat(run.session().reverseContinue()).isInstanceOf(Pause.AtBreakpoint.class);
        assertThat(run.session().now()).isEqualTo(11);
        assertThat(run.session().reverseContinue()).isEqualTo(new Pause.AtStart());
    }

    @Test
    void aConditionThatCannotBeEvaluatedStops() throws Mistake {
        Debugged run = Debugged.of("grasm", COUNT);
        Breakpoint breakpoint = run.breakAt("show", "1 / (r0 - 2) == 7");
        assertThat(run.session().proceed()).isEqualTo(new Pause.ConditionFailed(breakpoint, "division by zero"));
    }

    @Test
    void aWatchpointIgnoresAWriteOfTheSameValueAndStopsBeforeTheChangeGoingBack() throws Mistake {
        Debugged run = Debugged.of("grasm", "st r1 64\nset r1 0x100\nst r1 64\nst r1 64\nstop\n");
        Breakpoint watch = run.watch("[64]");
        Pause expected = new Pause.AtWatchpoint(watch, new Change(Place.memory(64, 8), 0, 0x100));
        assertThat(run.session().proceed()).isEqualTo(expected);
        assertThat(run.session().now()).isEqualTo(3);
        assertThat(run.session().proceed()).isInstanceOf(Pause.Ended.class);
        assertThat(run.session().reverseContinue()).isEqualTo(expected);
        assertThat(run.session().now()).isEqualTo(2);
    }

    @Test
    void nextAndFinishCountFramesThroughRecursion() throws Mistake {
        Debugged run = Debugged.of("x2017", RECURSIVE);
        Session session = run.session();
        session.step(8);
        assertThat(session.next(1)).isEqualTo(new Pause.Arrived());
        assertThat(run.output()).isEqualTo("1\n2\n");
        assertThat(run.value("STK A")).isEqualTo(3);

        session.goTo(9);
        session.finish();
        assertThat(run.value("A")).isEqualTo(3);
        session.finish();
        assertThatThrownBy(session::finish).hasMessageContaining("no call is under way");
    }

    @Test
    void aConditionMayNameAStackSymbolOfAnotherFunction() throws Mistake {
        Debugged run = Debugged.of("x2017", RECURSIVE);
        run.breakAt("func1 + 1", "A == 1");
        run.session().proceed();
        assertThat(run.session().execution().depth()).isEqualTo(4);
    }

    @Test
    void nextGoesOnOverACallThatWaitedForInput() throws Mistake {
        Debugged run = Debugged.of("ulm", """
                        ldzwq read, %4
                        jmp %4, %5
                after:  halt 0
                read:   getc %6
                        jmp %5, %0
                """);
        assertThat(run.session().next(2)).isEqualTo(new Pause.NeedsInput());
        run.session().transcript().supply(new byte[] {'x'});
        assertThat(run.session().resume()).isEqualTo(new Pause.Arrived());
        assertThat(run.value("pc == after && %6 == 'x'")).isEqualTo(1);
    }

    @Test
    void whoFindsTheLastOfVeryManyWritesLongAfterTheyCeased() throws Mistake {
        long rounds = 20L * BackwardSearch.MANY_HITS;
        Debugged run = Debugged.of("grasm", """
                hot:    add r1 1
                        cmp r1 %d
                        jrz idle
                        gr hot
                idle:   add r2 1
                        gr idle
                """.formatted(rounds));
        run.session().goTo(10 * rounds + 1);
        assertThat(run.session().who(run.place("r1")))
                .isEqualTo(new Origin.Written(
                        4 * rounds - 3, List.of(0L), new Change(run.place("r1"), rounds - 1, rounds)));
        run.breakAt("hot", "");
        run.session().reverseContinue();
        assertThat(run.session().now()).isEqualTo(4 * rounds - 4);
    }

    @Test
    void whoNamesTheWarriorThatWrote() throws Mistake {
        Debugged run = Debugged.of("corewar", "JMP $0\n", "MOV $7 @5\nJMP $0\n");
        run.session().step(9);
        assertThat(run.session().who(Place.memory(2053, 1)))
                .isEqualTo(new Origin.Written(1, List.of(2048L), new Change(Place.memory(2053, 1), 0, 7)));
    }

    @Test
    void aMoveTellsWhatItChanged() throws Mistake {
        Debugged run = Debugged.of("grasm", "set r1 5\nst r1 16\nstop\n");
        run.session().step(2);
        assertThat(run.session().changedRegisters())
                .containsExactly(new Change(run.place("ip"), 0, 20), new Change(run.place("r1"), 0, 5));
        assertThat(run.session().writtenMemory()).containsExactly(Place.memory(16, 8));
    }

    @Test
    void theLimitOnStepsEndsEveryMove() throws Mistake {
        Session session = Debugged.of(Debugged.load("grasm", "gr 0"), Settings.DEFAULT, 100)
                .session();
        assertThat(session.proceed()).isEqualTo(new Pause.Ended(new Stop.OutOfSteps()));
        session.goTo(500);
        assertThat(session.now()).isEqualTo(100);
        assertThat(session.back(101)).isEqualTo(new Pause.AtStart());
    }

    @Test
    void anEndlessPrinterCanBeInterruptedAndResumed() {
        AtomicReference<Session> session = new AtomicReference<>();
        OutputStream impatient = new OutputStream() {
            @Override
            public void write(int b) {
                session.get().interrupt();
            }
        };
        Program program = Debugged.load("grasm", "loop: ecall print\ngr loop");
        Transcript transcript = new Transcript(impatient, Console.Display.PLAIN);
        session.set(new Session(
                program, program.start(transcript.console(), Settings.DEFAULT), transcript, Long.MAX_VALUE));

        assertThat(session.get().proceed()).isEqualTo(new Pause.Interrupted());
        long first = session.get().now();
        assertThat(session.get().resume()).isEqualTo(new Pause.Interrupted());
        assertThat(session.get().now()).isGreaterThan(first);
    }
}
