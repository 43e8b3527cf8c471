package lectern.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lectern.machine.Machine;
import lectern.machine.Machine.Match;
import lectern.machine.corewar.CoreWarMachine;
import lectern.machine.grasm.GrasmMachine;
import lectern.machine.susan.SusanMachine;
import lectern.machine.ulm.UlmMachine;
import lectern.machine.x2017.X2017Machine;
import lectern.source.Diagnostics;
import lectern.source.FileKinds;
import lectern.source.InputFile;
import lectern.source.Suggestions;
import lectern.source.Words;

/** The machines that Lectern knows, and which of them a file is for. */
public final class Machines {
    /** A new machine is registered here. Making one must cost nothing, since every command makes them all. */
    public static final List<Machine> ALL =
            List.of(new UlmMachine(), new GrasmMachine(), new X2017Machine(), new SusanMachine(), new CoreWarMachine());

    private Machines() {}

    public static Optional<Machine> named(String name) {
        for (Machine machine : ALL) {
            if (machine.name().equalsIgnoreCase(name)) {
                return Optional.of(machine);
            }
        }
        return Optional.empty();
    }

    /** Says that there is no such machine, and which there are. */
    public static String unknown(String name) {
        List<String> names = names();
        return "there is no machine " + Words.quote(name) + "; "
                + Suggestions.didYouMean(name, names, "choose " + Words.either(names));
    }

    /** The machine that an ISA file describes. */
    public static Optional<Machine> describedBy(InputFile isa, Diagnostics diagnostics) {
        return UlmMachine.describedBy(isa, diagnostics).map(Machine.class::cast);
    }

    /** The one machine that the file suggests most, told from its name and content. */
    public static Optional<Machine> detect(InputFile file, Diagnostics diagnostics) {
        Optional<String> foreign = FileKinds.foreign(file);
        if (foreign.isPresent()) {
            diagnostics.error(
                    file.name(), "this is " + foreign.get() + ", not a program for one of Lectern's machines", "");
            return Optional.empty();
        }
        List<Machine> best = bestFor(file, Match.POSSIBLE);
        if (best.size() == 1) {
            return Optional.of(best.getFirst());
        }
        List<String> flags = names(best.isEmpty() ? ALL : best).stream()
                .map(name -> "-m " + name)
                .toList();
        diagnostics.error(
                file.name(), "cannot tell which machine this file is for", "say which: " + Words.either(flags));
        return Optional.empty();
    }

    /** After a machine has refused a file, points out if it is plainly another machine's. */
    public static void explainMismatch(Machine machine, InputFile file, Diagnostics diagnostics) {
        List<Machine> best = bestFor(file, Match.LIKELY);
        if (best.size() == 1 && !best.getFirst().name().equals(machine.name())) {
            String other = best.getFirst().name();
            diagnostics.warning(
                    file.name(),
                    "this looks like a program for " + other + ", not for " + machine.name(),
                    "try -m " + other);
        }
    }

    private static List<Machine> bestFor(InputFile file, Match least) {
        for (Machine machine : ALL) {
            if (machine.extensions().contains(file.extension())) {
                return List.of(machine);
            }
        }
        List<Machine> best = new ArrayList<>();
        Match highest = least;
        for (Machine machine : ALL) {
            Match match = machine.recognise(file);
            if (match.compareTo(highest) > 0) {
                best.clear();
                highest = match;
            }
            if (match == highest) {
                best.add(machine);
            }
        }
        return best;
    }

    public static List<String> names() {
        return names(ALL);
    }

    private static List<String> names(List<Machine> machines) {
        return machines.stream().map(Machine::name).toList();
    }
}
