package lectern.cli.ui;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import lectern.catalog.Machines;
import lectern.cli.command.Arguments;
import lectern.cli.command.Command;
import lectern.cli.command.Exit;
import lectern.cli.command.Inputs;
import lectern.cli.command.Option;
import lectern.cli.command.Terminal;
import lectern.cli.command.UsageError;
import lectern.machine.Machine;
import lectern.source.Diagnostics;
import lectern.source.FileProblems;
import lectern.source.InputFile;
import lectern.web.NamedFiles;
import lectern.web.StateFolder;
import lectern.web.Workbench;

/** {@code lectern ui}. */
public final class UiCommand implements Command {
    private static final int MAX_PORT = 65_535;
    private static final Option PORT = Option.valued("--port", "N", "listen on this port (default: any free one)");
    private static final Option NO_OPEN = Option.flag("--no-open", "only print the address, and open no browser");

    @Override
    public Usage usage() {
        return new Usage("[FILE...]", """
                Opens the workbench in the browser, to write, run and debug for any machine.
                Its address is the first line of output. It runs until Ctrl-C, on this
                computer only. The FILEs are all that it can save to; other work is kept as
                drafts.
                """, List.of(Inputs.MACHINE, Inputs.ISA, PORT, NO_OPEN));
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) {
        int port = (int) arguments.number(PORT, 0, MAX_PORT, 0);
        Optional<Machine> machine = arguments.value(Inputs.MACHINE).map(Inputs::machineNamed);
        Diagnostics diagnostics = new Diagnostics();
        List<NamedFiles> programs = programs(arguments, machine, diagnostics);
        if (diagnostics.hasErrors()) {
            return terminal.show(diagnostics);
        }
        Path state = StateFolder.of(terminal.environment(), System.getProperty("os.name"));
        try (Workbench workbench = new Workbench(port, programs, machine, state)) {
            terminal.print(workbench.address() + "\n");
            boolean isOpening = !arguments.has(NO_OPEN) && Browser.open(workbench.address(), terminal.environment());
            terminal.tell((isOpening ? "The workbench is opening in your browser." : "Open this address in a browser.")
                    + " Ctrl-C stops it.\n");
            new CountDownLatch(1).await();
        } catch (IOException e) {
            terminal.tell("lectern ui: error: cannot listen on port " + port + ": " + FileProblems.reason(e)
                    + "\nWithout --port, a free one is chosen.\n");
            return Exit.FAILED;
        } catch (InterruptedException _) {
            Thread.currentThread().interrupt();
        }
        return Exit.OK;
    }

    /** Files for one machine make one program, where that machine's programs can have several. */
    private static List<NamedFiles> programs(Arguments arguments, Optional<Machine> chosen, Diagnostics diagnostics) {
        List<InputFile> files = Inputs.readAll(arguments.operands(), diagnostics);
        List<InputFile> isas = new ArrayList<>(Inputs.readAll(arguments.values(Inputs.ISA), diagnostics));
        isas.addAll(files.stream().filter(UiCommand::isIsa).toList());
        if (isas.size() > 1) {
            throw new UsageError("give only one ISA file");
        }
        Optional<InputFile> isa = isas.stream().findFirst();
        Optional<Machine> machine = isa.isPresent() ? Optional.of(describable(chosen)) : chosen;

        Map<Machine, List<InputFile>> byMachine = new LinkedHashMap<>();
        isa.flatMap(_ -> machine).ifPresent(described -> byMachine.put(described, new ArrayList<>()));
        for (InputFile file : files.stream().filter(file -> !isIsa(file)).toList()) {
            machine.or(() -> Machines.detect(file, diagnostics))
                    .ifPresent(found -> byMachine
                            .computeIfAbsent(found, _ -> new ArrayList<>())
                            .add(file));
        }
        List<NamedFiles> programs = new ArrayList<>();
        byMachine.forEach((found, sources) -> {
            List<List<InputFile>> groups = found.grouping() == Machine.Grouping.SINGLE
                    ? sources.stream().map(List::of).toList()
                    : List.of(sources);
            groups.forEach(
                    group -> NamedFiles.of(found, group, isa, diagnostics).ifPresent(programs::add));
        });
        return programs;
    }

    private static boolean isIsa(InputFile file) {
        return file.extension().equals(".isa");
    }

    /** The ISA file is not loaded here, since mending its errors is what the workbench is for. */
    private static Machine describable(Optional<Machine> chosen) {
        return chosen.map(List::of).orElse(Machines.ALL).stream()
                .filter(machine -> machine.isaFile().isPresent())
                .findFirst()
                .orElseThrow(() -> new UsageError("an ISA file describes a ULM, so it cannot go with -m "
                        + chosen.orElseThrow().name()));
    }
}
