package lectern.cli.run;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import lectern.catalog.Machines;
import lectern.cli.command.Arguments;
import lectern.cli.command.Command;
import lectern.cli.command.Inputs;
import lectern.cli.command.Option;
import lectern.cli.command.Terminal;
import lectern.cli.command.UsageError;
import lectern.machine.Machine;
import lectern.machine.Reference;
import lectern.machine.ulm.UlmMachine;
import lectern.manual.Manual;
import lectern.source.Diagnostics;
import lectern.source.InputFile;
import lectern.source.OutputFile;
import lectern.source.Words;

/** {@code lectern manual}. */
public final class ManualCommand implements Command {
    private static final Option OUTPUT =
            Option.valued("-o --output", "FILE", "the file to write, ending in .html or .md");

    @Override
    public Usage usage() {
        return new Usage("[MACHINE|NAME.isa] [-o FILE.html|FILE.md]", """
                Writes a machine's reference manual: an opcode map, and for each instruction
                its notations, encoding, effect and flags. The machine is the ULM unless you
                choose one. Without -o, the manual is printed as Markdown. For an ISA
                file, it also warns of likely mistakes.
                """, List.of(Inputs.MACHINE, Inputs.ISA, OUTPUT));
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) {
        boolean chosen = arguments.has(Inputs.MACHINE) || arguments.has(Inputs.ISA);
        List<String> operands = arguments.operands(0, chosen ? 0 : 1, "MACHINE");
        Optional<String> output = arguments.value(OUTPUT);
        Function<Reference, String> writer =
                output.map(ManualCommand::writerFor).orElse(Manual::markdown);
        output.ifPresent(path -> Inputs.protect(chosen ? arguments.values(Inputs.ISA) : operands, path));
        Diagnostics diagnostics = new Diagnostics();
        Machine machine = (operands.isEmpty()
                        ? Inputs.chosenMachine(arguments, diagnostics)
                        : machineOf(operands.getFirst(), diagnostics))
                .orElseGet(UlmMachine::new);
        if (!diagnostics.hasErrors()) {
            if (machine instanceof UlmMachine ulm) {
                ulm.isa().warnings(diagnostics);
            }
            String manual = writer.apply(machine.reference());
            output.ifPresentOrElse(path -> OutputFile.write(path, manual, diagnostics), () -> terminal.print(manual));
        }
        return terminal.show(diagnostics);
    }

    /** A name with an extension is an ISA file's. */
    private static Optional<Machine> machineOf(String operand, Diagnostics diagnostics) {
        if (operand.endsWith(".html") || operand.endsWith(".md")) {
            throw new UsageError("write -o before the output " + Words.quote(operand));
        }
        return operand.contains(".")
                ? InputFile.read(operand, diagnostics).flatMap(file -> Machines.describedBy(file, diagnostics))
                : Optional.of(Inputs.machineNamed(operand));
    }

    private static Function<Reference, String> writerFor(String path) {
        return switch (InputFile.ofText(path, "").extension()) {
            case ".html", ".htm" -> Manual::html;
            case ".md", ".markdown" -> Manual::markdown;
            default ->
                throw new UsageError(
                        "the name " + Words.quote(path) + " must end in .html or .md, to choose the format");
        };
    }
}
