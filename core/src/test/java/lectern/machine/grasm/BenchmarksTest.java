package lectern.machine.grasm;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lectern.machine.Console;
import lectern.machine.Execution;
import lectern.machine.Registers;
import lectern.machine.Settings;
import lectern.machine.Stop;
import lectern.testing.Ran;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BenchmarksTest {
    private static final Pattern QUICK_CHECK =
            Pattern.compile("Quick check: r0 = (\\d+) gives ac = 0x(\\w+) after (\\d+) instructions");

    @ParameterizedTest
    @ValueSource(strings = {"collatz", "hash", "sieve", "sort"})
    void compiledCodePassesTheQuickCheck(String name) throws IOException {
        String text = Files.readString(Ran.ROOT.resolve("bench/grasm/" + name + ".grasm"));
        Matcher check = QUICK_CHECK.matcher(text);
        assertThat(check.find()).isTrue();
        Execution execution = Programs.load(Programs.source(text))
                .start(Console.silent(), Settings.DEFAULT.withEngine(Settings.Engine.JIT));
        Registers.set(execution, "r0", Long.parseLong(check.group(1)));

        assertThat(execution.run(Long.MAX_VALUE)).isEqualTo(new Stop.Halted(0));
        assertThat(Registers.values(execution)).containsEntry("ac", Long.parseUnsignedLong(check.group(2), 16));
        assertThat(execution.steps()).isEqualTo(Long.parseLong(check.group(3)));
    }
}
