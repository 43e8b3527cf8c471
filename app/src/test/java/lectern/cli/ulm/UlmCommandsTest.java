package lectern.cli.ulm;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import lectern.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code link}, {@code generate} and the stand-ins for the original tools. */
class UlmCommandsTest {
    @TempDir
    Path folder;

    private Path write(String name, String content) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), content);
    }

    private Path object(String name, String source) throws IOException {
        Path object = folder.resolve(name + ".o");
        assertThat(Cli.run("as", "ulmas", "-o", object, write(name + ".s", source)))
                .isEqualTo(new Cli(0, "", ""));
        return object;
    }

    private void library(String name, String source) throws IOException {
        String member = Files.readString(object("member", source));
        write(name, "!<arch>\n%-48s%-10d`\n%s".formatted("m.o/", member.length(), member));
    }

    @Test
    void librariesAreLookedForInTheSortedFolders() throws IOException {
        library("a/libx.a", "\t.global f\nf: halt 1\n");
        library("b/libx.a", "\t.global f\nf: halt 2\n");
        Path out = folder.resolve("out");
        Cli.run(
                "link",
                object("main", "\tjmp f\n"),
                "-L",
                folder.resolve("b"),
                "-L" + folder.resolve("a"),
                "-lx",
                "-o",
                out);
        assertThat(out).isExecutable();
        assertThat(Cli.run("as", "ulm", out).status()).isEqualTo(1);
    }

    @Test
    void theEmulatorNamesSourceAsSuch() throws IOException {
        Cli run = Cli.run("as", "ulm", write("main.s", "\tnop\n\thalt 0\n"));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).containsOnlyOnce("error:").contains("this is source");
    }

    @Test
    void runningAnObjectThatLacksItsEndWarns() throws IOException {
        String whole = Files.readString(object("main", "\thalt 3\n"));
        String start = whole.substring(0, whole.indexOf("#DATA"));
        assertThat(Cli.run("run", write("cut.o", start)).err()).contains("warning: ", "cut short");
        assertThat(Cli.run("run", write("mine.hex", start))).isEqualTo(new Cli(3, "", ""));
    }

    @Test
    void generateWritesTheManualOnRequest() {
        Cli.run("generate", "--refman", Cli.ROOT.resolve("examples/ulm/tiny/tiny.isa"), "--prefix", folder);
        assertThat(folder.resolve("tiny/refman.html")).content().contains("digit");
    }

    @Test
    void aFailedLinkLeavesTheOldOutputAndWritesItsReport() throws IOException {
        Path out = write("out", "old");
        Path report = folder.resolve("report.json");
        Cli link = Cli.run("link", object("main", "\tjmp f\n"), "-o", out, "--report", report);
        assertThat(link.status()).isEqualTo(1);
        assertThat(link.err()).contains("main.o:", "Unresolved symbol f");
        assertThat(out).hasContent("old");
        assertThat(report).content().contains("\"ulm\"", "\"invalid\"", "Unresolved symbol f");
    }

    @Test
    void ulmldRemovesItsOutputAndSpeaksAsTheOriginal() throws IOException {
        Path out = write("out", "old");
        Cli link = Cli.run("as", "ulmld", "-o", out, write("text", "hello\n"), folder.resolve("gone.o"), "-lx");
        assertThat(link.status()).isEqualTo(1);
        assertThat(link.err())
                .startsWith("ulmld: execution aborted\n")
                .contains("not an object file ", "can not open ", "can not find -lx");
        assertThat(out).doesNotExist();
    }

    @Test
    void aWrongCommandLineHarmsNoInput() throws IOException {
        Path main = object("main", "\tjmp f\n");
        Path out = folder.resolve("out");
        assertThat(Cli.run("as", "ulmld", "-o", main, main).status()).isEqualTo(1);
        assertThat(main).exists();
        assertThat(Cli.run("link", "-o", out).status()).isEqualTo(2);
        assertThat(Cli.run("link", "-o", out, "-(", main).status()).isEqualTo(2);
        assertThat(Cli.run("link", "-o", out, main, "--end-group").status()).isEqualTo(2);
    }

    @Test
    void anEmulatorThatNoFirstLineCanNameIsLeftToThePath() throws IOException {
        Path main = object("main", "\thalt 0\n");
        Path out = folder.resolve("out");
        String longest = "/" + "x".repeat(234);
        assertThat(Cli.run("link", main, "-o", out, "--emulator", longest).err())
                .isEmpty();
        assertThat(out).content().startsWith("#!/usr/bin/env -S " + longest + "\n");
        assertThat(Cli.run("link", main, "-o", out, "--emulator", longest + "x").err())
                .contains("PATH");
        assertThat(out).content().startsWith("#!/usr/bin/env -S ulm\n");
    }

    @Test
    void ulmasGivesTheRangeOfAMistakeAndWritesNothing() throws IOException {
        Path source = write("a.s", "\tnop\n  halt 256\n");
        Cli ulmas = Cli.run("as", "ulmas", "-o", folder.resolve("a.o"), source);
        assertThat(ulmas.status()).isEqualTo(1);
        assertThat(ulmas.err()).startsWith(source + ":2.8-2.10: error: 256 does not fit");
        assertThat(folder.resolve("a.o")).doesNotExist();
    }

    @Test
    void ulmSpeaksAsTheOriginal() throws IOException {
        assertThat(Cli.run("as", "ulm", write("p", "00\n0x\n")).err()).startsWith("error: 2.2: ");
        assertThat(Cli.run("as", "ulm", object("a", "\tjmp f\n")).err())
                .contains("program contains undefined symbols\n");
        Cli fault = Cli.run("as", "ulm", object("b", "\tputc 'e'\n"));
        assertThat(fault.out()).isEqualTo("e");
        assertThat(fault.err())
                .startsWith(
                        "Opcode 0x00 not defined in instruction set.\nInstr 0x00000000\nInstr Ptr 0x0000000000000004\n");
        assertThat(fault.status()).isEqualTo(1);
    }

    @Test
    void generateShowsWarningsAndStillWrites() throws IOException {
        Path isa = write("my.isa", "R (OP u 8) (x u 8) (idle u 8)\n0x01 R\n: halt x\n\tulm_halt(x);\n");
        Cli generate = Cli.run("generate", isa, "--prefix=" + folder, "--install");
        assertThat(generate.status()).isZero();
        assertThat(generate.err()).contains("warning", "idle");
        assertThat(folder.resolve("my/udb-tui")).isExecutable();
        assertThat(folder.resolve("bin/ulmas")).isExecutable();
    }

    @Test
    void generateWritesNothingForAWrongIsaOrOverAFile() throws IOException {
        assertThat(Cli.run("generate", write("bad.isa", "0x01 R\n"), "--prefix", folder)
                        .status())
                .isEqualTo(1);
        assertThat(folder.resolve("bad")).doesNotExist();
        Path plain = write("plain", "E (OP u 8)\n0x01 E\n: nop\n\t;\n");
        assertThat(Cli.run("generate", plain, "--prefix", folder).err()).contains("a file is in the way");
    }
}
