package lectern.engine.jit;

import static java.lang.constant.ConstantDescs.CD_int;
import static java.lang.constant.ConstantDescs.CD_long;
import static java.lang.constant.ConstantDescs.CLASS_INIT_NAME;
import static java.lang.constant.ConstantDescs.INIT_NAME;
import static java.lang.constant.ConstantDescs.MTD_void;
import static lectern.engine.jit.Descriptors.CODE;
import static lectern.engine.jit.Descriptors.LONGS;

import java.lang.classfile.ClassBuilder;
import java.lang.classfile.ClassFile;
import java.lang.classfile.CodeBuilder;
import java.lang.classfile.Label;
import java.lang.constant.ClassDesc;
import java.lang.constant.MethodTypeDesc;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lectern.engine.Architecture;

/**
 * Writes the class of a region. Its {@link Code#run} loads the registers into locals, goes to the block that it is
 * entered at, and stores the registers again when it is left.
 */
final class RegionWriter {
    // What the bytecode refers to. These are filled by write.
    final Map<Site, Integer> entries = new LinkedHashMap<>();
    final List<Exit> exits = new ArrayList<>();
    final Constants constants;

    private final Knowledge knowledge;
    private final Plan plan;
    private final List<Block> blocks;
    private final ClassDesc name;
    private final Locals locals;

    /** Some block that the plan names as an entry must have an instruction. */
    RegionWriter(Knowledge knowledge, Plan plan, List<Block> blocks, Tier tier) {
        this.knowledge = knowledge;
        this.plan = plan;
        this.blocks = blocks;
        name = tier.className();
        constants = new Constants(name);
        locals = new Locals(blocks);
    }

    /** The first method of the class is {@code run}. */
    byte[] write() {
        return ClassFile.of().build(name, this::writeClass);
    }

    private void writeClass(ClassBuilder type) {
        type.withFlags(ClassFile.ACC_FINAL).withSuperclass(CODE);
        type.withMethodBody("run", MethodTypeDesc.of(CD_long, CD_int, CD_int), 0, this::writeRun);
        type.withMethodBody(INIT_NAME, MTD_void, 0, RegionWriter::writeConstructor);
        type.withMethodBody(CLASS_INIT_NAME, MTD_void, ClassFile.ACC_STATIC, constants::writeInitialiser);
        constants.writeFields(type);
    }

    private static void writeConstructor(CodeBuilder code) {
        code.aload(0).invokespecial(CODE, INIT_NAME, MTD_void).return_();
    }

    private void writeRun(CodeBuilder code) {
        Graph graph = new Graph(blocks);
        Routes routes = new Routes(code, knowledge.sites, plan, graph);
        writePrologue(code);
        routes.writeEntry();
        for (int i = 0; i < blocks.size(); i++) {
            Graph.Vertex vertex = graph.order.get(i);
            routes.begin(vertex, i + 1 < blocks.size() ? graph.order.get(i + 1) : null);
            ValueWriter values = new ValueWriter(code, locals, vertex.block);
            new BlockWriter(code, routes, values, constants, knowledge.services).write(vertex.block);
        }
        Label computed = code.newLabel();
        Label epilogue = code.newLabel();
        if (routes.writeExits(computed, epilogue)) {
            pushRegisters(code.labelBinding(computed));
            code.loadConstant(Architecture.PC).lload(Locals.TARGET).lastore();
        }
        writeEpilogue(code.labelBinding(epilogue));
        entries.putAll(routes.entrances.keys);
        exits.addAll(routes.stubs.keySet());
    }

    private void pushRegisters(CodeBuilder code) {
        constants.push(code, knowledge.state.registers, LONGS);
    }

    private void writePrologue(CodeBuilder code) {
        pushRegisters(code);
        BitSet used = locals.registers;
        for (int register = used.nextSetBit(0); register >= 0; register = used.nextSetBit(register + 1)) {
            code.dup().loadConstant(register).laload().lstore(locals.ofRegister(register));
        }
        code.pop();
    }

    /** The number of the exit is on the stack. */
    private void writeEpilogue(CodeBuilder code) {
        pushRegisters(code);
        BitSet assigned = locals.assignedRegisters;
        for (int register = assigned.nextSetBit(0); register >= 0; register = assigned.nextSetBit(register + 1)) {
            code.dup().loadConstant(register).lload(locals.ofRegister(register)).lastore();
        }
        code.pop();
        code.i2l().iload(Locals.BUDGET).i2l().loadConstant(32).lshl().lor().lreturn();
    }
}
