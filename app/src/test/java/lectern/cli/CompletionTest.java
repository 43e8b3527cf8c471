package lectern.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Loads the completion scripts into the real shells. A {@code ^} marks where Tab is pressed. */
class CompletionTest {
    @TempDir
    Path folder;

    private String inShell(String shell, String commands) throws IOException, InterruptedException {
        assumeTrue(Processes.sh(folder, "command -v " + shell).status() == 0, shell + " is not installed");
        Files.writeString(folder.resolve("script"), Cli.run("completion", shell).out());
        Cli cli = Processes.run(folder, "", "env", "HOME=" + folder, shell, "-c", commands);
        assertThat(cli.err()).isEmpty();
        return cli.out().strip();
    }

    @ParameterizedTest
    @CsvSource({
        "d^, disasm debug",
        "--v^, --version",
        "run --max-^, --max-steps --max-memory",
        "run a.s --engine ^, auto interpreter jit",
        "run --engine = j^, jit",
        "asm -m g^, grasm",
        "run --max-steps ^, ''",
        "battle --he^, --help",
        "as corewar^, corewar-run corewar-asm",
        "completion ^, bash zsh fish"
    })
    void bashOffers(String line, String offers) throws IOException, InterruptedException {
        String commands = """
                . ./script; COMP_WORDS=(lectern %s); COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _lectern
                echo "${COMPREPLY[*]}"
                """.formatted(line.replace("^", "''"));
        assertThat(inShell("bash", commands)).isEqualTo(offers);
    }

    @ParameterizedTest
    @CsvSource({"tou^, tournament", "run --engine j^, jit", "run --isa scr^, script", "as udb^, udb-tui"})
    void fishOffers(String line, String offer) throws IOException, InterruptedException {
        String commands = "source script; complete -C 'lectern %s' | cut -f1".formatted(line.replace("^", ""));
        assertThat(inShell("fish", commands)).isEqualTo(offer);
    }

    @Test
    void zshIsToldTheOptionsOfTheCommandAtHand() throws IOException, InterruptedException {
        String commands = """
                compdef() { :; }; _arguments() { print -rl -- "$@"; }
                . ./script; words=(lectern run -); CURRENT=3; _lectern
                """;
        assertThat(inShell("zsh", commands))
                .contains("*--engine=[", ":(auto interpreter jit)", ":FILE:_files")
                .doesNotContain("--rounds");
    }

    @Test
    void anotherShellIsRefused() {
        Cli cli = Cli.run("completion", "csh");
        assertThat(cli.status()).isEqualTo(2);
        assertThat(cli.err()).contains("bash, zsh or fish");
    }
}
