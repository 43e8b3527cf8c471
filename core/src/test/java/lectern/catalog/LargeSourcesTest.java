package lectern.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import lectern.source.Diagnostic;
import lectern.source.Diagnostics;
import lectern.source.InputFile;
import lectern.source.Suggestions;
import lectern.source.Syntax;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The limits that several assemblers share. */
class LargeSourcesTest {
    private static List<String> messages(String machine, int tokens) {
        Diagnostics diagnostics = new Diagnostics();
        Machines.named(machine)
                .orElseThrow()
                .assemble(List.of(InputFile.ofText("a.asm", " x".repeat(tokens))), diagnostics);
        return diagnostics.list().stream().map(Diagnostic::message).toList();
    }

    private static String helpAmong(int labels, String machine, String jump) {
        StringBuilder text = new StringBuilder(" " + jump + " lable0\n");
        for (int i = 0; i < labels; i++) {
            text.append("label").append(i).append(":\n");
        }
        Diagnostics diagnostics = new Diagnostics();
        Machines.named(machine).orElseThrow().load(List.of(InputFile.ofText("a.asm", text.toString())), diagnostics);
        return diagnostics.list().getFirst().help();
    }

    @ParameterizedTest
    @CsvSource({"ulm, jmp", "grasm, gr"})
    void aLabelIsSuggestedAmongAsManyAsTheLimit(String machine, String jump) {
        assertThat(helpAmong(Suggestions.MAX_LABELS, machine, jump)).isEqualTo("did you mean 'label0'?");
        assertThat(helpAmong(Suggestions.MAX_LABELS + 1, machine, jump)).doesNotContain("did you mean");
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
