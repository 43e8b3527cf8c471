package lectern.machine;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lectern.source.InputFile;

/** The source of a generated program. It is shrunk by dropping blocks, and then single lines. */
public record Draft(List<Line> lines) {
    /** The block of the lines that hold a program together, such as its last instruction. */
    public static final int FRAME = 0;

    /**
     * One line of source.
     *
     * @param forms the form of an instruction, and any other topics that it touches; none if it is no instruction
     * @param file which of the program's files it is in, from 0
     * @param block lines with the same number make one test, which needs no other block
     * @param pinned whether it may be dropped only with its whole block
     */
    public record Line(String text, List<String> forms, int file, int block, boolean pinned) {
        public boolean isInstruction() {
            return !forms.isEmpty();
        }
    }

    public Set<String> forms() {
        return lines.stream().flatMap(line -> line.forms.stream()).collect(Collectors.toSet());
    }

    /** The numbers of the blocks other than the frame, in order. */
    public List<Integer> blocks() {
        return lines.stream()
                .map(Line::block)
                .filter(block -> block != FRAME)
                .distinct()
                .toList();
    }

    public long instructions() {
        return lines.stream().filter(Line::isInstruction).count();
    }

    public String text(int file) {
        return lines.stream()
                .filter(line -> line.file == file)
                .map(line -> line.text + "\n")
                .collect(Collectors.joining());
    }

    /** The files, of which there is at least one. Several are told apart by their numbers. */
    public List<InputFile> sources(String extension) {
        int last = lines.stream().mapToInt(Line::file).max().orElse(0);
        return IntStream.rangeClosed(0, last)
                .mapToObj(file -> InputFile.ofText((last == 0 ? "program" : "player" + file) + extension, text(file)))
                .toList();
    }

    /** Collects lines. They go to the frame of the first file until told otherwise. */
    public static final class Builder {
        private final List<Line> lines = new ArrayList<>();
        private int file;
        private int blocks;
        private int block = FRAME;
        private boolean pinned;

        public Builder instruction(String text, String... forms) {
            lines.add(new Line(text, List.of(forms), file, block, pinned));
            return this;
        }

        /** Adds a line that is no instruction, such as a label or data. */
        public Builder other(String text) {
            return instruction(text);
        }

        public Builder newBlock() {
            block = ++blocks;
            return this;
        }

        public Builder frame() {
            block = FRAME;
            return this;
        }

        public Builder file(int number) {
            file = number;
            return this;
        }

        /** Says whether the lines that follow are {@link Line#pinned}. */
        public Builder pinning(boolean on) {
            pinned = on;
            return this;
        }

        /** How many lines there are so far. */
        public int size() {
            return lines.size();
        }

        public Draft build() {
            return new Draft(List.copyOf(lines));
        }
    }
}
