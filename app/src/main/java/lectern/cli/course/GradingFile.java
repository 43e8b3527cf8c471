package lectern.cli.course;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import lectern.catalog.Machines;
import lectern.course.grade.Case;
import lectern.course.grade.Expectation;
import lectern.course.grade.Limits;
import lectern.course.grade.Rubric;
import lectern.machine.Console;
import lectern.machine.Execution;
import lectern.machine.Machine;
import lectern.machine.Machine.Grouping;
import lectern.machine.Settings;
import lectern.source.Diagnostics;
import lectern.source.InputFile;
import lectern.source.Sizes;
import lectern.source.Source;
import lectern.source.Words;

/**
 * Reads a teacher's grading file, and reports all its mistakes. Teachers keep these files for years: a key may be added
 * here, but none may go or change its meaning without a new {@link #VERSION}.
 */
final class GradingFile {
    static final int VERSION = 1;
    static final int MAX_POINTS = 1_000_000;
    static final int MAX_DECIMALS = 6;
    static final long MAX_OUTPUT = InputFile.MAX_BYTES;

    /** The keys that hold for all cases at the top of the file, and that a case may give anew. */
    private static final List<String> INHERITED = List.of("max-steps", "max-memory", "max-output", "files", "link");

    private static final List<String> TOP_KEYS = join(List.of("version", "machine", "isa", "case"), INHERITED);
    private static final List<String> CASE_KEYS = join(
            join(List.of("name", "points", "stdin", "stdin-file", "set", "opponents"), Expectations.KEYS), INHERITED);

    private final Diagnostics diagnostics;
    private final TeacherFiles files;
    private final Map<String, Setting> names = new HashMap<>();
    private Optional<Machine> machine = Optional.empty();

    /** A line that is not TOML may hold just the key that seems to be missing. */
    private final boolean hasAllLines;

    private GradingFile(TeacherFiles files, Diagnostics diagnostics, boolean hasAllLines) {
        this.files = files;
        this.diagnostics = diagnostics;
        this.hasAllLines = hasAllLines;
    }

    static Optional<Rubric> read(Source source, TeacherFiles files, Diagnostics diagnostics) {
        Setting top = Setting.parse(source, diagnostics);
        return new GradingFile(files, diagnostics, !diagnostics.hasErrors()).rubric(top);
    }

    private static List<String> join(List<String> some, List<String> more) {
        return Stream.concat(some.stream(), more.stream()).toList();
    }

    private Optional<Rubric> rubric(Setting top) {
        if (top.get("version").filter(GradingFile::isTooNew).isPresent()) {
            return Optional.empty();
        }
        boolean complete = top.hasOnly(TOP_KEYS, CASE_KEYS, "this key belongs below a [[case]]") && hasAllLines;
        if (complete && top.get("machine").isEmpty() && top.get("isa").isEmpty()) {
            top.refuse(
                    "the file names no machine",
                    "start it with machine = \"NAME\" (" + Words.either(Machines.names()) + ") or isa = \"FILE\"");
        }
        machine = machine(top);
        Limits limits = limits(top, Limits.DEFAULT);
        Case.Parts parts = parts(top, new Case.Parts(List.of(), List.of()));
        List<Setting> tables = top.get("case").map(Setting::elements).orElse(List.of());
        if (complete && tables.isEmpty()) {
            top.refuse("the file has no cases", "start each with a line [[case]]");
        }
        List<Case> cases = new ArrayList<>();
        for (Setting table : tables) {
            if (table.isTable()) {
                cases.add(readCase(table, limits(table, limits), parts(table, parts)));
            } else {
                table.mustBe("a table that starts with [[case]]");
            }
        }
        return diagnostics.hasErrors() ? Optional.empty() : machine.map(found -> new Rubric(found, cases));
    }

    private static boolean isTooNew(Setting version) {
        long number = version.number(1, Long.MAX_VALUE).orElse(1L);
        if (number > VERSION) {
            version.refuse(
                    "this grading file has version " + number + ", but this Lectern reads only version " + VERSION,
                    "use a newer Lectern");
        }
        return number > VERSION;
    }

    private Optional<Machine> machine(Setting top) {
        Optional<Machine> named = top.get("machine").flatMap(GradingFile::machineNamed);
        Optional<Setting> isa = top.get("isa");
        if (isa.isEmpty()) {
            return named;
        }
        if (named.isPresent() && named.get().isaFile().isEmpty()) {
            isa.get()
                    .refuseKey("an ISA file describes a ULM, not " + named.get().name(), "leave one of the two out");
            return named;
        }
        return files.file(isa.get()).flatMap(file -> Machines.describedBy(file, diagnostics));
    }

    private static Optional<Machine> machineNamed(Setting setting) {
        Optional<String> name = setting.text();
        Optional<Machine> named = name.flatMap(Machines::named);
        if (name.isPresent() && named.isEmpty()) {
            setting.refuse(Machines.unknown(name.get()), "");
        }
        return named;
    }

    private static Limits limits(Setting table, Limits inherited) {
        return new Limits(
                table.get("max-steps")
                        .flatMap(steps -> steps.number(1, Long.MAX_VALUE))
                        .map(OptionalLong::of)
                        .orElse(inherited.steps()),
                table.get("max-memory")
                        .flatMap(size -> size(size, Long.MAX_VALUE))
                        .orElse(inherited.memory()),
                table.get("max-output").flatMap(size -> size(size, MAX_OUTPUT)).orElse(inherited.output()));
    }

