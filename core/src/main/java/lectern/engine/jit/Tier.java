package lectern.engine.jit;

import java.lang.constant.ClassDesc;

/**
 * How much work HotSpot is to put into a region. The launcher's options tell it that by the name of the class; without
 * them, the two are alike.
 */
enum Tier {
    /**
     * Only the quick compiler. The optimising one takes seconds over a large program, and all that waits for it runs at
     * half speed, counting its branches.
     */
    PLAIN("Plain"),
    OPTIMISED("Optimised");

    private final String name;

    Tier(String name) {
        this.name = name;
    }

    ClassDesc className() {
        return ClassDesc.of(Code.class.getPackageName(), name);
    }
}
