package lectern.cli.corewar;

import java.io.File;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import lectern.catalog.Machines;
import lectern.cli.command.Terminal;
import lectern.machine.Machine.Match;
import lectern.machine.corewar.CoreWarMachine;
import lectern.machine.corewar.Names;
import lectern.machine.corewar.Tournament.Entrant;
import lectern.machine.corewar.Warrior;
import lectern.source.Diagnostic;
import lectern.source.Diagnostics;
import lectern.source.InputFile;
import lectern.source.Source;

/** The warriors that a tournament's files and folders hold. What is wrong with one is told, and it is left out. */
final class Field {
    /** A file that does not play, and the first of its errors. */
    record LeftOut(String file, Diagnostic reason) {}

    private final Terminal terminal;
    private final List<Warrior> warriors = new ArrayList<>();
    private final List<LeftOut> leftOut = new ArrayList<>();
    private final Set<File> seen = new HashSet<>();
    private boolean complete = true;

    Field(List<String> paths, Terminal terminal) {
        this.terminal = terminal;
        for (String path : paths) {
            File file = new File(path);
            if (file.isDirectory()) {
                addFolder(file);
            } else {
                complete &= file.exists();
                addFile(path, true);
            }
        }
    }

    /** Goes into subfolders, where each student may have one, but not through links, which could form a circle. */
    private void addFolder(File folder) {
        File[] children = folder.listFiles();
        if (children == null) {
            complete = false;
            terminal.show(Diagnostic.error(folder.getPath(), "cannot read the folder", ""));
            return;
        }
        Arrays.sort(children);
        for (File child : children) {
            if (child.getName().startsWith(".")) {
                continue;
            }
            if (child.isDirectory() && !Files.isSymbolicLink(child.toPath())) {
                addFolder(child);
            } else if (child.isFile() || !child.exists()) {
                addFile(child.getPath(), false);
            } else {
                passOver(child.getPath());
            }
        }
    }

    private void addFile(String path, boolean wasNamed) {
        if (!seen.add(new File(new File(path).toURI().normalize()))) {
            terminal.show(Diagnostic.warning(path, "this file is given twice, and plays once", ""));
            return;
        }
        Diagnostics diagnostics = new Diagnostics();
        Optional<InputFile> file = InputFile.read(path, diagnostics);
        if (file.isPresent() && !wasNamed && !mayBeWarrior(file.get())) {
            passOver(path);
            return;
        }
        CoreWarMachine machine = new CoreWarMachine();
        Optional<Warrior> warrior = file.filter(found -> !Machines.refuseIfWrongKind(machine, found, diagnostics))
                .flatMap(found -> Warrior.read(found, diagnostics))
                .filter(read -> read.fits(0, 2, diagnostics));
        if (warrior.isEmpty()) {
            file.ifPresent(found -> Machines.explainIfProgram(found, machine.name(), "a warrior", diagnostics));
        }
        terminal.show(diagnostics);
        warrior.ifPresent(warriors::add);
        diagnostics.list().stream().filter(Diagnostic::isError).findFirst().ifPresent(reason -> {
            leftOut.add(new LeftOut(path, reason));
            terminal.show(Diagnostic.warning(path, "this warrior is left out", ""));
        });
    }

    /** A folder may also hold notes and earlier results. Where the extension leaves it open, the content decides. */
    private static boolean mayBeWarrior(InputFile file) {
        return file.extension().equals(Warrior.BINARY)
                || file.extension().equals(Warrior.SOURCES.getFirst())
                || (Source.ifText(file).isPresent() && new CoreWarMachine().recognise(file) != Match.NONE);
    }

    private void passOver(String path) {
        terminal.show(Diagnostic.warning(path, "this is no warrior, and is passed over", ""));
    }

    List<Entrant> entrants() {
        List<String> names = Names.of(warriors);
        return IntStream.range(0, names.size())
                .mapToObj(i -> new Entrant(names.get(i), warriors.get(i).words()))
                .toList();
    }

    /** Every file that is, or was meant to be, a warrior. */
    List<String> files() {
        List<String> files = new ArrayList<>();
        warriors.forEach(warrior -> files.add(warrior.file()));
        leftOut.forEach(refused -> files.add(refused.file));
        return files;
    }

    List<LeftOut> leftOut() {
        return leftOut;
    }

    /** Whether all that the command line named was there. */
    boolean isComplete() {
        return complete;
    }
}
