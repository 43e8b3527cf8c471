package lectern.machine.grasm;

import java.util.OptionalLong;
import lectern.machine.Console;
import lectern.machine.Program;
import lectern.machine.Settings;
import lectern.machine.SourceMap;

/** The bytes of a program, which nobody changes, and the mode that it runs in. */
public record GrasmProgram(byte[] code, SourceMap sourceMap, Host host) implements Program {
    @Override
    public GrasmProcessor start(Console console, Settings settings) {
        return host instanceof Sandbox
                ? new GrasmProcessor(this, console, settings)
                : new NativeProcessor(this, console, settings);
    }

    /** A name that is not a label means the function of that name. */
    @Override
    public OptionalLong valueOf(String name) {
        OptionalLong label = Program.super.valueOf(name);
        return label.isPresent() ? label : host.function(name);
    }

    boolean contains(long ip) {
        return ip >= 0 && ip < code.length;
    }

    /** What stands at an offset that the program {@linkplain #contains contains}. */
    Fetched fetch(long ip) {
        return Fetched.at(code, (int) ip);
    }
}
