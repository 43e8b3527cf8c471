package lectern.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lectern.catalog.Machines;
import lectern.machine.Machine;
import lectern.web.Order.Action;
import lectern.web.Status.State;
import org.junit.jupiter.api.Test;

/** What the page is told of programs, without a browser. */
class BenchTest {
    private static final MemoryPane.Window WINDOW = new MemoryPane.Window("", 0, 4, false);

    private Bench bench;
    private List<Line> breakpoints = List.of();

    private static Project project(String machineName, String startValues, String... texts) {
        Machine machine = Machines.named(machineName).orElseThrow();
        String extension = machine.reference().sourceExtension();
        List<Document> documents = IntStream.range(0, texts.length)
                .mapToObj(i -> Document.of((char) ('a' + i) + extension, texts[i], false))
                .toList();
        return new Project("", machineName, documents, startValues);
    }

    private Build.Report load(String machine, String... texts) {
        Build build = new Build(project(machine, "", texts));
        Build.Report report = build.report(WINDOW);
        assertThat(report.problems()).noneMatch(Problem::isError);
        bench = build.bench().orElseThrow();
        return report;
    }

    private View act(Action action) {
        return act(new Order(action, null, "", ""));
    }

    private View act(Order order) {
        View view = bench.act(order, breakpoints, WINDOW);
        while (view.status().state() == State.GOING) {
            view = bench.act(new Order(Action.RESUME, null, "", ""), breakpoints, WINDOW);
        }
        return view;
    }

    private View goTo(long step) {
        return act(new Order(Action.GO_TO, step, "", ""));
    }

