package lectern.cli;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import lectern.cli.command.Command;
import lectern.cli.debug.DebugCommand;
import lectern.cli.originals.CorewarAsm;
import lectern.cli.originals.CorewarRun;
import lectern.cli.originals.Gvm;
import lectern.cli.originals.ObjdumpX2017;
import lectern.cli.originals.Ulm;
import lectern.cli.originals.Ulmas;
import lectern.cli.originals.Ulmld;
import lectern.cli.originals.UlmranlibMkindex;
import lectern.cli.originals.VmX2017;

/**
 * The courses' own tools that Lectern stands in for, as {@code lectern as NAME}. Scripts with those names call that.
 */
enum Originals {
    ULM("ulm"),
    ULMAS("ulmas"),
    ULMLD("ulmld"),
    ULMRANLIB_MKINDEX("ulmranlib_mkindex"),
    UDB_TUI("udb-tui"),
    VM_X2017("vm_x2017"),
    OBJDUMP_X2017("objdump_x2017"),
    GVM("gvm"),
    COREWAR_RUN("corewar-run"),
    COREWAR_ASM("corewar-asm");

    final String word;

    Originals(String word) {
        this.word = word;
    }

    static Optional<Originals> named(String word) {
        return Arrays.stream(values()).filter(tool -> tool.word.equals(word)).findFirst();
    }

    static List<String> words() {
        return Arrays.stream(values()).map(tool -> tool.word).toList();
    }

    Command create() {
        return switch (this) {
            case ULM -> new Ulm();
            case ULMAS -> new Ulmas();
            case ULMLD -> new Ulmld();
            case ULMRANLIB_MKINDEX -> new UlmranlibMkindex();
            case UDB_TUI -> new DebugCommand();
            case VM_X2017 -> new VmX2017();
            case OBJDUMP_X2017 -> new ObjdumpX2017();
            case GVM -> new Gvm();
            case COREWAR_RUN -> new CorewarRun();
            case COREWAR_ASM -> new CorewarAsm();
        };
    }
}
