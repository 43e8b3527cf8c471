package lectern.cli.corewar;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import lectern.cli.Cli;
import lectern.cli.command.Threads;
import lectern.machine.corewar.Tournament;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TournamentCommandTest {
    private static final String SITTER = "JMP $0";

    @TempDir
    Path folder;

    @TempDir
    Path results;

    private Path warrior(String name, String source) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), source);
    }

    private void sitters(int from, int to) throws IOException {
        for (int i = from; i < to; i++) {
            warrior(i + ".asm", SITTER);
        }
    }

    @Test
    void aWinIsThreePointsAndATieOne() throws IOException {
        warrior("bo/warrior.asm", SITTER);
        warrior("ann/warrior.asm", SITTER);
        warrior("quitter.txt", "DIE");
        assertThat(Cli.run("tournament", folder)).isEqualTo(new Cli(0, """
                rank  points    wins    ties  losses  name
                   1       4       1       1       0  ann/warrior
                   1       4       1       1       0  bo/warrior
                   3       0       0       0       2  quitter
                """, ""));
    }

    @Test
    void aWarriorThatDoesNotAssembleOrFitIsLeftOut() throws IOException {
        sitters(0, 2);
        warrior("broken.asm", "NOP");
        warrior("long.asm", "DIE\n".repeat(2049));
        warrior("notes.txt", "Good luck!");
        Cli cli = Cli.run("tournament", folder, "--json", results.resolve("r.json"));
        assertThat(cli.status()).isZero();
        assertThat(cli.err()).contains("broken.asm:1:1: error", "long.asm:2049:1: error", "notes.txt: warning");
        JsonObject json = JsonParser.parseString(Files.readString(results.resolve("r.json")))
                .getAsJsonObject();
        assertThat(json.get("standings")).isEqualTo(JsonParser.parseString("""
                [{"name": "0", "points": 1, "wins": 0, "ties": 1, "losses": 0},
                 {"name": "1", "points": 1, "wins": 0, "ties": 1, "losses": 0}]"""));
        assertThat(json.getAsJsonArray("excluded").size()).isEqualTo(2);
    }

    @Test
    void aMissingFileFailsTheCommandButTheOthersPlay() throws IOException {
        sitters(0, 2);
        Cli cli = Cli.run("tournament", folder, folder.resolve("0.asm"), folder.resolve("gone.asm"));
        assertThat(cli.status()).isEqualTo(1);
        assertThat(cli.out()).hasLineCount(3);
        assertThat(cli.err()).contains("given twice", "no such file");
    }

    @Test
    void namesStayText() throws IOException {
        warrior("=1+1,\"x\".asm", SITTER);
        warrior("<b>&\033[2J.asm", "DIE");
        warrior("<i>.asm", "<script>");
        Cli cli = Cli.run("tournament", folder, "--csv", results.resolve("r.csv"), "--html", results.resolve("r.html"));
        assertThat(cli.out()).contains("<b>&␛[2J");
        assertThat(results.resolve("r.csv")).content().doesNotContain("\033");
        assertThat(results.resolve("r.csv"))
                .content()
                .startsWith("name,points,wins,ties,losses\n\"'=1+1,\"\"x\"\"\",3,1,0,0\n");
        assertThat(Files.readString(results.resolve("r.html")))
                .contains("&lt;b&gt;&amp;␛[2J", "&lt;script&gt;", "<td><td class=w>W\n", "<td class=l>L<td>\n")
                .doesNotContain("<b>", "<i>", "<script>");
    }

    @Test
    void randomDistancesSpoilASnipersAim() throws IOException {
        warrior("sniper.asm", "MOV $15 @2048\nJMP $0");
        warrior("target.asm", SITTER);
        assertThat(Cli.run("tournament", folder, "--turns", 9).out()).contains("3       1       0       0  sniper");
        assertThat(Cli.run("tournament", folder, "--turns", 9, "--rounds", 5, "--seed", -3)
                        .out())
                .contains("5       0       5       0  sniper");
        assertThat(Cli.run("tournament", folder, "--seed", 3).status()).isEqualTo(2);
    }

    @Test
    void aBattleBeyondTheMemoryLimitCountsAsATie() throws IOException {
        sitters(0, 1);
        warrior("forker.asm", "");
        Cli cli = Cli.run("tournament", folder, "--max-memory", "4K");
        assertThat(cli.status()).isEqualTo(124);
        assertThat(cli.out()).contains("1       0       1       0  forker");
        assertThat(cli.err()).contains("1 battle reached the memory limit of 4 KiB");
    }

    @Test
    void threadsAndRoundsHaveTheirLimits() throws IOException {
        warrior("a.asm", "DIE");
        warrior("b.asm", "DIE");
        int threads = Threads.MAX;
        assertThat(Cli.run("tournament", folder, "--threads", threads).status()).isZero();
        assertThat(Cli.run("tournament", folder, "--threads", threads + 1).status())
                .isEqualTo(2);
        assertThat(Cli.run("tournament", folder, "--rounds", Tournament.MAX_ROUNDS)
                        .out())
                .contains(" " + Tournament.MAX_ROUNDS);
        assertThat(Cli.run("tournament", folder, "--rounds", Tournament.MAX_ROUNDS + 1)
                        .status())
                .isEqualTo(2);
    }

    @Test
    void theFieldHasFromTwoWarriorsUpToTheLimit() throws IOException {
        sitters(0, 1);
        assertThat(Cli.run("tournament", folder).err()).contains("but 1 can play");
        sitters(1, Tournament.MAX_WARRIORS);
        Cli largest = Cli.run("tournament", folder, "--turns", 0, "--html", results.resolve("r.html"));
        assertThat(largest.out()).hasLineCount(1 + Tournament.MAX_WARRIORS);
        assertThat(Files.readString(results.resolve("r.html")).contains("Only the best " + ResultsPage.MAX_IN_MATRIX))
                .isTrue();
        warrior("late.asm", SITTER);
        assertThat(Cli.run("tournament", folder).status()).isEqualTo(1);
    }

    @Test
    void theExamplesAssembleWithoutAWordAndEachWinsOrTies() {
        Cli cli = Cli.run("tournament", Cli.ROOT.resolve("examples/corewar"));
        assertThat(cli.err()).isEmpty();
        assertThat(cli.out()
                        .lines()
                        .skip(1)
                        .map(line -> Integer.parseInt(line.substring(4, 12).strip())))
                .hasSizeGreaterThan(6)
                .allMatch(points -> points > 0);
    }
}
