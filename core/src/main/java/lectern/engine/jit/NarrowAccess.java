package lectern.engine.jit;

import static java.lang.constant.ConstantDescs.CD_Object;
import static java.lang.constant.ConstantDescs.CD_long;
import static java.lang.constant.ConstantDescs.CD_void;

import java.lang.classfile.CodeBuilder;
import java.lang.classfile.TypeKind;
import java.lang.constant.ClassDesc;
import java.lang.constant.MethodTypeDesc;
import java.nio.ByteOrder;

/**
 * Reads and writes part of a word in one machine instruction. Java has no plain way to do that to a {@code long[]}, and
 * the foreign-memory API takes too long to warm up, so this uses the JDK's own {@code Unsafe} where the JVM was started
 * with that exported, as Lectern's launcher does. The guards of an {@link AccessGroup} stand in for the bounds check.
 * Elsewhere the compiler picks words apart with shifts and masks, which makes a sieve over bytes about half as fast.
 */
final class NarrowAccess {
    private static final String PACKAGE = "jdk.internal.misc";

    static final boolean IS_AVAILABLE = ByteOrder.nativeOrder().equals(ByteOrder.LITTLE_ENDIAN)
            && Object.class.getModule().isExported(PACKAGE, NarrowAccess.class.getModule());

    private static final ClassDesc UNSAFE = ClassDesc.of(PACKAGE, "Unsafe");

    private NarrowAccess() {}

    /** Pushes what comes before the array. */
    static void begin(CodeBuilder code) {
        code.invokestatic(UNSAFE, "getUnsafe", MethodTypeDesc.of(UNSAFE));
    }

    /** Follows the array and the byte's position in it. */
    static void locate(CodeBuilder code) {
        code.getstatic(UNSAFE, "ARRAY_LONG_BASE_OFFSET", CD_long).ladd();
    }

    /** Leaves the value as a long, sign-extended. */
    static void read(CodeBuilder code, int size) {
        code.invokevirtual(
                UNSAFE, "get" + nameOf(size), MethodTypeDesc.of(kindOf(size).upperBound(), CD_Object, CD_long));
        code.conversion(kindOf(size).asLoadable(), TypeKind.LONG);
    }

    /** Takes the value as a long. */
    static void write(CodeBuilder code, int size) {
        code.conversion(TypeKind.LONG, kindOf(size));
        code.invokevirtual(
                UNSAFE,
                "put" + nameOf(size),
                MethodTypeDesc.of(CD_void, CD_Object, CD_long, kindOf(size).upperBound()));
    }

    private static TypeKind kindOf(int size) {
        return size == 1 ? TypeKind.BYTE : size == 2 ? TypeKind.SHORT : size == 4 ? TypeKind.INT : TypeKind.LONG;
    }

    private static String nameOf(int size) {
        return size == 1 ? "Byte" : size == 2 ? "ShortUnaligned" : size == 4 ? "IntUnaligned" : "LongUnaligned";
    }
}
