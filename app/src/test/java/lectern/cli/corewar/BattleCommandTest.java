package lectern.cli.corewar;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import lectern.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BattleCommandTest {
    private static final Path IMP = Cli.ROOT.resolve("examples/corewar/imp.asm");

    @TempDir
    Path folder;

    private Path warrior(String name, String source) throws IOException {
        return Files.writeString(folder.resolve(name), source);
    }

    private JsonObject report() throws IOException {
        return JsonParser.parseString(Files.readString(folder.resolve("report.json")))
                .getAsJsonObject();
    }

    @Test
    void aTieComesAfterAHundredThousandTurns() throws IOException {
        assertThat(Cli.run("battle", IMP, IMP, "--report", folder.resolve("report.json")))
                .isEqualTo(new Cli(0, "TIE\n", ""));
        assertThat(report().get("outcome").getAsString()).isEqualTo("ok");
        assertThat(report().get("turns").getAsLong()).isEqualTo(100_000);
        assertThat(report().get("steps").getAsLong()).isEqualTo(200_000);
        assertThat(report().getAsJsonArray("memory").size()).isEqualTo(4096);
    }

    @Test
    void theExplanationNamesWhoWroteTheFatalWord() throws IOException {
        Path victim = warrior("victim.asm", "; sits\nJMP $0\n");
        Cli cli = Cli.run("battle", "--explain", victim, warrior("gun\033.asm", "MOV $1 @2048\nJMP $0"));
        assertThat(cli).isEqualTo(new Cli(0, "WINNER = 1\n", """
                player 0 (victim) died in turn 2 at address 0
                  its last process executed MOV $0 $0, which is illegal: it writes to an immediate
                  player 1 (gun␛) had written that word, over %s:2
                player 1 (gun␛) is alive after 2 turns, with 1 process
                """.formatted(victim)));
    }

    @Test
    void theExplanationTellsOfAVote() {
        Cli cli = Cli.run("battle", "--explain", IMP, IMP.resolveSibling("gate.asm"));
        assertThat(cli.err()).contains("that word came from a vote: player 1 (gate)");
    }

    @Test
    void theMemoryLimitBlamesTheWarriorThatForks() throws IOException {
        Path forker = warrior("forker.asm", "");
        Cli cli = Cli.run("battle", "--max-memory", "8K", IMP, forker, "--report", folder.resolve("report.json"));
        assertThat(cli.status()).isEqualTo(124);
        assertThat(cli.out()).isEmpty();
        assertThat(cli.err()).startsWith(forker + ": error: the battle needs more memory than the limit of 8 KiB");
        assertThat(report().get("outcome").getAsString()).isEqualTo("limit");
    }

    @Test
    void theMistakesOfAllWarriorsAreToldAndNothingIsPlayed() throws IOException {
        Cli cli = Cli.run(
                "battle",
                warrior("a.asm", "MVO $1 r1"),
                warrior("b.asm", "POP $1"),
                "--report",
                folder.resolve("report.json"));
        assertThat(cli.status()).isEqualTo(1);
        assertThat(cli.out()).isEmpty();
        assertThat(report().getAsJsonArray("diagnostics").size()).isEqualTo(2);
    }

    @Test
    void oneWarriorIsNoBattleAndNoOutputReplacesAWarrior() throws IOException {
        Path own = warrior("own.asm", "DIE");
        assertThat(Cli.run("battle", IMP).status()).isEqualTo(2);
        assertThat(Cli.run("battle", IMP, own, "--picture", own).status()).isEqualTo(2);
        assertThat(own).hasContent("DIE");
    }

    @Test
    void thePictureShowsTheCoreFillingUp() throws IOException {
        Path png = folder.resolve("imps.png");
        assertThat(Cli.run("battle", "--turns", 2000, "--picture", png, IMP, IMP))
                .isEqualTo(new Cli(0, "TIE\n", ""));
        BufferedImage image = ImageIO.read(png.toFile());
        int early = 120;
        int late = 560;
        assertThat(image.getRGB(400, early)).as("empty in both halves").isEqualTo(image.getRGB(912, early));
        assertThat(new int[] {image.getRGB(400, early), image.getRGB(400, late), image.getRGB(912, late)})
                .doesNotHaveDuplicates();
    }

    @Test
    void aPictureThatCannotBeWrittenFailsAfterTheResult() {
        Cli cli = Cli.run("battle", "--turns", 0, "--picture", folder.resolve("none/p.png"), IMP, IMP);
        assertThat(cli.status()).isEqualTo(1);
        assertThat(cli.out()).isEqualTo("TIE\n");
        assertThat(cli.err()).contains("its folder does not exist");
    }

    @Test
    void theCoursesOwnCommandsAssembleAndPlay() throws IOException {
        Path binary = folder.resolve("quitter.cor");
        assertThat(Cli.run("as", "corewar-asm", warrior("quitter", "JMP $1\nDIE"), binary))
                .isEqualTo(new Cli(0, "", ""));
        assertThat(Cli.run("as", "corewar-run", 1, binary, IMP)).isEqualTo(new Cli(0, "TIE\n", ""));
        assertThat(Cli.run("as", "corewar-run", 2, binary, IMP)).isEqualTo(new Cli(0, "WINNER = 1\n", ""));
        assertThat(Cli.run("as", "corewar-run", binary, IMP).err()).contains("the number of turns comes first");
    }
}
