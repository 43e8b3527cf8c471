package lectern.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The launcher of a checkout: wherever it is called from, and whenever it has to build. */
class LauncherIT {
    private static final Cli HELLO = new Cli(0, "hello, world\n", "");

    /** A checkout with no sources to speak of, and a Maven that counts its calls and copies the real build. */
    private static final String MOCK_CHECKOUT = """
            mkdir -p clone/core/src/main clone/app/src/main clone/config tools
            (cd clone && touch pom.xml core/pom.xml app/pom.xml config/Prelink.java core/src/main/A.java)
            cp -p "$root/lectern" clone
            cp -R "$root/app/src/main/dist" clone/app/src/main
            cat >tools/mvn <<END
            #!/bin/sh
            echo built >>"$PWD/builds"
            echo noise
            cd "$PWD/clone/app/target" && cp -Rpf "$root/app/target/lectern" . && touch lectern/lib/built
            END
            chmod +x tools/mvn
            PATH=$PWD/tools:$PATH
            """;

    @TempDir
    Path folder;

    @BeforeEach
    void copyAProgram() throws IOException {
        Files.copy(Cli.ROOT.resolve("examples/ulm/hello.s"), folder.resolve("hello.s"));
    }

    private Cli sh(String script) throws IOException, InterruptedException {
        return Processes.sh(folder, script);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\"$root/lectern\" run hello.s",
                "PATH=$root:$PATH lectern run hello.s",
                "file=$PWD/hello.s; cd \"$root\" && sh lectern run \"$file\"",
                "file=$PWD/hello.s; cd \"$root/docs\" && ../lectern run \"$file\"",
                "mkdir 'a b' && ln -s \"$root/lectern\" first && ln -s ../first 'a b/second' && 'a b/second' run hello.s",
                "ln -s \"$root/bin/ulmas\" ulmas && ./ulmas -o h.o hello.s && \"$root/bin/ulm\" h.o",
                "JAVA_HOME=/nonexistent PATH=$jdk/bin:$PATH \"$root/lectern\" run hello.s"
            })
    void worksFromAnyFolderAndThroughLinks(String script) throws IOException, InterruptedException {
        // JUnit warns of every link that it has to clear away.
        assertThat(sh("(" + script + ") && rm -f first ulmas")).isEqualTo(HELLO);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "LANG=C", "LC_ALL=POSIX", "LANG=xx_XX", "LANG=xx_XX.UTF-8", "LANG=C.UTF-8 LC_TIME=xx_XX"})
    void accentsAndSpacesWorkInAnyLocale(String locale) throws IOException, InterruptedException {
        assertThat(sh("""
                        mkdir 'Übung 1' && cd 'Übung 1' && mv ../hello.s 'grüß é.s'
                        cp -Rp "$root/app/target/lectern" "l'été"
                        unset LANG LC_ALL LC_CTYPE
                        JAVA_HOME=$jdk %s "l'été/bin/lectern" run 'grüß é.s' --report ß.json && test -s ß.json
                        """.formatted(locale))).isEqualTo(HELLO);
    }

    @ParameterizedTest
    @ValueSource(strings = {"unset", "POSIX"})
    void aCheckedProgramGetsTheUsersLocale(String locale) throws IOException, InterruptedException {
        Cli seen = sh("""
                printf '#!/bin/sh\\necho "${LC_ALL-unset}" >"%%s/seen"\\n' "$PWD" >vm && chmod +x vm
                export LC_ALL=%s && [ $LC_ALL != unset ] || unset LC_ALL
                "$root/lectern" check -m x2017 --vm './vm {}' --cases 1 >/dev/null 2>&1
                cat seen
                """.formatted(locale));
        assertThat(seen.out()).isEqualTo(locale + "\n");
    }

    @Test
    void withoutJava25OneLineSaysWhatToInstall() throws IOException, InterruptedException {
        Cli cli = sh(MOCK_CHECKOUT + """
                mkdir -p old/bin && echo 'JAVA_VERSION="21.0.4"' >old/release && cp tools/mvn old/bin/java
                sed -E 's, /(usr|opt|Library)/, /nonexistent/,g' "$root/app/src/main/dist/lib/launch.sh" \\
                  >clone/app/src/main/dist/lib/launch.sh
                HOME=$PWD JAVA_HOME=$PWD/old PATH=$PWD/old/bin clone/lectern --version
                """);
        assertThat(cli.status()).isEqualTo(1);
        assertThat(cli.out()).isEmpty();
        assertThat(cli.err()).hasLineCount(1).startsWith("lectern: Java 25 was not found: install a JDK 25");
    }

    @Test
    void buildsOnFirstUseAndAfterAChangeOnly() throws IOException, InterruptedException {
        assertThat(sh(MOCK_CHECKOUT + """
                        run() { clone/lectern run hello.s && grep -c . builds; }
                        run; run
                        touch -t 209901010000 clone/core/src/main/A.java
                        run; run
                        """))
                .isEqualTo(new Cli(0, "hello, world\n1\n".repeat(2) + "hello, world\n2\n".repeat(2), ""));
    }

    @Test
    void parallelFirstRunsBuildOnce() throws IOException, InterruptedException {
        assertThat(sh(MOCK_CHECKOUT + "for i in 1 2 3; do clone/lectern run hello.s & done; wait; cat builds"))
                .isEqualTo(new Cli(0, "hello, world\n".repeat(3) + "built\n", ""));
    }

    @Test
    void aFailedBuildShowsItsErrorsAndNamesItsLog() throws IOException, InterruptedException {
        Cli cli = sh(MOCK_CHECKOUT + """
                printf '#!/bin/sh\\necho noise; echo "[ERROR] A.java"; exit 1\\n' >tools/mvn
                clone/lectern --version
                """);
        assertThat(cli.status()).isEqualTo(1);
        assertThat(cli.out()).isEmpty();
        assertThat(cli.err())
                .startsWith("[ERROR] A.java\nlectern: the build failed")
                .endsWith("build.log\n");
    }
}
