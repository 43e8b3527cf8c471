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
import lectern.source.Source;
import lectern.source.Suggestions;
import lectern.source.Words;

/** The machines that Lectern knows, and which of them a file is for. */
public final class Machines {
    /** A new machine is registered here. Making one must cost nothing, since every command makes them all. */
    public static final List<Machine> ALL =
            List.of(new UlmMachine(), new GrasmMachine(), new X2017Machine(), new SusanMachine(), new CoreWarMachine());

    /** The extension by which a user says that a file is code, whatever it looks like. */
    private static final String RAW_BYTES = ".bin";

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
        return ulmDescribedBy(isa, diagnostics).map(Machine.class::cast);
    }

    /** The same, for the ULM's own tools. */
    public static Optional<UlmMachine> ulmDescribedBy(InputFile isa, Diagnostics diagnostics) {
        Optional<UlmMachine> machine = UlmMachine.describedBy(isa, diagnostics);
        if (machine.isEmpty() && !isa.extension().equals(".isa")) {
            explainIfProgram(isa, "", "an ISA file", diagnostics);
        }
        return machine;
    }

    /**
     * After a command that takes no {@code -m} has refused a file, points out if it is plainly a program for a machine
     * other than {@code own}. {@code wanted} names what the command takes.
     */
    public static void explainIfProgram(InputFile file, String own, String wanted, Diagnostics diagnostics) {
        plainlyFor(file, own)
                .ifPresent(other -> diagnostics.warning(
                        file.name(),
                        "this looks like a program for " + other + ", not " + wanted,
                        "`lectern run` runs it"));
    }

    /** The one machine that the file suggests most, told from its name and content. */
    public static Optional<Machine> detect(InputFile file, Diagnostics diagnostics) {
        if (refuseIfNoProgram(file, diagnostics)) {
            return Optional.empty();
        }
        List<Machine> best = bestFor(file, Match.POSSIBLE);
        if (best.size() == 1) {
            return Optional.of(best.getFirst());
        }
        List<String> flags = names(best.isEmpty() ? ALL : best).stream()
                .map(name -> "-m " + name)
                .toList();
        String why =
                file.bytes().length == 0 ? ": it is empty" : Source.ifText(file).isEmpty() ? ": it is not text" : "";
        diagnostics.error(
                file.name(), "cannot tell which machine this file is for" + why, "say which: " + Words.either(flags));
        return Optional.empty();
    }

    /**
     * Reports a file that is of the wrong kind for the machine, and says whether it is. This cannot wait for the
     * machine's own refusal, since some machines take any bytes for a program.
     */
    public static boolean refuseIfWrongKind(Machine machine, InputFile file, Diagnostics diagnostics) {
        if (machine.extensions().contains(file.extension()) || file.extension().equals(RAW_BYTES)) {
            return false;
        }
        if (refuseIfNoProgram(file, diagnostics)) {
            return true;
        }
        for (Machine other : ALL) {
            if (other.extensions().contains(file.extension())
                    && Source.ifText(file).isEmpty()) {
                diagnostics.error(
                        file.name(),
                        "this is a binary for " + other.name() + ", not for " + machine.name(),
                        "`lectern run -m " + other.name() + "` runs it");
                return true;
            }
        }
        return false;
    }

    private static boolean refuseIfNoProgram(InputFile file, Diagnostics diagnostics) {
        Optional<String> foreign = FileKinds.foreign(file);
        if (foreign.isPresent()) {
            diagnostics.error(
                    file.name(), "this is " + foreign.get() + ", not a program for one of Lectern's machines", "");
        } else if (file.extension().equals(".isa")) {
            diagnostics.error(file.name(), "this is an ISA file, not a program", "put --isa before its name");
        } else if (file.extension().equals(".toml")) {
            diagnostics.error(file.name(), "this is a grading file, not a program", "give it to `lectern grade`");
        } else {
            return false;
        }
        return true;
    }

    /** After a machine has refused a file, points out if it is plainly another machine's. */
    public static void explainMismatch(Machine machine, InputFile file, Diagnostics diagnostics) {
        plainlyFor(file, machine.name())
                .ifPresent(other -> diagnostics.warning(
                        file.name(),
                        "this looks like a program for " + other + ", not for " + machine.name(),
                        "try -m " + other));
    }

    /** The name of the machine that the file is plainly for, unless that is {@code own}. */
    private static Optional<String> plainlyFor(InputFile file, String own) {
        List<Machine> best = bestFor(file, Match.LIKELY);
        return best.size() == 1 && !best.getFirst().name().equals(own)
                ? Optional.of(best.getFirst().name())
                : Optional.empty();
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
