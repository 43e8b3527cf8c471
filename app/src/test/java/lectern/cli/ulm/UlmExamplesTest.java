package lectern.cli.ulm;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import lectern.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UlmExamplesTest {
    private static final Path EXAMPLES = Cli.ROOT.resolve("examples/ulm");
    private static final Path LAB = EXAMPLES.resolve("lab/lab.isa");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            hello.s                                   | ''         | hello, world
            shout.s                                   | `az{ A     | `AZ{ A
            hanoi.s                                   | ''         | A>C A>B C>B A>C B>A B>C A>C
            linked/print.s linked/main.s              | ''         | 20! = 2432902008176640000
            --isa lab/lab.isa lab/hello.s             | ''         | hello, lab
            --isa lab/lab.isa lab/gcd.s lab/decimal.s | ''         | 1000000007
            --isa lab/lab.isa lab/sum.s lab/decimal.s | 12 30 1000 | 1042
            """)
    void printsWhatItPromises(String words, String input, String output) {
        Stream<Object> arguments = Stream.of(words.split(" ")).map(w -> w.startsWith("-") ? w : EXAMPLES.resolve(w));
        Cli ran = Cli.runWithInput(
                input, Stream.concat(Stream.of("run"), arguments).toArray());
        assertThat(ran.err()).isEmpty();
        assertThat(ran.out().strip().replace('\n', ' ')).isEqualTo(output);
        assertThat(ran.status()).isZero();
    }

    @Test
    void primesPrintsThePrimesBelowAHundred() {
        assertThat(Cli.run("run", EXAMPLES.resolve("primes.s")).out())
                .isEqualTo("2 3 5 7 11 13 17 19 23 29 31 37 41 43 47 53 59 61 67 71 73 79 83 89 97\n");
    }

    @Test
    void theLabIsaEarnsNoWarnings(@TempDir Path folder) {
        assertThat(Cli.run("generate", LAB, "--prefix", folder).err()).isEmpty();
    }

    @Test
    void theLabsStubFreesTheOrderOfFiles(@TempDir Path folder) {
        Path decimal = folder.resolve("decimal.o");
        Path gcd = folder.resolve("gcd.o");
        Path program = folder.resolve("gcd");
        Cli.run("asm", "--isa", LAB, LAB.resolveSibling("decimal.s"), "-o", decimal);
        Cli.run("asm", "--isa", LAB, LAB.resolveSibling("gcd.s"), "-o", gcd);
        assertThat(Cli.run("link", "--isa", LAB, decimal, gcd, "-o", program).err())
                .contains("warning", "--start-stub");
        Cli.run("link", "--isa", LAB, "--start-stub", LAB.resolveSibling("start.s"), decimal, gcd, "-o", program);
        assertThat(Cli.run("run", "--isa", LAB, program)).isEqualTo(new Cli(0, "1000000007\n", ""));
    }
}
