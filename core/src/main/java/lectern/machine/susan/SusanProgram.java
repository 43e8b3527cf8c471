package lectern.machine.susan;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import lectern.machine.Console;
import lectern.machine.Execution;
import lectern.machine.Program;
import lectern.machine.Settings;
import lectern.machine.SourceMap;

/** The tape: instructions whose addresses count from 0. */
final class SusanProgram implements Program {
    final List<Instruction> instructions;

    /** What JUMP calls the first instruction: 1 in a listing that is numbered from 1, otherwise 0. */
    final int firstNumber;

    private final SourceMap sourceMap;

    SusanProgram(List<Instruction> instructions, int firstNumber) {
        this.instructions = List.copyOf(instructions);
        this.firstNumber = firstNumber;
        List<SourceMap.Statement> statements = new ArrayList<>();
        for (Instruction instruction : instructions) {
            statements.add(new SourceMap.Statement(statements.size(), 1, instruction.span(), true));
        }
        sourceMap = new SourceMap(statements, Map.of());
    }

    @Override
    public Execution start(Console console, Settings settings) {
        return new SusanExecution(this, console);
    }

    @Override
    public SourceMap sourceMap() {
        return sourceMap;
    }
}
