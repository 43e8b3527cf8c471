package lectern.machine.grasm;

import java.util.HexFormat;
import java.util.List;
import lectern.machine.Program;
import lectern.machine.Settings;
import lectern.machine.Stop;
import lectern.source.Diagnostic;
import lectern.source.Diagnostics;
import lectern.source.InputFile;
import lectern.testing.Ran;

/** What the tests of GRAsm share. */
final class Programs {
    static final GrasmMachine MACHINE = new GrasmMachine();

    private Programs() {}

    static InputFile source(String text) {
        return InputFile.ofText("t.grasm", text);
    }

    static InputFile binary(String hex) {
        return new InputFile("t.bin", HexFormat.of().parseHex(hex.replace(" ", "")));
    }

    static Program load(InputFile file) {
        return Ran.load(MACHINE, file);
    }

    static Ran run(String text) {
        return Ran.run(load(source(text)), Settings.DEFAULT, "", 1_000_000);
    }

    static Stop.Faulted fault(String text) {
        return (Stop.Faulted) run(text).stop();
    }

    static Object status(Ran ran) {
        return ran.execution().reportKeys(ran.stop()).getOrDefault("status", "none");
    }

    static byte[] code(InputFile file) {
        return ((GrasmProgram) load(file)).code();
    }

    static String hex(String text) {
        return HexFormat.of().formatHex(code(source(text)));
    }

    static List<Diagnostic> diagnostics(InputFile... files) {
        Diagnostics diagnostics = new Diagnostics();
        MACHINE.load(List.of(files), diagnostics);
        return diagnostics.list();
    }
}