    private static Optional<Long> size(Setting setting, long most) {
        OptionalLong size = Sizes.parse(setting.value().toString());
        return size.isPresent() && size.getAsLong() <= most
                ? Optional.of(size.getAsLong())
                : setting.mustBe(
                        "a size such as \"16M\"" + (most == Long.MAX_VALUE ? "" : ", up to " + Sizes.describe(most)));
    }

    private Case.Parts parts(Setting table, Case.Parts inherited) {
        List<String> wanted = table.get("files").map(this::wanted).orElse(inherited.wanted());
        Optional<List<InputFile>> linked = programs(table, "link", Grouping.LINKED, "has no linker");
        Optional<List<InputFile>> opponents = programs(table, "opponents", Grouping.RIVALS, "has no battles");
        return new Case.Parts(wanted, linked.or(() -> opponents).orElse(inherited.teachers()));
    }

    private List<String> wanted(Setting list) {
        List<String> wanted = new ArrayList<>();
        for (Setting element : list.elements()) {
            element.text().ifPresent(name -> {
                if (name.isEmpty() || name.startsWith("/") || name.contains("../") || name.contains("\0")) {
                    element.mustBe("the name of a file inside a student's folder");
                }
                wanted.add(name);
            });
        }
        if (wanted.size() > 1 && machine.isPresent() && machine.get().grouping() != Grouping.LINKED) {
            list.refuse("a program for " + machine.get().name() + " is one file", "each case may name its own");
        }
        return wanted;
    }

    private Optional<List<InputFile>> programs(Setting table, String key, Grouping needed, String lack) {
        Optional<Setting> list = table.get(key);
        if (list.isEmpty() || machine.isEmpty()) {
            return Optional.empty();
        }
        if (machine.get().grouping() != needed) {
            list.get().refuseKey("the machine " + machine.get().name() + " " + lack, "leave '" + key + "' out");
            return Optional.empty();
        }
        return Optional.of(files.programs(list.get(), machine.get()));
    }

    private Case readCase(Setting table, Limits limits, Case.Parts parts) {
        boolean complete =
                table.hasOnly(CASE_KEYS, TOP_KEYS, "this key belongs above the first [[case]]") && hasAllLines;
        if (complete && table.get("name").isEmpty()) {
            table.refuse("this case has no name", "add name = \"...\"");
        }
        Optional<Execution> spare = table.get("set")
                .or(() -> table.get("expect"))
                .or(() -> table.get("opponents"))
                .flatMap(_ -> spare(table, parts));
        int errors = diagnostics.errorCount();
        List<Expectation> expectations = new Expectations(table, machine, hasAllLines).read(files, limits, spare);
        if (complete && expectations.isEmpty() && diagnostics.errorCount() == errors && machine.isPresent()) {
            table.refuse("this case expects nothing", "add " + Words.either(Expectations.KEYS));
        }
        return new Case(
                table.get("name").flatMap(this::name).orElse(""),
                table.get("points").flatMap(GradingFile::points).orElse(BigDecimal.ONE),
                parts,
                table.get("set")
                        .map(set -> RegisterTable.read(set, spare, true))
                        .orElse(Map.of()),
                files.textOrFile(table, "stdin").orElse(new byte[0]),
                limits,
                expectations);
    }

    private Optional<String> name(Setting setting) {
        Optional<String> name = setting.text();
        if (name.isPresent() && name.get().isBlank()) {
            return setting.mustBe("a name");
        }
        name.map(text -> names.putIfAbsent(text, setting))
                .ifPresent(first -> setting.refuse(
                        "two cases have the name " + Words.quote(name.orElseThrow()),
                        "the first is in line " + first.span().line()));
        return name;
    }

    /** A double prints as the shortest decimal that it stands for, which is the one that the teacher wrote. */
    private static Optional<BigDecimal> points(Setting setting) {
        if (setting.value() instanceof Number number
                && number.doubleValue() >= 0
                && number.doubleValue() <= MAX_POINTS) {
            BigDecimal points = new BigDecimal(number.toString()).stripTrailingZeros();
            if (points.scale() <= MAX_DECIMALS) {
                return Optional.of(points);
            }
        }
        return setting.mustBe("a number from 0 to " + MAX_POINTS + " with at most " + MAX_DECIMALS + " decimals");
    }

    /** A machine with the registers that the case's will have. Making it also shows whether the opponents fit. */
    private Optional<Execution> spare(Setting table, Case.Parts parts) {
        if (machine.isEmpty()) {
            return Optional.empty();
        }
        Machine chosen = machine.get();
        InputFile standIn = InputFile.ofText("", chosen.smallestProgram());
        List<InputFile> players = new ArrayList<>(List.of(standIn));
        Optional<Setting> opponents = table.get("opponents").filter(_ -> chosen.grouping() == Grouping.RIVALS);
        if (opponents.isPresent()) {
            players.addAll(parts.teachers());
            Diagnostics found = new Diagnostics();
            if (chosen.load(players, found).isEmpty() && !diagnostics.hasErrors()) {
                opponents
                        .get()
                        .refuse(
                                found.list().getFirst().message(),
                                found.list().getFirst().help());
            }
        }
        int count = 1 + opponents.map(list -> list.elements().size()).orElse(0);
        return chosen.load(Collections.nCopies(count, standIn), new Diagnostics())
                .map(program -> program.start(Console.silent(), Settings.DEFAULT));
    }
}
