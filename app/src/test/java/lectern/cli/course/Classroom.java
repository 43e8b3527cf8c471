package lectern.cli.course;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import lectern.cli.Cli;

/** A folder in which a test sets up a grading file and submissions. */
record Classroom(Path folder) {
    Path file(String name, String text) {
        try {
            Path file = folder.resolve(name);
            Files.createDirectories(file.getParent());
            return Files.writeString(file, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The folder's name is taken out of what the command says. */
    Cli grade(String gradingFile, Object... rest) {
        Cli cli = Cli.run(Stream.concat(Stream.of("grade", file("g.toml", gradingFile)), Stream.of(rest))
                .toArray());
        return new Cli(
                cli.status(), cli.out().replace(folder + "/", ""), cli.err().replace(folder + "/", ""));
    }

    /** A grading file of one case, whose own lines start at line 4. */
    static String oneCase(String machine, String lines) {
        return "machine = '" + machine + "'\n[[case]]\nname = 'c'\n" + lines + "\n";
    }
}
