package lectern.course.grade;

import java.util.Locale;
import java.util.Set;

/** Something that must hold when a case has run. Unless one is a {@link Fault}, the program must also end normally. */
public sealed interface Expectation {
    /** The program printed exactly this. */
    record Output(byte[] bytes) implements Expectation {}

    /** The program halted with this status. A fault or a limit has none. */
    record Exit(int status) implements Expectation {}

    /** The program faulted, with a message that contains the text. */
    record Fault(String text) implements Expectation {}

    /** The register holds the value, which is a number or a label. */
    record InRegister(String name, String value) implements Expectation {}

    /** The battle went one of these ways for the student. */
    record Battle(Set<Result> accepted) implements Expectation {}

    /** How a battle ends for one player. */
    enum Result {
        WIN,
        TIE,
        LOSS;

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
