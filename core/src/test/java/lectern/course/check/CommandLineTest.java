package lectern.course.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CommandLineTest {
    @Test
    void quotesAndBackslashesWorkAsInAShell() {
        assertThat(CommandLine.parse(" a  'b c'\"d \\\" \\n\" e\\ f '' '$x;'").words())
                .containsExactly("a", "b cd \" \\n", "e f", "", "$x;");
    }

    @Test
    void eachFileIsOneArgumentWhateverItsName() {
        assertThat(CommandLine.parse("run {turns} --file={}")
                        .fill(List.of("a b", "$(c) {turns}"), Map.of("turns", "9")))
                .containsExactly("run", "9", "--file=a b", "--file=$(c) {turns}");
    }
}
