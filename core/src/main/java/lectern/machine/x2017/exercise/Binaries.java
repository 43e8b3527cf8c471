package lectern.machine.x2017.exercise;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import lectern.machine.Draft;
import lectern.machine.Machine;
import lectern.machine.ReferenceRun;
import lectern.machine.Topic;
import lectern.source.Diagnostics;
import lectern.source.InputFile;

/** Makes a draft's binary. No source gives a damaged file, so a comment in the draft asks for the damage. */
final class Binaries {
    static final String EMPTY = "# the file is empty";

    private static final String ZERO_IN_FRONT = "# with a zero byte in front";
    private static final String CUT = "# without its first byte";
    private static final String PADDED = "# with its padding bits set";
    private static final String SAMPLE = "; FUNC 0; MOV REG 1 VAL 200; PRINT REG 1; RET";

    /** What both tools must cope with, by Lectern's decisions. */
    static final List<Topic> STRICT_TOPICS = List.of(
            Topic.situation(
                    "malformed files",
                    3,
                    (round, _) -> Script.of(
                            List.of(EMPTY, ZERO_IN_FRONT + SAMPLE, CUT + SAMPLE).get(round % 3))),
            Topic.situation(
                    "padding that is not 0", 4, (round, _) -> Script.of(PADDED + SAMPLE + "; RET".repeat(round % 8))));

    private Binaries() {}

    static InputFile source(Draft draft) {
        return draft.sources(".asm").getFirst();
    }

    static Optional<InputFile> of(Machine machine, Draft draft) {
        String text = draft.text(0);
        if (text.startsWith(EMPTY)) {
            return Optional.of(new InputFile("program.x2017", new byte[0]));
        }
        return ReferenceRun.assemble(machine, source(draft), ".x2017").map(file -> {
            byte[] bytes = file.bytes();
            if (text.startsWith(ZERO_IN_FRONT)) {
                byte[] longer = new byte[bytes.length + 1];
                System.arraycopy(bytes, 0, longer, 1, bytes.length);
                return new InputFile(file.name(), longer);
            }
            if (text.startsWith(CUT)) {
                return new InputFile(file.name(), Arrays.copyOfRange(bytes, 1, bytes.length));
            }
            return text.startsWith(PADDED) ? withPaddingSet(machine, file) : file;
        });
    }

    /** The padding is as many leading bits as can be set without changing the listing. */
    private static InputFile withPaddingSet(Machine machine, InputFile file) {
        Optional<String> listing = machine.disassemble(file, new Diagnostics());
        InputFile padded = file;
        for (int bit = 0x80; bit > 1; bit >>= 1) {
            InputFile next = new InputFile(file.name(), padded.bytes().clone());
            next.bytes()[0] ^= (byte) bit;
            if (!machine.disassemble(next, new Diagnostics()).equals(listing)) {
                break;
            }
            padded = next;
        }
        return padded;
    }
}
