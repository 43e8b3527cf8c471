package lectern.machine.ulm.isa;

import java.util.List;
import lectern.source.Span;

/**
 * An {@code @mnemonic} entry of an ISA file, which describes a mnemonic as a whole.
 *
 * @param comments the lines of the description, each without its {@code #}
 */
record Topic(String mnemonic, Span span, List<Span> comments) {}
