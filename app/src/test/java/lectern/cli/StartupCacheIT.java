package lectern.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Whatever state the start-up cache is in, a run prints its own output and nothing else. The tests use a copy of the
 * build whose Java notes what it is asked, and which copies the checkout's cache instead of taking seconds to make one.
 */
class StartupCacheIT {
    private static final String RUN =
            "HOME=$PWD/home XDG_CACHE_HOME= copy/bin/lectern run \"$root/examples/ulm/hello.s\"";

    /** A file in the way stops even root, whom permissions would not. */
    private static final String MAKE_UNWRITABLE = "rm -rf copy/lib/cache && touch copy/lib/cache";

    @TempDir
    Path folder;

    @BeforeEach
    void copyTheBuild() throws IOException, InterruptedException {
        sh("""
                JAVA_HOME=$jdk "$root/lectern" --version
                cp -Rp "$root/app/target/lectern" copy && rm -rf copy/lib/cache
                mkdir -p home copy/runtime/bin && cp "$jdk/release" copy/runtime
                cat >copy/runtime/bin/java <<END && chmod +x copy/runtime/bin/java
                #!/bin/sh
                case \\$2 in
                  -XX:AOTCacheOutput=*)
                    echo make >>calls
                    cat "$root/app/target/lectern/lib/cache/startup.aot" >"\\${2#*=}"
                    [ ! -e failing ] || { echo "no space left" >&2; exit 1; }
                    exit ;;
                  -XX:AOTCache=*) echo use >>calls ;;
                  *) echo plain >>calls ;;
                esac
                exec "$jdk/bin/java" "\\$@"
                END
                """);
    }

    private void sh(String script) throws IOException, InterruptedException {
        Cli cli = Processes.sh(folder, script);
        assertThat(cli.status()).as(cli.err()).isZero();
    }

    /** Runs a program, and tells what the launcher asked of Java. */
    private List<String> run() throws IOException, InterruptedException {
        Files.deleteIfExists(folder.resolve("calls"));
        assertThat(Processes.sh(folder, RUN)).isEqualTo(new Cli(0, "hello, world\n", ""));
        return Files.readAllLines(folder.resolve("calls"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "rm copy/lib/cache/startup.aot",
                "rm -r copy/lib/cache",
                ": >copy/lib/cache/startup.aot",
                "dd if=/dev/null of=copy/lib/cache/startup.aot bs=1024 seek=4000",
                "dd if=/dev/urandom of=copy/lib/cache/startup.aot bs=1024 seek=2000 count=8000 conv=notrunc",
                "touch copy/lib/lectern.jar",
                "touch copy/lib/jvm.options",
                "touch -t 200101010000 copy/runtime/bin/java"
            })
    void aMissingDamagedOrStaleCacheIsMadeAgain(String mishap) throws IOException, InterruptedException {
        assertThat(run()).containsExactly("make", "use");
        sh(mishap);
        assertThat(run()).containsExactly("make", "use");
        assertThat(run()).containsExactly("use");
    }

    @Test
    void aReadOnlyInstallationKeepsItsCacheInTheUsersFolder() throws IOException, InterruptedException {
        sh(MAKE_UNWRITABLE);
        assertThat(run()).containsExactly("make", "use");
        assertThat(run()).containsExactly("use");
        Path installation = folder.toRealPath().resolve("copy");
        assertThat(Path.of(folder + "/home/.cache/lectern" + installation, "startup.aot"))
                .isNotEmptyFile();
    }

    @ParameterizedTest
    @ValueSource(strings = {"touch home/.cache", "rmdir home"})
    void withNowhereToWriteTheRunDoesWithout(String obstacle) throws IOException, InterruptedException {
        sh(MAKE_UNWRITABLE + " && " + obstacle);
        assertThat(run()).containsExactly("plain");
    }

    @Test
    void aFailedAttemptIsNotRepeated() throws IOException, InterruptedException {
        sh("touch failing");
        assertThat(run()).containsExactly("make", "plain");
        assertThat(run()).containsExactly("plain");
    }

    @Test
    void aRunDoesNotWaitForAnotherThatIsMakingTheCache() throws IOException, InterruptedException {
        sh("mkdir copy/lib/cache && ln -s %d copy/lib/cache/lock"
                .formatted(ProcessHandle.current().pid()));
        assertThat(run()).containsExactly("plain");
    }

    @Test
    void whatAKilledRunLeftIsClearedAway() throws IOException, InterruptedException {
        sh("mkdir copy/lib/cache && ln -s $$ copy/lib/cache/lock && touch copy/lib/cache/new.$$");
        assertThat(run()).containsExactly("make", "use");
        assertThat(folder.resolve("copy/lib/cache")).isDirectoryNotContaining("glob:**/{lock,new.*}");
    }

    @Test
    void parallelFirstRunsAllSucceed() throws IOException, InterruptedException {
        assertThat(Processes.sh(folder, "for i in 1 2 3 4 5 6; do " + RUN + " & done; wait"))
                .isEqualTo(new Cli(0, "hello, world\n".repeat(6), ""));
        assertThat(run()).containsExactly("use");
    }
}
