package lectern.machine.corewar;

import java.lang.classfile.CodeBuilder;
import java.lang.classfile.Label;
import java.lang.classfile.Opcode;
import java.lang.classfile.TypeKind;
import java.lang.classfile.instruction.ArrayStoreInstruction;
import java.lang.classfile.instruction.FieldInstruction;
import java.lang.classfile.instruction.InvokeInstruction;
import java.lang.classfile.instruction.SwitchCase;
import java.lang.constant.ClassDesc;
import java.lang.constant.MethodTypeDesc;
import java.lang.invoke.MethodType;
import java.util.List;
import lectern.machine.corewar.Term.Applied;
import lectern.machine.corewar.Term.Local;

/** The body of a method that is being generated: statements made of {@link Term}s. */
final class Body {
    private final CodeBuilder code;

    Body(CodeBuilder code) {
        this.code = code;
    }

    static ClassDesc describe(Class<?> type) {
        return ClassDesc.ofDescriptor(type.descriptorString());
    }

    static MethodTypeDesc describe(MethodType type) {
        return MethodTypeDesc.ofDescriptor(type.descriptorString());
    }

    Local parameter(int number, TypeKind kind) {
        return new Local(kind, code.parameterSlot(number));
    }

    Local local(TypeKind kind, Term initial) {
        Local local = new Local(kind, code.allocateLocal(kind));
        set(local, initial);
        return local;
    }

    Local integer(Term initial) {
        return local(TypeKind.INT, initial);
    }

    /** A new local that starts with the value of an object's field. */
    Local copyOf(Term object, Class<?> owner, String field, Class<?> type) {
        return local(TypeKind.from(type), field(Opcode.GETFIELD, owner, field, type, object));
    }

    void setField(Term object, Class<?> owner, String field, Term value) {
        run(field(Opcode.PUTFIELD, owner, field, int.class, object, value));
    }

    Term intField(Term object, Class<?> owner, String field) {
        return field(Opcode.GETFIELD, owner, field, int.class, object);
    }

    private Term field(Opcode access, Class<?> owner, String name, Class<?> type, Term... operands) {
        var entry = code.constantPool().fieldRefEntry(describe(owner), name, describe(type));
        return new Applied(FieldInstruction.of(access, entry), List.of(operands));
    }

    /** The first argument of an instance method is the object. */
    Term call(Opcode kind, Class<?> owner, String name, MethodType type, Term... arguments) {
        var entry = code.constantPool().methodRefEntry(describe(owner), name, describe(type));
        return new Applied(InvokeInstruction.of(kind, entry), List.of(arguments));
    }

    void set(Local local, Term value) {
        value.emit(code);
        code.storeLocal(local.kind(), local.slot());
    }

    void store(Opcode store, Term array, Term index, Term value) {
        run(new Applied(ArrayStoreInstruction.of(store), List.of(array, index, value)));
    }

    /** Emits a term that has no value. */
    void run(Term statement) {
        statement.emit(code);
    }

    Label newLabel() {
        return code.newLabel();
    }

    void bind(Label label) {
        code.labelBinding(label);
    }

    void jump(Label target) {
        code.goto_(target);
    }

    void jumpIf(Opcode condition, Label target, Term... operands) {
        for (Term operand : operands) {
            operand.emit(code);
        }
        code.branch(condition, target);
    }

    void choose(Term key, List<SwitchCase> cases, Label otherwise) {
        key.emit(code);
        code.tableswitch(otherwise, cases);
    }

    void give(Term result) {
        result.emit(code);
        code.ireturn();
    }
}
