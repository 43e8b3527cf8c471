package lectern.engine.jit;

import static java.lang.constant.ConstantDescs.CD_byte;
import static java.lang.constant.ConstantDescs.CD_int;
import static java.lang.constant.ConstantDescs.CD_long;
import static java.lang.constant.ConstantDescs.CD_void;
import static java.lang.constant.ConstantDescs.INIT_NAME;
import static lectern.engine.jit.Descriptors.CODE;
import static lectern.engine.jit.Descriptors.FENCE;
import static lectern.engine.jit.Descriptors.HOST_FUNCTION;
import static lectern.engine.jit.Descriptors.LONGS;
import static lectern.engine.jit.Descriptors.MEMORY;
import static lectern.engine.jit.Descriptors.WINDOW;

import java.lang.classfile.ClassFile;
import java.lang.classfile.CodeBuilder;
import java.lang.constant.ClassDesc;
import java.lang.constant.MethodTypeDesc;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import lectern.engine.Effect;

/**
 * Writes the class of a region. Its {@link Code#run} loads the registers and windows into locals, goes to the block
 * that it is entered at, and stores the registers again when it is left.
 */
final class RegionWriter {
    private static final ClassDesc NAME = ClassDesc.of(Code.class.getPackageName(), "Compiled");
    private static final MethodTypeDesc CONSTRUCTOR =
            MethodTypeDesc.of(CD_void, Descriptors.of(Knowledge.class), HOST_FUNCTION.arrayType());

    // What the bytecode refers to by number. These are filled by write.
    final List<Site> entries = new ArrayList<>();
    final List<Exit> exits = new ArrayList<>();
    final List<Effect.HostFunction> hosts = new ArrayList<>();

    private final Sites sites;
    private final Plan plan;
    private final List<Block> blocks;
    private final Locals locals;

    /** Some block that the plan names as an entry must have an instruction. */
    RegionWriter(Sites sites, Plan plan, List<Block> blocks) {
        this.sites = sites;
        this.plan = plan;
        this.blocks = blocks;
        locals = new Locals(blocks);
    }

    byte[] write() {
        return ClassFile.of(ClassFile.ShortJumpsOption.FAIL_ON_SHORT_JUMPS)
                .build(
                        NAME,
                        type -> type.withFlags(ClassFile.ACC_FINAL)
                                .withSuperclass(CODE)
                                .withMethodBody(INIT_NAME, CONSTRUCTOR, 0, RegionWriter::writeConstructor)
                                .withMethodBody("run", MethodTypeDesc.of(CD_long, CD_int, CD_int), 0, this::writeRun));
    }

    private static void writeConstructor(CodeBuilder code) {
        code.aload(0)
                .aload(1)
                .aload(2)
                .invokespecial(CODE, INIT_NAME, CONSTRUCTOR)
                .return_();
    }

    private void writeRun(CodeBuilder code) {
        Routes routes = new Routes(code, sites, plan, blocks);
        writePrologue(code);
        routes.writeEntrySwitch();
        for (int i = 0; i < blocks.size(); i++) {
            routes.begin(blocks.get(i), i + 1 < blocks.size() ? blocks.get(i + 1) : null);
            new BlockWriter(code, routes, locals, hosts, blocks.get(i)).write();
        }
        routes.writeExits();
        writeEpilogue(code);
        entries.addAll(routes.entries);
        exits.addAll(routes.stubs.keySet());
    }

    private void writePrologue(CodeBuilder code) {
        code.aload(0).getfield(CODE, "registers", LONGS);
        BitSet used = locals.registers;
        for (int register = used.nextSetBit(0); register >= 0; register = used.nextSetBit(register + 1)) {
            code.dup().loadConstant(register).laload().lstore(locals.ofRegister(register));
        }
        code.pop();
        for (int slot = locals.windows.nextSetBit(0); slot >= 0; slot = locals.windows.nextSetBit(slot + 1)) {
            code.aload(0).getfield(CODE, "memory", MEMORY).loadConstant(slot);
            code.invokevirtual(MEMORY, "window", MethodTypeDesc.of(WINDOW, CD_int));
            code.dup().getfield(WINDOW, "start", CD_long).lstore(locals.ofWindow(slot, Locals.START));
            code.getfield(WINDOW, "words", LONGS).dup().astore(locals.ofWindow(slot, Locals.WORDS));
            code.arraylength().i2l().lstore(locals.ofWindow(slot, Locals.LENGTH));
            if (locals.fencedWindows.get(slot)) {
                loadFence(code, slot);
            }
        }
    }

    private void loadFence(CodeBuilder code, int slot) {
        code.aload(0)
                .getfield(CODE, "fences", FENCE.arrayType())
                .loadConstant(slot)
                .aaload();
        code.dup()
                .getfield(FENCE, "first", CD_int)
                .ineg()
                .loadConstant(Integer.MIN_VALUE)
                .ixor();
        code.istore(locals.ofWindow(slot, Locals.FENCE_BIAS));
        code.getfield(FENCE, "nearness", CD_byte.arrayType()).dup().astore(locals.ofWindow(slot, Locals.NEARNESS));
        code.arraylength().loadConstant(Integer.MIN_VALUE).ixor().istore(locals.ofWindow(slot, Locals.FENCE_LIMIT));
    }

    private void writeEpilogue(CodeBuilder code) {
        code.aload(0).getfield(CODE, "registers", LONGS);
        BitSet assigned = locals.assignedRegisters;
        for (int register = assigned.nextSetBit(0); register >= 0; register = assigned.nextSetBit(register + 1)) {
            code.dup().loadConstant(register).lload(locals.ofRegister(register)).lastore();
        }
        code.pop();
        code.i2l().iload(Locals.BUDGET).i2l().loadConstant(32).lshl().lor().lreturn();
    }
}
