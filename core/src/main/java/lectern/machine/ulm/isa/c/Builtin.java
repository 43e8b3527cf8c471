package lectern.machine.ulm.isa.c;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The functions through which an instruction's code works on the machine, with their signatures. */
enum Builtin {
    REG_VAL("ulm_regVal", Type.UINT64, "ulm_Reg reg"),
    SET_REG("ulm_setReg", Type.VOID, "uint64_t value, ulm_Reg dest"),
    ADD("ulm_add64", Type.VOID, "uint64_t a, uint64_t b, ulm_Reg dest"),
    SUB("ulm_sub64", Type.VOID, "uint64_t a, uint64_t b, ulm_Reg dest"),
    MUL("ulm_mul64", Type.VOID, "uint64_t a, uint64_t b, ulm_Reg dest"),
    MUL_WIDE("ulm_mul128", Type.VOID, "uint64_t a, uint64_t b, ulm_Reg low, ulm_Reg high"),
    DIV_WIDE(
            "ulm_div128",
            Type.VOID,
            "uint64_t a, uint64_t bLow, uint64_t bHigh, ulm_Reg low, ulm_Reg high, ulm_Reg remainder"),
    IDIV("ulm_idiv64", Type.VOID, "int64_t a, int64_t b, ulm_Reg dest"),
    IQUOT("ulm_iquot64", Type.VOID, "int64_t a, int64_t b, ulm_Reg dest"),
    IREM("ulm_irem64", Type.VOID, "int64_t a, int64_t b, ulm_Reg dest"),
    AND("ulm_and64", Type.VOID, "uint64_t a, uint64_t b, ulm_Reg dest"),
    OR("ulm_or64", Type.VOID, "uint64_t a, uint64_t b, ulm_Reg dest"),
    NOT("ulm_not64", Type.VOID, "uint64_t a, ulm_Reg dest"),
    SHIFT_LEFT("ulm_shiftLeft64", Type.VOID, "uint64_t count, uint64_t b, ulm_Reg dest"),
    SHIFT_RIGHT("ulm_shiftRightUnsigned64", Type.VOID, "uint64_t count, uint64_t b, ulm_Reg dest"),
    SHIFT_RIGHT_SIGNED("ulm_shiftRightSigned64", Type.VOID, "uint64_t count, int64_t b, ulm_Reg dest"),
    FETCH(
            "ulm_fetch64",
            Type.VOID,
            "int64_t disp, ulm_Reg base, ulm_Reg index, uint64_t scale, int ext, size_t size, ulm_Reg dest"),
    STORE(
            "ulm_store64",
            Type.VOID,
            "int64_t disp, ulm_Reg base, ulm_Reg index, uint64_t scale, size_t size, ulm_Reg source"),
    ABS_JUMP("ulm_absJump", Type.VOID, "uint64_t address, ulm_Reg link"),
    REL_JUMP("ulm_unconditionalRelJump", Type.VOID, "int64_t bytes"),
    REL_JUMP_IF("ulm_conditionalRelJump", Type.VOID, "bool condition, int64_t bytes"),
    IP_VAL("ulm_ipVal", Type.UINT64, ""),
    IP_SET("ulm_ipSet", Type.VOID, "uint64_t address"),
    HALT("ulm_halt", Type.VOID, "uint64_t code"),
    READ_CHAR("ulm_readChar", Type.INT32, ""),
    PRINT_CHAR("ulm_printChar", Type.VOID, "int c"),
    TRAP("ulm_trap", Type.VOID, "ulm_Reg x, ulm_Reg y, ulm_Reg z");

    /** The array of flags. */
    static final String STATUS_REGISTER = "ulm_statusReg";

    /** The value of {@code ULM_SIGN_EXT}. */
    static final int SIGN_EXTEND = 1;

    private static final Builtin[] ALL = values();

    /** What a builtin takes in one place. */
    record Parameter(Type type, boolean isRegister) {}

    final String function;
    final Type result;
    private final String declarations;

    @SuppressWarnings("ImmutableEnumChecker") // a cache of what the declarations say
    private volatile @Nullable List<Parameter> parameters;

    Builtin(String function, Type result, String declarations) {
        this.function = function;
        this.result = result;
        this.declarations = declarations;
    }

    static @Nullable Builtin named(String name) {
        for (Builtin builtin : ALL) {
            if (builtin.function.equals(name)) {
                return builtin;
            }
        }
        return null;
    }

    List<Parameter> parameters() {
        List<Parameter> known = parameters;
        if (known == null) {
            known = parseParameters();
            parameters = known;
        }
        return known;
    }

    private List<Parameter> parseParameters() {
        List<Parameter> parsed = new ArrayList<>();
        for (String declaration : declarations.split(",", -1)) {
            if (!declaration.isEmpty()) {
                String type =
                        declaration.substring(0, declaration.lastIndexOf(' ')).trim();
                parsed.add(new Parameter(TypeNames.of(type), type.equals(TypeNames.REGISTER)));
            }
        }
        return parsed;
    }

    String signature() {
        return function + "(" + declarations + ")";
    }

    boolean jumps() {
        return this == ABS_JUMP || this == REL_JUMP || this == REL_JUMP_IF || this == IP_SET;
    }
}
