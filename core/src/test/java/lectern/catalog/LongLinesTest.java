package lectern.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import lectern.source.Diagnostic;
import lectern.source.Diagnostics;
import lectern.source.InputFile;
import lectern.source.Syntax;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The assemblers that hold a whole line's tokens at once refuse a line that would fill the memory. */
class LongLinesTest {
    private static List<String> messages(String machine, int tokens) {
        Diagnostics diagnostics = new Diagnostics();
        Machines.named(machine)
                .orElseThrow()
                .assemble(List.of(InputFile.ofText("a.asm", " x".repeat(tokens))), diagnostics);
        return diagnostics.list().stream().map(Diagnostic::message).toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"ulm", "grasm", "corewar"})
    void aLineMayHaveAsManyTokensAsTheLimit(String machine) {
        assertThat(messages(machine, Syntax.MAX_TOKENS))
                .singleElement()
                .asString()
                .startsWith("unknown");
        assertThat(messages(machine, Syntax.MAX_TOKENS + 1)).containsExactly(Syntax.TOO_MANY_TOKENS);
    }
}