    private static Cells.Cell register(View view, String name) {
        return view.registers().stream()
                .map(RegisterPane.Shown::cell)
                .filter(cell -> cell.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static String console(View view) {
        return view.transcript().stream().map(ConsolePane.Passage::text).collect(Collectors.joining());
    }

    @Test
    void everyExampleLoadsWithoutAProblem() {
        for (Machine machine : Machines.ALL) {
            assertThat(Examples.of(machine)).as(machine.name()).isNotEmpty().allSatisfy(example -> {
                assertThat(example.about()).isNotEmpty();
                assertThat(new Build(example.project()).report(WINDOW).problems())
                        .isEmpty();
            });
        }
    }

    @Test
    void anExampleBringsTheFilesAndStartValuesOfItsCommand() {
        assertThat(Examples.withOrigin("example:ulm/lab/gcd.s").orElseThrow().documents())
                .extracting(Document::name)
                .containsExactly("gcd.s", "decimal.s", "lab.isa");
        assertThat(Examples.withOrigin("example:grasm/factorial.grasm")
                        .orElseThrow()
                        .startValues())
                .isEqualTo("r0=5");
    }

    @Test
    void theListingGivesTheBytesThatTheAssemblerWrites() {
        assertThat(load("grasm", "set r1 0x1234\n\nadd r2 r1\n")
                        .listings()
                        .getFirst()
                        .lines())
                .extracting(Listing.Row::line, Listing.Row::address, Listing.Row::bytes)
                .containsExactly(tuple(1, "00", "18 01 3412000000000000"), tuple(3, "0a", "29 21"));
    }

    @Test
    void aProblemIsPlacedAsTheEditorCounts() {
        Problem problem = new Build(project("ulm", "", " halt 0\n/* 😀 */ hlt 0\n"))
                .report(WINDOW)
                .problems()
                .getFirst();
        assertThat(problem.start()).isEqualTo(new Problem.Position(1, 9));
    }

    @Test
    void startValuesAreSetOrRefused() {
        View view = new Build(project("grasm", "r0 = 5, r1=0x10", "stop"))
                .report(WINDOW)
                .view();
        assertThat(register(view, "r1").value().decimal()).isEqualTo("16");
        assertThat(new Build(project("grasm", "r9=1 r2", "stop")).report(WINDOW).problems())
                .hasSize(2);
    }

    @Test
    void ofManyRegistersOnlyTheUsedAreShownWithTheProgramsNames() {
        View view = load("ulm", " .equ count, 40\n ldzwq 7, %count\n halt 0\n").view();
        assertThat(view.registers().stream()
                        .filter(shown -> shown.used() && shown.cell().name().startsWith("%4")))
                .extracting(shown -> shown.cell().name(), RegisterPane.Shown::aliases)
                .containsExactly(tuple("%40", "%count"));
    }

    @Test
    void changesStandOutInBothDirections() {
        load("grasm", "set r1 1\nset r2 2\nstop\n");
        act(Action.STEP);
        for (Action action : List.of(Action.STEP, Action.BACK)) {
            View view = act(action);
            assertThat(view.registers().stream().map(RegisterPane.Shown::cell).filter(Cells.Cell::changed))
                    .extracting(Cells.Cell::name)
                    .containsExactly("r2");
        }
    }

    @Test
    void memoryFollowsAWriteToItsVeryEndAndLeadsBackToTheWriter() {
        load("ulm", " ldzwq 0x41, %4\n movb %4, -1(%0)\n nop\n nop\n halt 0\n");
        breakpoints = List.of(new Line("a.s", 5));
        MemoryPane.Row last = act(Action.RUN).memory().rows().getLast();
        assertThat(last.address()).isEqualTo("fffffffffffffff8");
        assertThat(last.text()).endsWith("A");
        View view = act(new Order(Action.WHO, null, last.cells().getLast().location(), ""));
        assertThat(view.step()).isEqualTo(2);
        assertThat(view.status().place()).isEqualTo(new Line("a.s", 2));
    }

    @Test
    void memoryGoesToAnExpressionOrSaysWhatIsWrongWithIt() {
        load("ulm", " halt 0\n .data\n .space 800\nx: .quad -2\n");
        MemoryPane.Row row = bench.view(new MemoryPane.Window("x", 0, 1, true))
                .memory()
                .rows()
                .getFirst();
        assertThat(row.label()).isEqualTo("x");
        assertThat(row.cells()).extracting(cell -> cell.value().decimal()).containsExactly("-2");
        assertThat(bench.view(new MemoryPane.Window("yy", 0, 1, true)).memory().problem())
                .contains("'yy'");
    }

    @Test
    void theConsoleShowsInputWhereItWasTypedAndWindsBack() {
        load("ulm", " putc '>'\n getc %4\n putc %4\n halt 0\n");
        assertThat(act(Action.RUN).status().state()).isEqualTo(State.INPUT);
        act(new Order(Action.INPUT, null, "", "x\n"));
        assertThat(console(act(Action.RESUME))).isEqualTo(">x\nx");
        assertThat(console(goTo(0))).isEmpty();
    }

    @Test
    void theConsoleSaysWhenItShowsOnlyTheEnd() {
        String printer = " ldzwq %d, %%4\nloop: putc %s\n subq 1, %%4, %%4\n jnz loop\n halt 0\n";
        load("ulm", printer.formatted(ConsolePane.MAX_LINES, "10"));
        assertThat(console(act(Action.RUN))).isEqualTo("\n".repeat(ConsolePane.MAX_LINES));
        load("ulm", printer.formatted(ConsolePane.MAX_LINES + 1, "10"));
        assertThat(console(act(Action.RUN))).startsWith("(1 earlier byte not shown)\n");
        String oneMore = " putc 'x'\n";
        load("ulm", oneMore + printer.formatted(ConsolePane.MAX_BYTES - 1, "'x'"));
        assertThat(console(act(Action.RUN))).isEqualTo("x".repeat(ConsolePane.MAX_BYTES));
        load("ulm", oneMore + oneMore + printer.formatted(ConsolePane.MAX_BYTES - 1, "'x'"));
        assertThat(console(act(Action.RUN))).startsWith("(1 earlier byte not shown)\n");
    }

    @Test
    void settingAValueDiscardsTheFuture() {
        load("grasm", "set r0 1\necall print\nstop\n");
        act(Action.RUN);
        String location = register(goTo(1), "r0").location();
        assertThat(act(new Order(Action.SET, null, location, "6*7")).furthest()).isEqualTo(1);
        assertThat(console(act(Action.RUN))).startsWith("42\n");
    }

    @Test
    void aFaultIsAProblemAtItsLine() {
        load("ulm", " nop\n divq %0, %4, %4\n");
        Status status = act(Action.RUN).status();
        assertThat(status.state()).isEqualTo(State.FAILED);
        assertThat(status.problem().start().row()).isEqualTo(1);
    }

    @Test
    void aRunHasAMemoryLimit() {
        load("grasm", "loop: st r0 r0\nadd r0 65536\ngr loop\n");
        assertThat(act(Action.RUN).status().problem().message()).contains("limit of 256 MiB");
    }

    @Test
    void anEcallReachesNoNativeFunction() {
        assertThat(new Build(project("grasm", "", "ecall getpid\nstop\n")).bench())
                .isEmpty();
    }

    @Test
    void framesNameTheirSymbols() {
        load("x2017", "FUNC LABEL 0\nMOV STK A VAL 7\nCAL VAL 1\nRET\nFUNC LABEL 1\nMOV STK B VAL 9\nRET\n");
        assertThat(goTo(3).stack().frames())
                .flatMap(View.Call::variables)
                .extracting(Cells.Cell::name, cell -> cell.value().decimal())
                .containsExactly(tuple("B", "9"), tuple("A", "7"));
    }

    @Test
    void aLongBattleIsSampledEvenlyToItsTie() {
        load("corewar", "JMP $0\n", "JMP $0\n");
        View view = act(Action.RUN);
        assertThat(view.status().message()).isEqualTo("A tie");
        assertThat(view.arena().history()).hasSizeBetween(200, 400);
        assertThat(view.arena().history().getLast()).isEqualTo(new ArenaPane.Sample(view.step(), List.of(1L, 1L)));
    }

    @Test
    void theRunThatWasLeftLongestIsLetGo() {
        load("grasm", "stop\n");
        Benches benches = new Benches();
        IntStream.range(0, Benches.MAX_RUNS).forEach(page -> benches.replace("page " + page, Optional.of(bench)));
        assertThat(benches.get("page 0")).isSameAs(bench);
        benches.replace("one more", Optional.of(bench));
        assertThatThrownBy(() -> benches.get("page 1")).hasMessageContaining("starts afresh");
    }
}
