package lectern.machine;

import java.util.List;
import java.util.Map;
import lectern.source.InputFile;

/**
 * A fair program, ready to be handed to another implementation.
 *
 * @param sources the program as people read it
 * @param files what the other side is given
 * @param parameters values that its command takes, such as {@code turns} for {@code {turns}}
 * @param input its standard input, one byte a character
 * @param steps how long the program runs on Lectern, so that a long one is given more time
 * @param expected Lectern's answer
 */
public record Trial(
        List<InputFile> sources,
        List<InputFile> files,
        Map<String, String> parameters,
        String input,
        long steps,
        Answer expected,
        Judge judge) {
    /** The bytes that a tool printed, one a character, and its exit status. */
    public record Answer(String output, String errors, int status) {}

    /** Sets an answer beside Lectern's. */
    public interface Judge {
        List<Fact> compare(Answer theirs);
    }

    /**
     * One aspect of both answers, as text of any number of lines. They can agree without being equal, where the
     * exercise leaves a choice.
     */
    public record Fact(String aspect, String expected, String actual, boolean agrees) {
        public static Fact exact(String aspect, String expected, String actual) {
            return new Fact(aspect, expected, actual, expected.equals(actual));
        }

        /** Printed text, which must be the same to the last line end. */
        public static Fact output(String expected, String actual) {
            return new Fact("output", shown(expected), shown(actual), expected.equals(actual));
        }

        private static String shown(String output) {
            return output.isEmpty() || output.endsWith("\n") ? output : output + " (no line end)";
        }

        public static Fact status(int expected, int actual) {
            return exact("exit status", Integer.toString(expected), Integer.toString(actual));
        }

        /** The exit status after an error, for which any but 0 will do. */
        public static Fact errorStatus(int actual) {
            return new Fact("exit status", "not 0 (an error)", Integer.toString(actual), actual != 0);
        }
    }
}
