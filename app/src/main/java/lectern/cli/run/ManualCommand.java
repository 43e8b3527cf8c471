package lectern.cli.run;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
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
        return new Usage("[-o FILE.html|FILE.md]", """
                Writes a machine's reference manual: an opcode map, and for each instruction
                its notations, encoding, effect and flags. The machine is the ULM unless you
                choose one. Without -o, the manual is printed as Markdown. With --isa, it
                also warns of likely mistakes in the ISA file.
                """, List.of(Inputs.MACHINE, Inputs.ISA, OUTPUT));
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) {
        if (!arguments.operands().isEmpty()) {
            throw new UsageError(
                    "unexpected " + Words.quote(arguments.operands().getFirst())
                            + "; name a machine with -m, an ISA file with --isa and the output with -o");
        }
        Optional<String> output = arguments.value(OUTPUT);
        Function<Reference, String> writer =
                output.map(ManualCommand::writerFor).orElse(Manual::markdown);
        output.ifPresent(path -> Inputs.protect(arguments.values(Inputs.ISA), path));
        Diagnostics diagnostics = new Diagnostics();
        Machine machine = Inputs.chosenMachine(arguments, diagnostics).orElseGet(UlmMachine::new);
        if (!diagnostics.hasErrors()) {
            if (machine instanceof UlmMachine ulm) {
                ulm.isa().warnings(diagnostics);
            }
            String manual = writer.apply(machine.reference());
            output.ifPresentOrElse(path -> OutputFile.write(path, manual, diagnostics), () -> terminal.print(manual));
        }
        return terminal.show(diagnostics);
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
