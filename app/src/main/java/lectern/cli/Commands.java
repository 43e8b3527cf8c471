package lectern.cli;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import lectern.cli.command.Command;
import lectern.cli.corewar.BattleCommand;
import lectern.cli.corewar.TournamentCommand;
import lectern.cli.course.CheckCommand;
import lectern.cli.course.GradeCommand;
import lectern.cli.debug.DebugCommand;
import lectern.cli.run.AsmCommand;
import lectern.cli.run.DisasmCommand;
import lectern.cli.run.MachinesCommand;
import lectern.cli.run.ManualCommand;
import lectern.cli.run.RunCommand;
import lectern.cli.ui.UiCommand;
import lectern.cli.ulm.GenerateCommand;
import lectern.cli.ulm.LinkCommand;

/** Lectern's commands. Only the one that is asked for is ever loaded. */
enum Commands {
    RUN("run a program"),
    ASM("assemble source into a binary or object"),
    DISASM("print a binary as source"),
    LINK("link ULM objects and libraries"),
    DEBUG("step through a program, forwards and backwards"),
    UI("open the workbench in the browser"),
    BATTLE("let Core War warriors fight"),
    TOURNAMENT("play a Core War round robin"),
    GRADE("run a class's programs against cases"),
    CHECK("test your own emulator against Lectern's"),
    MANUAL("write a machine's reference manual"),
    GENERATE("write the original ULM commands for an ISA file"),
    MACHINES("list the machines"),
    COMPLETION("print a completion script for your shell");

    final String summary;

    Commands(String summary) {
        this.summary = summary;
    }

    static Optional<Commands> named(String word) {
        for (Commands command : values()) {
            if (command.word().equals(word)) {
                return Optional.of(command);
            }
        }
        return Optional.empty();
    }

    static List<String> words() {
        return Arrays.stream(values()).map(Commands::word).toList();
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    Command create() {
        return switch (this) {
            case RUN -> new RunCommand();
            case ASM -> new AsmCommand();
            case DISASM -> new DisasmCommand();
            case LINK -> new LinkCommand();
            case DEBUG -> new DebugCommand();
            case UI -> new UiCommand();
            case BATTLE -> new BattleCommand();
            case TOURNAMENT -> new TournamentCommand();
            case GRADE -> new GradeCommand();
            case CHECK -> new CheckCommand();
            case MANUAL -> new ManualCommand();
            case GENERATE -> new GenerateCommand();
            case MACHINES -> new MachinesCommand();
            case COMPLETION -> new CompletionCommand();
        };
    }
}
