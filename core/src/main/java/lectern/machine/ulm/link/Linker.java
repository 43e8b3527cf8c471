package lectern.machine.ulm.link;

import static lectern.machine.ulm.object.ObjectFile.INSTRUCTION_BYTES;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import lectern.machine.ulm.link.Executable.Part;
import lectern.machine.ulm.object.Fixup;
import lectern.machine.ulm.object.Layout;
import lectern.machine.ulm.object.ObjectFile;
import lectern.machine.ulm.object.Range;
import lectern.machine.ulm.object.Section;
import lectern.machine.ulm.object.SectionBuilder;
import lectern.machine.ulm.object.Segment;
import lectern.machine.ulm.object.Symbol;
import lectern.machine.ulm.object.Value;
import lectern.source.Diagnostics;
import lectern.source.Span;
import lectern.source.Suggestions;

/**
 * Makes one program of several objects, in three steps: join their sections, collect their global symbols, and fill in
 * the bits that their fixups name.
 */
public final class Linker {
    private static final byte PADDING = (byte) 0xFD;
    private static final String PADDING_NOTE = "      (ulmld: padding for alignment)";

    private record Definition(long value, Span span) {}

    private final Selection selection;
    private final Diagnostics diagnostics;
    private final SectionBuilder text = new SectionBuilder(Segment.TEXT, 1);
    private final SectionBuilder data = new SectionBuilder(Segment.DATA, 1);
    private final SectionBuilder bss = new SectionBuilder(Segment.BSS, 1);
    private final Map<String, Definition> globals = new HashMap<>();

    private Linker(Selection selection, Diagnostics diagnostics) {
        this.selection = selection;
        this.diagnostics = diagnostics;
    }

    /** Links the chosen objects. {@code name} is blamed for what is the fault of none of them. */
    public static Optional<Executable> link(String name, Selection selection, Diagnostics diagnostics) {
        return new Linker(selection, diagnostics).link(name);
    }

    private Optional<Executable> link(String name) {
        int errors = diagnostics.errorCount();
        List<Part> parts = new ArrayList<>();
        for (ObjectFile object : selection.objects()) {
            parts.add(new Part(object, new Layout(append(object, text), append(object, data), append(object, bss))));
        }
        pad(text, data.alignment(), name);
        if (diagnostics.errorCount() > errors) {
            return Optional.empty();
        }
        Layout layout = Layout.of(text.size(), data.alignment(), data.size(), bss.alignment());
        for (int i = 0; i < parts.size(); i++) {
            Layout offsets = parts.get(i).layout();
            Layout addresses = new Layout(offsets.text(), layout.data() + offsets.data(), layout.bss() + offsets.bss());
            parts.set(i, new Part(parts.get(i).object(), addresses));
            collectGlobals(parts.get(i));
        }
        for (Part part : parts) {
            applyFixups(part, layout);
        }
        ObjectFile whole = new ObjectFile(name, text.build(), data.build(), bss.build(), List.of(), List.of());
        return diagnostics.errorCount() > errors ? Optional.empty() : Optional.of(new Executable(whole, parts));
    }

    /** Appends an object's section, and gives its offset. */
    private long append(ObjectFile object, SectionBuilder output) {
        Section section = object.section(output.segment());
        output.setAlignment(Math.max(output.alignment(), section.alignment()));
        pad(output, output.alignment(), object.name());
        long start = output.size();
        if (hasRoom(output, section.size(), object.name())) {
            output.append(section.bytes());
            output.reserve(section.size() - section.bytes().length);
            for (Section.Comment comment : section.comments()) {
                output.add(new Section.Comment(start + comment.end(), comment.text()));
            }
        }
        return start;
    }

    private void pad(SectionBuilder output, long alignment, String blamed) {
        long count = Segment.roundUp(output.size(), alignment) - output.size();
        if (count > 0 && hasRoom(output, count, blamed)) {
            output.appendCopies(count, PADDING);
            output.comment(PADDING_NOTE);
        }
    }

    private boolean hasRoom(SectionBuilder output, long count, String blamed) {
        if (!output.hasRoomFor(count)) {
            diagnostics.error(blamed, output.tooLarge(), "look for a very large .space or .align");
        }
        return output.hasRoomFor(count);
    }

