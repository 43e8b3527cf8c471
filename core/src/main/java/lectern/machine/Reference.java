package lectern.machine;

import java.util.List;
import lectern.source.Syntax;

/**
 * A machine's instruction table, described for people. The manual and the editor's colours, completion and help are
 * made from it. All text is plain text.
 *
 * @param overview paragraphs on the machine's state and its language
 * @param sourceExtension what a new source file's name ends in, with its dot
 * @param registerPattern a regular expression, valid in Java and JavaScript, that matches a register in source
 * @param keywords the words of the language that are no instructions, such as directives
 */
public record Reference(
        String title,
        List<String> overview,
        String sourceExtension,
        Syntax syntax,
        String registerPattern,
        List<Keyword> keywords,
        List<Entry> entries) {

    /** A word, how it is used, and what it does. */
    public record Keyword(String word, String usage, String documentation) {}

    /**
     * One opcode.
     *
     * @param mnemonic the mnemonic that it is filed under; nothing if it has no notation
     * @param notations the ways to write it, each starting with a mnemonic
     * @param about what is said of the mnemonic as a whole, or nothing
     * @param effect what it does, as a formula on one or more lines
     * @param flags one line for each flag that it changes, such as {@code ZF ← result = 0}
     */
    public record Entry(
            long opcode,
            String mnemonic,
            List<String> notations,
            String about,
            String documentation,
            List<BitField> fields,
            List<String> effect,
            List<String> flags) {}
}
