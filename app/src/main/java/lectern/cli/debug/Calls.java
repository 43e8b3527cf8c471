package lectern.cli.debug;

import java.util.List;
import lectern.debug.Mistake;
import lectern.debug.Place;
import lectern.machine.Execution;
import lectern.machine.Frame;
import lectern.source.Words;

/** The commands that show the calls under way. Each gives the text to print. */
final class Calls {
    /** A backtrace shows this many frames at either end, and counts those between. */
    private static final int FRAMES_AT_EACH_END = 50;

    private final Execution execution;
    private final Listing listing;

    Calls(Execution execution, Listing listing) {
        this.execution = execution;
        this.listing = listing;
    }

    String backtrace(long most) {
        List<Frame> frames = execution.frames().stream().limit(most).toList();
        int hidden = Math.max(0, frames.size() - 2 * FRAMES_AT_EACH_END);
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < frames.size(); i++) {
            if (i == FRAMES_AT_EACH_END && hidden > 0) {
                text.append("... ").append(Words.count(hidden, "more call")).append(" ...\n");
                i += hidden;
            }
            text.append(describe(i, frames.get(i)));
        }
        return text.toString();
    }

    String frame(long number) throws Mistake {
        List<Frame> frames = execution.frames();
        if (number >= frames.size()) {
            throw new Mistake("there is no frame " + number, "`backtrace` lists them");
        }
        Frame frame = frames.get((int) number);
        return describe(number, frame) + listing.quote(frame.pc());
    }

    private String describe(long number, Frame frame) {
        return Text.left("#" + number, 3) + " " + (frame.function().isEmpty() ? "" : frame.function() + " at ")
                + listing.where(frame.pc())
                + (frame.variables().isEmpty() ? "" : ": " + String.join(", ", variables(frame))) + "\n";
    }

    private List<String> variables(Frame frame) {
        return frame.variables().stream()
                .map(variable -> variable.name() + " = " + Text.value(execution, Place.memory(variable.address(), 1)))
                .toList();
    }

    String locals() {
        List<String> variables = execution.frames().stream()
                .limit(1)
                .flatMap(frame -> variables(frame).stream())
                .toList();
        return variables.isEmpty() ? "There are no stack symbols here." : String.join("\n", variables);
    }
}
