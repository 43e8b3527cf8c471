package lectern.web;

import java.util.List;
import java.util.stream.Stream;
import lectern.machine.Reference;
import lectern.source.Syntax;

/** A machine's {@link Reference}, in the shape from which the page makes its colours, completions and manual. */
record Language(
        List<String> overview,
        Syntax syntax,
        String registerPattern,
        List<Reference.Keyword> keywords,
        List<Entry> entries) {

    record Entry(
            long opcode,
            List<String> mnemonics,
            List<String> notations,
            String documentation,
            List<Field> fields,
            List<String> effect) {}

    static Language of(Reference reference) {
        return new Language(
                reference.overview(),
                reference.syntax(),
                reference.registerPattern(),
                reference.keywords(),
                reference.entries().stream().map(Language::entry).toList());
    }

    private static Entry entry(Reference.Entry entry) {
        return new Entry(
                entry.opcode(),
                entry.notations().stream().map(Language::mnemonicOf).distinct().toList(),
                entry.notations(),
                entry.documentation().isEmpty() ? entry.about() : entry.documentation(),
                Field.of(entry.fields()),
                Stream.concat(entry.effect().stream(), entry.flags().stream()).toList());
    }

    static String mnemonicOf(String instruction) {
        int blank = instruction.indexOf(' ');
        return blank < 0 ? instruction : instruction.substring(0, blank);
    }
}
