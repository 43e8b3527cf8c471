package lectern.engine;

/** The condition flags, for the machines that have them. */
public enum Flag {
    /** Zero. */
    ZF,
    /** Carry, or borrow. */
    CF,
    /** Sign. */
    SF,
    /** Signed overflow. */
    OF
}
