package lectern.web;

import java.util.ArrayList;
import java.util.List;
import lectern.debug.Place;
import lectern.debug.Session;
import lectern.debug.Symbols;
import lectern.machine.Execution;
import lectern.machine.Frame;
import lectern.source.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * All that the page shows of a run at one step.
 *
 * @param next the instructions that the next step executes
 */
record View(
        long step,
        long furthest,
        Status status,
        List<Instruction> next,
        List<RegisterPane.Shown> registers,
        MemoryPane.@Nullable Shown memory,
        Stack stack,
        ArenaPane.@Nullable Shown arena,
        List<ConsolePane.Passage> transcript,
        boolean inputEnded) {

    private static final int MAX_SHOWN_FRAMES = 128;

    /**
     * Listing the frames takes time in proportion to their number, which an endless recursion must not slow a pause by.
     */
    private static final int MAX_LISTED_DEPTH = 100_000;

    record Instruction(
            String address,
            String text,
            List<Field> fields,
            @Nullable Line place) {}

    record Call(String name, @Nullable Line place, List<Cells.Cell> variables) {}

    /**
     * The calls under way.
     *
     * @param frames the innermost of them
     * @param isMachines whether the machine itself keeps the frames, which are not just inferred from its jumps
     */
    record Stack(List<Call> frames, int depth, boolean isMachines) {}

    static List<Instruction> nextInstructions(Session session) {
        Execution execution = session.execution();
        List<Instruction> next = new ArrayList<>();
        for (long pc : session.isOver() ? List.<Long>of() : execution.pcs()) {
            execution
                    .instructionAt(pc)
                    .ifPresent(instruction -> next.add(new Instruction(
                            Numbers.hex(pc),
                            instruction.text(),
                            Field.of(instruction.fields()),
                            Line.at(pc, session.program()))));
        }
        return next;
    }

    static Stack stack(Session session, Cells cells) {
        List<Frame> frames = session.execution().depth() > MAX_LISTED_DEPTH
                ? List.of()
                : session.execution().frames();
        List<Call> calls = frames.stream()
                .limit(MAX_SHOWN_FRAMES)
                .map(frame -> new Call(
                        nameOf(frame, session.symbols()),
                        Line.at(frame.pc(), session.program()),
                        frame.variables().stream()
                                .map(variable -> cells.show(Place.memory(variable.address(), 1), variable.name()))
                                .toList()))
                .toList();
        return new Stack(
                calls,
                session.execution().depth(),
                !frames.isEmpty() && !frames.getFirst().function().isEmpty());
    }

    private static String nameOf(Frame frame, Symbols symbols) {
        return frame.function().isEmpty()
                ? symbols.labelBefore(frame.pc()).map(Symbols.Offset::toString).orElse(Numbers.hex(frame.pc()))
                : frame.function();
    }
}
