package lectern;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import lectern.cli.Cli;
import lectern.cli.Processes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The packaged library, as another project sees it: one jar on the module path. */
class LibraryIT {
    private static final String FIND_JAR = "jar=$(echo \"$root\"/app/target/lectern/lib/lectern-core-*.jar); ";

    @TempDir
    Path folder;

    @Test
    void theExampleProjectPrintsWhatTheManualShows() throws IOException, InterruptedException {
        Cli cli = Processes.sh(folder, FIND_JAR + """
                cp -R "$root/examples/java/src/main/java" src
                "$jdk/bin/javac" -Werror -p "$jar" -d classes src/module-info.java src/example/*.java &&
                  "$jdk/bin/java" -p "$jar:classes" -m example/example.Tour
                """);
        assertThat(cli.err()).isEmpty();
        assertThat(cli.out()).contains("twice 21 is 42");
        assertThat(Cli.ROOT.resolve("docs/java-api.md")).content().contains("```text\n" + cli.out() + "```");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "--add-exports=java.base/jdk.internal.misc=lectern"})
    void compiledCodeRunsInsideTheModule(String option) throws IOException, InterruptedException {
        Files.writeString(folder.resolve("Hello.java"), """
                void main(String[] args) {
                    var program = lectern.Toolchain.of("ulm").load(Path.of(args[0]));
                    IO.print(program.newRun().engine(lectern.Engine.JIT).execute().outputText());
                }
                """);
        assertThat(Processes.sh(folder, FIND_JAR + """
                        "$jdk/bin/java" %s -p "$jar" --add-modules lectern Hello.java "$root/examples/ulm/hello.s"
                        """.formatted(option))).isEqualTo(new Cli(0, "hello, world\n", ""));
    }
}