    private void collectGlobals(Part part) {
        for (Symbol symbol : part.object().symbols()) {
            if (!symbol.isExported()) {
                continue;
            }
            Definition definition = new Definition(part.layout().numberOf(symbol.value()), symbol.span());
            Definition first = globals.putIfAbsent(symbol.name(), definition);
            if (first != null) {
                diagnostics.error(
                        symbol.span(),
                        "multiple definition of `" + symbol.name() + "`",
                        "it is first defined at " + first.span.place()
                                + "; rename one of the two, or remove its .global");
            }
        }
    }

    private void applyFixups(Part part, Layout whole) {
        Map<String, Definition> own = new HashMap<>();
        for (Symbol symbol : part.object().symbols()) {
            if (symbol.isDefined()) {
                own.put(symbol.name(), new Definition(part.layout().numberOf(symbol.value()), symbol.span()));
            }
        }
        Set<String> reported = new HashSet<>();
        for (Fixup fixup : part.object().fixups()) {
            long external = 0;
            if (fixup.target().whole() instanceof Value.External symbol) {
                Definition definition = own.getOrDefault(symbol.name(), globals.get(symbol.name()));
                if (definition == null) {
                    if (reported.add(symbol.name())) {
                        String help = diagnostics.isFull() ? "" : helpFor(symbol.name(), own.keySet());
                        diagnostics.error(fixup.span(), "Unresolved symbol " + symbol.name(), help);
                    }
                    continue;
                }
                external = definition.value;
            }
            long address = part.layout().start(fixup.segment()) + fixup.offset();
            long target = part.layout().numberOf(fixup.target(), external);
            if (fits(fixup, address, target)) {
                (fixup.segment() == Segment.TEXT ? text : data)
                        .setBits(
                                address - whole.start(fixup.segment()),
                                fixup.firstBit(),
                                fixup.width(),
                                fixup.bitsFor(address, target));
            }
        }
    }

    private boolean fits(Fixup fixup, long address, long target) {
        long distance = target - address;
        Range range = fixup.isJump() ? Range.signed(fixup.width()) : Range.signedOrUnsigned(fixup.width());
        if (fixup.isJump() && distance % INSTRUCTION_BYTES != 0) {
            diagnostics.error(
                    fixup.span(),
                    "the jump to " + fixup.target().text() + " spans " + distance + " bytes, which is no multiple of 4",
                    "put .align 4 before the label that it goes to");
        } else if (fixup.isJump() && !range.contains(distance / INSTRUCTION_BYTES)) {
            diagnostics.error(
                    fixup.span(),
                    "the jump to " + fixup.target().text() + " spans " + distance / INSTRUCTION_BYTES
                            + " instructions, which does not fit in " + fixup.width() + " bits",
                    "it reaches " + range.describe() + "; jump through a register instead");
        } else if (!fixup.isJump() && !range.contains(target)) {
            diagnostics.error(
                    fixup.span(),
                    fixup.target().text() + " comes to " + target + ", which does not fit in " + fixup.width()
                            + " bits",
                    "they hold values " + range.describe()
                            + "; load a larger one from a .quad, or in parts with @w0 to @w3");
        } else {
            return true;
        }
        return false;
    }

    private String helpFor(String missing, Set<String> own) {
        if (Symbol.isPrivate(missing)) {
            return Suggestions.didYouMean(missing, own, "a name that starts with '.' must be defined in the same file");
        }
        for (ObjectFile object : selection.objects()) {
            for (Symbol symbol : object.symbols()) {
                if (symbol.isDefined() && symbol.name().equals(missing)) {
                    return "it is defined at " + symbol.span().place() + ", but only for that file; add '.global "
                            + missing + "' to its source";
                }
            }
        }
        Optional<String> library = selection.libraryWith(missing);
        if (library.isPresent()) {
            return "the index of " + library.get() + " lists it; name that library after the files that need it,\n"
                    + "or put libraries that need each other between --start-group and --end-group";
        }
        List<String> known = new ArrayList<>(own);
        known.addAll(globals.keySet());
        return Suggestions.didYouMean(missing, known, "define it, or add the file or library that does");
    }
}
