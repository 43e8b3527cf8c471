package lectern.manual;

import lectern.machine.Reference;

/** Writes a machine's reference manual. It is made from the {@link Reference} alone, so every machine has one. */
public final class Manual {
    private Manual() {}

    /** One page that needs no other file and no network. */
    public static String html(Reference reference) {
        return new HtmlManual(new Outline(reference)).page();
    }

    public static String markdown(Reference reference) {
        return new MarkdownManual(new Outline(reference)).page();
    }
}
