package lectern.machine.ulm.isa;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import lectern.machine.Console;
import lectern.machine.Execution;
import lectern.machine.Location;
import lectern.machine.Register;
import lectern.machine.Registers;
import lectern.machine.Settings;
import lectern.machine.Stop;
import lectern.machine.ulm.UlmMachine;
import lectern.source.Diagnostic;
import lectern.source.Diagnostics;
import lectern.source.InputFile;
import lectern.testing.Ran;

/** One instruction word on a ULM, with whatever a test puts in the registers and the memory. */
final class Trial {
    /** The lines before the code of {@link #fileWith}. */
    static final String HEAD = "F (OP u 8) (X u 8) (Y u 8) (S s 8)\n0x01 F\n";

    private final ByteArrayOutputStream output = new ByteArrayOutputStream();
    private final Console console;
    private final Execution execution;

    Trial(UlmMachine machine, int word, Settings settings) {
        console = Console.of(new ByteArrayInputStream(new byte[] {'a', (byte) 0xFF}), output);
        InputFile program = InputFile.ofText("t.o", "#TEXT 4\n%08X\n".formatted(word));
        execution = Ran.load(machine, program).start(console, settings);
        set("%2", 0).set("%3", 0);
    }

    /** This code with X = 4, Y = 5 and S = -1. */
    static Trial of(String code) {
        return new Trial(machine(fileWith(code)), 0x010405FF, Settings.DEFAULT);
    }

    /** An ISA file whose one instruction has this code. */
    static String fileWith(String code) {
        return HEAD + code.indent(1);
    }

    static UlmMachine machine(String isa) {
        Diagnostics diagnostics = new Diagnostics();
        Optional<UlmMachine> machine = UlmMachine.describedBy(InputFile.ofText("t.isa", isa), diagnostics);
        assertThat(machine).as(() -> describe(diagnostics).toString()).isPresent();
        return machine.get();
    }

    static Isa isa(String text) {
        return machine(text).isa();
    }

    /** What loading the file reports. */
    static List<String> errors(String isa) {
        Diagnostics diagnostics = new Diagnostics();
        boolean loaded = Isa.load(InputFile.ofText("t.isa", isa), diagnostics).isPresent();
        assertThat(loaded).isEqualTo(!diagnostics.hasErrors());
        return describe(diagnostics);
    }

    /** Each as {@code line:column message}. */
    static List<String> describe(Diagnostics diagnostics) {
        return diagnostics.list().stream().map(Trial::describe).toList();
    }

    private static String describe(Diagnostic diagnostic) {
        return diagnostic.line() + ":" + diagnostic.column() + " " + diagnostic.message();
    }

    Trial set(String register, long value) {
        assertThat(Registers.set(execution, register, value)).isEmpty();
        return this;
    }

    Trial setByte(long address, int value) {
        execution.write(new Location.InMemory(address), value);
        return this;
    }

    Stop run(long steps) {
        Stop stop = execution.run(steps);
        console.flush();
        return stop;
    }

    /** Takes a step that must neither fault nor halt. */
    Trial step() {
        assertThat(run(1)).isInstanceOf(Stop.OutOfSteps.class);
        return this;
    }

    Stop.Faulted fault() {
        return (Stop.Faulted) run(2);
    }

    long get(String register) {
        return execution.read(new Location.InRegister(
                Register.find(execution.registers(), register).orElseThrow()));
    }

    long byteAt(long address) {
        return execution.read(new Location.InMemory(address));
    }

    /** ZF, CF, SF and OF, such as {@code "0100"}. */
    String flags() {
        return "" + get("ZF") + get("CF") + get("SF") + get("OF");
    }

    String output() {
        return output.toString(StandardCharsets.ISO_8859_1);
    }
}
