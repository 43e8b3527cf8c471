package lectern.cli.run;

import java.util.List;
import java.util.Optional;
import lectern.cli.command.Arguments;
import lectern.cli.command.Command;
import lectern.cli.command.Inputs;
import lectern.cli.command.Option;
import lectern.cli.command.Report;
import lectern.cli.command.Terminal;
import lectern.source.Diagnostics;
import lectern.source.OutputFile;

/** {@code lectern asm}. */
public final class AsmCommand implements Command {
    private static final Option OUTPUT = Option.valued("-o --output", "OUT", "the file to write");

    @Override
    public Usage usage() {
        return new Usage("FILE... -o OUT", """
                Assembles source into the machine's binary or object file. Several ULM files
                form one unit. After an error, OUT is left as it was.
                """, List.of(Inputs.MACHINE, Inputs.ISA, OUTPUT, Report.OPTION));
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) {
        List<String> paths = arguments.operands(1, Integer.MAX_VALUE, "FILE");
        String output = arguments.required(OUTPUT);
        Inputs.protect(arguments, OUTPUT);
        Report report = new Report(arguments, terminal);
        Diagnostics diagnostics = new Diagnostics();
        Inputs.read(paths, arguments, diagnostics).ifPresent(inputs -> {
            report.setMachine(inputs.machine());
            Optional<byte[]> binary = inputs.machine().assemble(inputs.files(), diagnostics);
            if (binary.isPresent()) {
                OutputFile.write(output, inputs.machine().savedAs(output, binary.get()), false, diagnostics);
            } else {
                inputs.explainRefusal(diagnostics);
            }
        });
        return report.finish(diagnostics);
    }
}
