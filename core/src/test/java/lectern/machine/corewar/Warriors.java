package lectern.machine.corewar;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import lectern.machine.Console;
import lectern.machine.Program;
import lectern.machine.Settings;
import lectern.machine.SourceMap;
import lectern.source.InputFile;
import lectern.testing.Ran;

/** Warriors for the tests: from source, and at random. */
final class Warriors {
    static final CoreWarMachine MACHINE = new CoreWarMachine();
    static final String IMP = "MOV @0 @1";
    static final String SITTER = "JMP $0";

    private Warriors() {}

    static Program load(String... sources) {
        return Ran.load(
                MACHINE,
                IntStream.range(0, sources.length)
                        .mapToObj(i -> InputFile.ofText("w" + i + ".asm", sources[i]))
                        .toArray(InputFile[]::new));
    }

    static BattleExecution start(String... sources) {
        return start(Settings.DEFAULT, sources);
    }

    static BattleExecution start(Settings settings, String... sources) {
        return (BattleExecution) load(sources).start(Console.silent(), settings);
    }

    static BattleExecution start(Settings settings, List<int[]> programs) {
        InputFile[] files = programs.stream().map(Warriors::binary).toArray(InputFile[]::new);
        return (BattleExecution) Ran.load(MACHINE, files).start(Console.silent(), settings);
    }

    static InputFile binary(int[] words) {
        return new InputFile("w.cor", new Warrior("", words, SourceMap.EMPTY).binary());
    }

    /** Loops that mostly survive, and that aim at the same few words, so that there are votes and long queues. */
    static List<int[]> random(Random random, int players) {
        List<int[]> programs = new ArrayList<>();
        for (int player = 0; player < players; player++) {
            int[] words = new int[2 + random.nextInt(30)];
            for (int i = 0; i < words.length; i++) {
                words[i] = instruction(random, Battle.address(player, players) + i);
            }
            words[words.length - 1] = Instruction.JMP | Word.operand(Word.A, Word.IMMEDIATE, 1 - words.length);
            programs.add(words);
        }
        return programs;
    }

    private static int instruction(Random random, int address) {
        while (true) {
            int word = random.nextInt(16);
            for (int operand : new int[] {Word.A, Word.B}) {
                int value = switch (random.nextInt(8)) {
                    case 0 -> random.nextInt();
                    case 1 -> random.nextInt(81) - 40;
                    case 2, 3, 4 -> 100 + random.nextInt(2) - address;
                    default -> random.nextInt(5) - 1;
                };
                word |= Word.operand(operand, random.nextInt(4), value);
            }
            boolean isRisky =
                    Word.opcode(word) >= Instruction.JMP || Instruction.of(word).isIllegal(word);
            if (!isRisky || random.nextInt(4) == 0) {
                return word;
            }
        }
    }
}
