package lectern.engine.jit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import lectern.testing.Ran;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The JVM says nothing about an option for a method that does not exist, and programs merely run more slowly. */
class LauncherOptionsTest {
    private static final Pattern METHOD = Pattern.compile(",(lectern[a-z0-9.]*)\\.(\\w*)(\\*?)::([\\w*]+),");

    @ParameterizedTest
    @ValueSource(strings = {"jvm.options", "brief.options"})
    void everyNameStandsForSomething(String file) throws IOException, ClassNotFoundException {
        String options =
                Files.readString(Ran.ROOT.resolve("app/src/main/dist/lib").resolve(file));
        List<MatchResult> names = METHOD.matcher(options).results().toList();
        assertThat(names).isNotEmpty();
        for (MatchResult name : names) {
            String type = name.group(2);
            if (type.isEmpty()) {
                assertThat(Ran.ROOT
                                .resolve("core/src/main/java")
                                .resolve(name.group(1).replace('.', '/')))
                        .isDirectory();
                continue;
            }
            boolean isGenerated = !name.group(3).isEmpty();
            if (isGenerated) {
                assertThat(Tier.values())
                        .anyMatch(tier -> tier.className().displayName().equals(type));
            }
            Class<?> owner = isGenerated ? Code.class : Class.forName(name.group(1) + "." + type);
            assertThat(owner.getDeclaredMethods())
                    .extracting(Method::getName)
                    .anyMatch(
                            method -> name.group(4).equals("*") || name.group(4).equals(method));
        }
    }
}
