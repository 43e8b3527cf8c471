package lectern.engine.jit;

import java.lang.classfile.Attributes;
import java.lang.classfile.ClassFile;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes a region: finds it, translates it, writes its class and loads that. */
final class Compiler {
    /** HotSpot never compiles a method of more than 8,000 bytes, and counts what it inlines towards the same sum. */
    static final int MAX_METHOD_BYTES = 7000;

    static final int MAX_INSTRUCTIONS = 400;

    /** A region of more weight is likely to be too large, and might be too large even to write. */
    private static final int MAX_WEIGHT = 6000;

    private final Knowledge knowledge;

    /** How many instructions seem to fit a method, going by this program's earlier regions. */
    private int fitting = MAX_INSTRUCTIONS;

    Compiler(Knowledge knowledge) {
        this.knowledge = knowledge;
    }

    /** Gives nothing if no instruction around the root can be compiled. See {@link RegionFinder} for taking over. */
    @Nullable
    Region compile(Site root, boolean takesOver, Tier tier) {
        for (int limit = fitting; limit > 0; ) {
            Plan plan = new RegionFinder(knowledge.state, knowledge.sites, limit, takesOver).around(root);
            Assumptions assumptions = new Assumptions(knowledge.state.memory);
            knowledge.relyOn(plan, assumptions);
            List<Block> blocks = new Translator(knowledge, plan, assumptions).translate();
            if (!canBeEntered(plan, blocks)) {
                return null;
            }
            int bytes = 2 * MAX_METHOD_BYTES;
            if (weightOf(blocks) <= MAX_WEIGHT) {
                RegionWriter writer = new RegionWriter(knowledge, plan, blocks, tier);
                byte[] classFile = writer.write();
                bytes = classFile.length <= MAX_METHOD_BYTES ? classFile.length : methodBytes(classFile);
                if (bytes <= MAX_METHOD_BYTES) {
                    Code code = writer.constants.load(classFile);
                    Exit[] exits = writer.exits.toArray(new Exit[0]);
                    return new Region(code, writer.entries, exits, assumptions, knowledge.traps(), tier);
                }
            }
            limit = (int) (plan.size() * 0.9 * MAX_METHOD_BYTES / bytes);
            fitting = Math.max(limit, MAX_INSTRUCTIONS / 4);
        }
        return null;
    }

    private static boolean canBeEntered(Plan plan, List<Block> blocks) {
        for (Block block : blocks) {
            if (block.size() > 0 && plan.entries.contains(block.start())) {
                return true;
            }
        }
        return false;
    }

    private static int weightOf(List<Block> blocks) {
        int count = 0;
        for (Block block : blocks) {
            count += block.weight();
        }
        return count;
    }

    private static int methodBytes(byte[] classFile) {
        return ClassFile.of()
                .parse(classFile)
                .methods()
                .getFirst()
                .findAttribute(Attributes.code())
                .orElseThrow()
                .codeLength();
    }
}
