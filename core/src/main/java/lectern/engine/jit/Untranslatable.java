package lectern.engine.jit;

/** Abandons the translation of an instruction, which is then left to the interpreter. */
final class Untranslatable extends RuntimeException {
    Untranslatable() {
        super(null, null, false, false);
    }
}
