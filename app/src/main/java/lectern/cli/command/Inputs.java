package lectern.cli.command;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lectern.catalog.Machines;
import lectern.machine.Machine;
import lectern.source.Diagnostics;
import lectern.source.InputFile;

/** The files named on a command line, and the machine that they are for. */
public record Inputs(Machine machine, List<InputFile> files) {
    public static final Option MACHINE = Option.valued(
            "-m --machine", String.join("|", Machines.names()), "the machine, where the files do not tell");
    public static final Option ISA = Option.valued("--isa", "FILE", "a ULM as this ISA file describes it");

    /** Reads the files and finds their machine, or reports why that cannot be done. */
    public static Optional<Inputs> read(List<String> paths, Arguments arguments, Diagnostics diagnostics) {
        Optional<Machine> machine = chosenMachine(arguments, diagnostics);
        List<InputFile> files = readAll(paths, diagnostics);
        if (diagnostics.hasErrors()) {
            return Optional.empty();
        }
        Optional<Machine> found = machine.isPresent() ? machine : Machines.detect(files.getFirst(), diagnostics);
        if (found.isEmpty()) {
            return Optional.empty();
        }
        for (InputFile file : files) {
            Machines.refuseIfWrongKind(found.get(), file, diagnostics);
        }
        return diagnostics.hasErrors() ? Optional.empty() : Optional.of(new Inputs(found.get(), files));
    }

    /** Those of the files that can be read; the others are reported. */
    public static List<InputFile> readAll(List<String> paths, Diagnostics diagnostics) {
        List<InputFile> files = new ArrayList<>();
        for (String path : paths) {
            InputFile.read(path, diagnostics).ifPresent(files::add);
        }
        return files;
    }

    /** The machine of {@code -m} or {@code --isa}. Nothing if neither is given, or if the ISA file has errors. */
    public static Optional<Machine> chosenMachine(Arguments arguments, Diagnostics diagnostics) {
        Optional<Machine> named = arguments.value(MACHINE).map(Inputs::machineNamed);
        Optional<String> isa = arguments.value(ISA);
        if (isa.isEmpty()) {
            return named;
        }
        Optional<Machine> described =
                InputFile.read(isa.get(), diagnostics).flatMap(file -> Machines.describedBy(file, diagnostics));
        if (named.isPresent()
                && described.isPresent()
                && !named.get().name().equals(described.get().name())) {
            throw new UsageError("--isa describes a ULM, so it cannot go with -m "
                    + named.get().name());
        }
        return described;
    }

    public static Machine machineNamed(String name) {
        return Machines.named(name).orElseThrow(() -> new UsageError(Machines.unknown(name)));
    }

    /** Refuses an output option that names a file which the command line also names for another purpose. */
    public static void protect(Arguments arguments, Option output) {
        Optional<String> path = arguments.value(output);
        if (path.isEmpty()) {
            return;
        }
        for (Arguments.Item item : arguments.items()) {
            Option other = item.option();
            if (other == null) {
                protect(List.of(item.value()), path.get());
            } else if (!item.is(output) && other.namesFile() && isSameFile(item.value(), path.get())) {
                throw new UsageError(output.name() + " would overwrite " + item.value() + ", the file of "
                        + other.name() + "; give it another name");
            }
        }
    }

    /** Refuses an output file that would replace one of the inputs. */
    public static void protect(List<String> inputs, String output) {
        for (String input : inputs) {
            if (new File(input).isFile() && isSameFile(input, output)) {
                throw new UsageError("the output would overwrite the input " + input + "; give it another name");
            }
        }
    }

    /** Whether both names lead to one plain file, or will once it is written. Devices may be named twice. */
    private static boolean isSameFile(String one, String other) {
        File first = new File(one);
        File second = new File(other);
        try {
            return first.exists()
                    ? first.isFile() && second.isFile() && Files.isSameFile(first.toPath(), second.toPath())
                    : first.getCanonicalPath().equals(second.getCanonicalPath());
        } catch (IOException _) {
            return false; // reading or writing the file will tell what is wrong with it
        }
    }

    /** After the machine has refused the files, points out any that are plainly another machine's. */
    public void explainRefusal(Diagnostics diagnostics) {
        for (InputFile file : files) {
            Machines.explainMismatch(machine, file, diagnostics);
        }
    }
}
