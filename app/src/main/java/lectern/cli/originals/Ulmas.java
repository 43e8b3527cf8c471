package lectern.cli.originals;

import java.util.List;
import java.util.Optional;
import lectern.cli.command.Arguments;
import lectern.cli.command.Command;
import lectern.cli.command.Inputs;
import lectern.cli.command.Option;
import lectern.cli.command.Terminal;
import lectern.cli.ulm.ChosenUlm;
import lectern.machine.ulm.UlmMachine;
import lectern.source.Diagnostic;
import lectern.source.Diagnostics;
import lectern.source.InputFile;
import lectern.source.OutputFile;
import lectern.source.Span;

/** {@code ulmas}, the original assembler. */
public final class Ulmas implements Command {
    static final String USUAL_OUTPUT = "a.out";
    static final Option OUTPUT = Option.valued("-o", "OUT", "the file to write (default: " + USUAL_OUTPUT + ")");

    @Override
    public Usage usage() {
        return new Usage("FILE...", """
                Assembles ULM source into an object. Several files form one unit.
                """, List.of(Inputs.ISA, OUTPUT));
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) {
        List<String> paths = arguments.operands(1, Integer.MAX_VALUE, "FILE");
        String output = arguments.value(OUTPUT).orElse(USUAL_OUTPUT);
        Inputs.protect(paths, output);
        Inputs.protect(arguments.values(Inputs.ISA), output);
        Diagnostics diagnostics = new Diagnostics();
        Optional<UlmMachine> machine = ChosenUlm.of(arguments, diagnostics);
        List<InputFile> files = Inputs.readAll(paths, diagnostics);
        if (machine.isPresent() && !diagnostics.hasErrors()) {
            machine.get()
                    .assemble(files, diagnostics)
                    .ifPresent(object -> OutputFile.write(output, object, false, diagnostics));
        }
        return UlmMessages.show(diagnostics, Ulmas::opening, terminal);
    }

    /** {@code file:line.column-line.column: error: }, from the first character of the mistake to its last. */
    private static String opening(Diagnostic diagnostic) {
        Span span = diagnostic.span();
        String place = diagnostic.file();
        if (span != null) {
            Span last = span.source().span(Math.max(span.start(), span.end() - 1), span.end());
            place += ":" + UlmMessages.position(span) + "-" + UlmMessages.position(last);
        }
        return place + ": " + diagnostic.severity().label() + ": ";
    }
}
