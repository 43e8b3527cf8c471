package lectern.machine.ulm.isa;

import lectern.source.Diagnostics;
import lectern.source.Words;

/** Finds what is allowed in an ISA file but probably not what its author meant. */
final class AuthorWarnings {
    private AuthorWarnings() {}

    static void report(Isa isa, Diagnostics diagnostics) {
        for (Topic topic : isa.topics()) {
            if (isa.notations(topic.mnemonic()).isEmpty()) {
                diagnostics.warning(topic.span(), "no notation has the mnemonic " + Words.quote(topic.mnemonic()), "");
            }
        }
    }
}
