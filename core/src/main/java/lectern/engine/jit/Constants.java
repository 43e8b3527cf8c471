package lectern.engine.jit;

import static java.lang.constant.ConstantDescs.CD_Class;
import static java.lang.constant.ConstantDescs.CD_MethodHandles;
import static java.lang.constant.ConstantDescs.CD_MethodHandles_Lookup;
import static java.lang.constant.ConstantDescs.CD_Object;
import static java.lang.constant.ConstantDescs.CD_String;
import static java.lang.constant.ConstantDescs.DEFAULT_NAME;
import static java.lang.constant.ConstantDescs.INIT_NAME;
import static java.lang.constant.ConstantDescs.MTD_void;

import java.lang.classfile.ClassBuilder;
import java.lang.classfile.ClassFile;
import java.lang.classfile.CodeBuilder;
import java.lang.classfile.constantpool.FieldRefEntry;
import java.lang.constant.ClassDesc;
import java.lang.constant.MethodTypeDesc;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * The objects that a region's code works on, each in a static final field of its class. HotSpot treats those as
 * constants: an array's address and length take up none of the host's few registers, which leaves them to the guest's.
 */
final class Constants {
    private final List<Object> values = new ArrayList<>();
    private final List<FieldRefEntry> fields = new ArrayList<>();
    private final IdentityHashMap<Object, Integer> numbers = new IdentityHashMap<>();
    private final ClassDesc owner;

    Constants(ClassDesc owner) {
        this.owner = owner;
    }

    void push(CodeBuilder code, Object value, ClassDesc type) {
        Integer number = numbers.putIfAbsent(value, values.size());
        if (number == null) {
            number = values.size();
            fields.add(code.constantPool().fieldRefEntry(owner, "constant" + number, type));
            values.add(value);
        }
        code.getstatic(fields.get(number));
    }

    void writeFields(ClassBuilder type) {
        for (FieldRefEntry field : fields) {
            type.withField(field.name(), field.type(), ClassFile.ACC_STATIC | ClassFile.ACC_FINAL);
        }
    }

    /** The class takes the values from its class data, and leaves an instance of itself after them. */
    void writeInitialiser(CodeBuilder code) {
        MethodTypeDesc classData = MethodTypeDesc.of(CD_Object, CD_MethodHandles_Lookup, CD_String, CD_Class);
        code.invokestatic(CD_MethodHandles, "lookup", MethodTypeDesc.of(CD_MethodHandles_Lookup));
        code.ldc(DEFAULT_NAME).ldc(CD_Object).invokestatic(CD_MethodHandles, "classData", classData);
        code.checkcast(CD_Object.arrayType());
        for (int i = 0; i < values.size(); i++) {
            FieldRefEntry field = fields.get(i);
            code.dup().loadConstant(i).aaload().checkcast(field.typeSymbol()).putstatic(field);
        }
        code.loadConstant(values.size()).new_(owner).dup().invokespecial(owner, INIT_NAME, MTD_void);
        code.aastore().return_();
    }

    /** The class is hidden, so it is unloaded once its region has been dropped. */
    Code load(byte[] classFile) {
        Object[] classData = values.toArray(new Object[values.size() + 1]);
        try {
            MethodHandles.lookup().defineHiddenClassWithClassData(classFile, classData, true);
        } catch (IllegalAccessException e) {
            throw new LinkageError("a compiled region cannot be loaded", e);
        }
        return (Code) classData[values.size()];
    }
}
