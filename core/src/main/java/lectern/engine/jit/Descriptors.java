package lectern.engine.jit;

import static java.lang.constant.ConstantDescs.CD_byte;
import static java.lang.constant.ConstantDescs.CD_long;

import java.lang.constant.ClassDesc;
import java.lang.constant.MethodTypeDesc;
import java.util.Collections;
import lectern.engine.Arithmetic;
import lectern.engine.Effect;

/** The types that generated code names. */
final class Descriptors {
    static final ClassDesc CODE = of(Code.class);
    static final ClassDesc SERVICES = of(Services.class);
    static final ClassDesc HOST_FUNCTION = of(Effect.HostFunction.class);
    static final ClassDesc ARITHMETIC = of(Arithmetic.class);
    static final ClassDesc MATH = of(Math.class);
    static final ClassDesc LONGS = CD_long.arrayType();
    static final ClassDesc BYTES = CD_byte.arrayType();

    private static final MethodTypeDesc[] ON_LONGS = new MethodTypeDesc[7];

    static {
        for (int count = 0; count < ON_LONGS.length; count++) {
            ON_LONGS[count] = MethodTypeDesc.of(CD_long, Collections.nCopies(count, CD_long));
        }
    }

    private Descriptors() {}

    private static ClassDesc of(Class<?> type) {
        return ClassDesc.ofDescriptor(type.descriptorString());
    }

    /** A method that takes so many longs and gives one. */
    static MethodTypeDesc onLongs(int count) {
        return ON_LONGS[count];
    }
}
