package lectern.cli.ulm;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import lectern.catalog.Machines;
import lectern.cli.command.Arguments;
import lectern.cli.command.Command;
import lectern.cli.command.Option;
import lectern.cli.command.Terminal;
import lectern.cli.command.UsageError;
import lectern.machine.ulm.UlmMachine;
import lectern.manual.Manual;
import lectern.source.Diagnostics;
import lectern.source.FileProblems;
import lectern.source.InputFile;
import lectern.source.Markup;
import lectern.source.OutputFile;
import lectern.source.Words;

/** {@code lectern generate}: where the original generator compiles programs, this writes scripts that call Lectern. */
public final class GenerateCommand implements Command {
    private static final Option PREFIX = Option.valued("--prefix", "DIR", "make the folder in DIR instead of here");
    private static final Option INSTALL =
            Option.flag("--install", "also put the commands into DIR/bin; needs --prefix");
    private static final Option REFMAN =
            Option.flag("--refman", "also write the manual into the folder, as refman.html");
    private static final Option JOBS = Option.valued("-j", "N", "ignored, as there is nothing to compile");

    private static final String EMULATOR = "ulm";
    private static final String LINKER = "ulmld";
    private static final List<String> TOOLS = List.of(EMULATOR, "ulmas", LINKER, "ulmranlib_mkindex", "udb-tui");

    /** What the scripts are bound to. The folder keeps copies, so that editing an original changes nothing yet. */
    private record Binding(Path folder, InputFile isa, Optional<InputFile> stub) {
        String isaCopy() {
            return isa.stem() + "-copy.isa";
        }

        static String stubCopy(InputFile stub) {
            return "start-copy" + stub.extension();
        }
    }

    @Override
    public Usage usage() {
        return new Usage("NAME.isa", """
                Checks an ISA file and writes the folder NAME with the commands ulm, ulmas,
                ulmld, ulmranlib_mkindex and udb-tui. They are bound to a copy of that ISA and
                take the arguments of the original tools. Run this again after a change.
                """, List.of(PREFIX, INSTALL, REFMAN, LinkJob.START_STUB, JOBS));
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) {
        String path = arguments.operands(1, 1, "NAME.isa").getFirst();
        if (arguments.has(INSTALL) && !arguments.has(PREFIX)) {
            throw new UsageError("--install needs --prefix DIR, such as --prefix ~/.local");
        }
        Path prefix = Path.of(arguments.value(PREFIX).orElse(""));
        Diagnostics diagnostics = new Diagnostics();
        Optional<InputFile> isa = InputFile.read(path, diagnostics);
        Optional<InputFile> stub =
                arguments.value(LinkJob.START_STUB).flatMap(name -> InputFile.read(name, diagnostics));
        Optional<UlmMachine> machine = isa.flatMap(file -> Machines.ulmDescribedBy(file, diagnostics));
        machine.ifPresent(ulm -> {
            ulm.isa().warnings(diagnostics);
            stub.ifPresent(ulm.startLinking(diagnostics)::useStartStub);
        });
        if (machine.isEmpty() || diagnostics.hasErrors()) {
            return terminal.show(diagnostics);
        }
        Binding binding = new Binding(prefix.resolve(isa.get().stem()), isa.get(), stub);
        boolean written = writeCopies(binding, diagnostics)
                && writeScripts(binding.folder, binding, diagnostics)
                && (!arguments.has(REFMAN) || writeManual(binding.folder, machine.get(), diagnostics))
                && (!arguments.has(INSTALL) || writeScripts(prefix.resolve("bin"), binding, diagnostics));
        int status = terminal.show(diagnostics);
        if (written) {
            terminal.print(Words.printable(binding.folder + ": " + String.join(" ", TOOLS)) + "\n");
        }
        return status;
    }

    private static boolean writeCopies(Binding binding, Diagnostics diagnostics) {
        Path folder = binding.folder;
        return makeFolder(folder, diagnostics)
                && OutputFile.write(
                        folder.resolve(binding.isaCopy()).toString(), binding.isa.bytes(), false, diagnostics)
                && binding.stub.stream()
                        .allMatch(stub -> OutputFile.write(
                                folder.resolve(Binding.stubCopy(stub)).toString(), stub.bytes(), false, diagnostics));
    }

    private static boolean writeManual(Path folder, UlmMachine machine, Diagnostics diagnostics) {
        return OutputFile.write(
                folder.resolve("refman.html").toString(), Manual.html(machine.reference()), diagnostics);
    }

    private static boolean writeScripts(Path folder, Binding binding, Diagnostics diagnostics) {
        return makeFolder(folder, diagnostics)
                && TOOLS.stream()
                        .allMatch(tool -> OutputFile.write(
                                folder.resolve(tool).toString(),
                                script(tool, binding).getBytes(StandardCharsets.UTF_8),
                                true,
                                diagnostics));
    }

    private static boolean makeFolder(Path folder, Diagnostics diagnostics) {
        try {
            Files.createDirectories(folder);
            return true;
        } catch (FileAlreadyExistsException _) {
            diagnostics.error(
                    folder.toString(),
                    "cannot make the folder: a file is in the way",
                    "rename the file, or choose another place with --prefix DIR");
        } catch (IOException e) {
            diagnostics.error(folder.toString(), "cannot make the folder: " + FileProblems.reason(e), "");
        }
        return false;
    }

    /** The script looks beside itself first, so the folder may be moved; and a copy of it or a link to it works too. */
    private static String script(String tool, Binding binding) {
        String isa = inFolder(binding.isaCopy());
        String options = "--isa " + isa;
        if (tool.equals(LINKER)) {
            options += " " + LinkJob.EMULATOR.name() + " " + inFolder(EMULATOR)
                    + binding.stub
                            .map(stub -> " " + LinkJob.START_STUB.name() + " " + inFolder(Binding.stubCopy(stub)))
                            .orElse("");
        }
        return """
                #!/bin/sh
                # Written by `lectern generate`.
                folder=${0%%/*}
                [ -f %s ] || folder=%s
                exec %s as %s %s "$@"
                """.formatted(
                        isa,
                        Markup.shell(binding.folder.toAbsolutePath().toString()),
                        Markup.shell(System.getProperty("lectern.command", "lectern")),
                        tool,
                        options);
    }

    private static String inFolder(String name) {
        return "\"$folder\"/" + Markup.shell(name);
    }
}
