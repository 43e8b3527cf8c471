package lectern.cli.ulm;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import lectern.cli.Cli;
import lectern.cli.Processes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A course's Makefile, written for the original tools, works with the generated ones. */
class GenerateIT {
    private static final Path LAB = Cli.ROOT.resolve("examples/ulm/lab");

    private static final String MAKEFILE = """
            prog: greet.o main.o answer.o libio.a
            \tulmld -o $@ greet.o main.o answer.o -lio

            libio.a: decimal.o a_member_that_nobody_needs.o
            \tar rc $@ $^
            \tulmranlib_mkindex $@ > __SYMTAB_INDEX
            \tar r $@ __SYMTAB_INDEX

            %.o: %.s
            \tulmas -o $@ $<
            """;

    @Test
    void makeBuildsThreeFilesAndALibrary(@TempDir Path top) throws IOException, InterruptedException {
        Path folder = Files.createDirectory(top.resolve("it's a \"$lab\" \\ #1"));
        Files.writeString(folder.resolve("Makefile"), MAKEFILE);
        Files.copy(LAB.resolve("decimal.s"), folder.resolve("decimal.s"));
        Files.writeString(folder.resolve("a_member_that_nobody_needs.s"), "\t.global idle\nidle: jmp nowhere\n");
        Files.writeString(folder.resolve("greet.s"), "\t.global greet\ngreet: putc '>'\n\tret %3\n");
        Files.writeString(folder.resolve("answer.s"), "\t.data\n\t.global answer\nanswer: .quad 42\n");
        Files.writeString(folder.resolve("main.s"), """
                        .global _start
                _start: loadz 0, %2
                        call greet, %3
                        loadz answer, %4
                        movq (%4), %4
                        call print_decimal, %3
                        halt 5
                """);
        Cli generate = Processes.run(
                folder,
                "",
                Processes.LECTERN,
                "generate",
                LAB.resolve("lab.isa"),
                "--start-stub",
                LAB.resolve("start.s"));
        assertThat(generate.status()).as(generate.err()).isZero();

        Cli make = Processes.run(folder, "", "sh", "-c", "PATH=$PWD/lab:$PATH ULM_LIBRARY_PATH=/nowhere:. make");
        assertThat(make.status()).as(make.err()).isZero();
        assertThat(Processes.run(top, "", folder.resolve("prog"))).isEqualTo(new Cli(5, ">42", ""));

        Path link = Files.createSymbolicLink(top.resolve("emulator"), folder.resolve("lab/ulm"));
        assertThat(Processes.run(folder, "", link, "prog")).isEqualTo(new Cli(5, ">42", ""));
        Path moved = Files.move(folder.resolve("lab"), top.resolve("moved"));
        assertThat(Processes.run(folder, "", moved.resolve("ulm"), "prog")).isEqualTo(new Cli(5, ">42", ""));
    }
}
