package lectern.engine.jit;

import static lectern.engine.Operator.ADD;
import static lectern.engine.Operator.AND;
import static lectern.engine.Operator.OR;
import static lectern.engine.Operator.SHIFT_LEFT;
import static lectern.engine.Operator.SHIFT_RIGHT;
import static lectern.engine.Operator.SUBTRACT;
import static lectern.engine.Operator.XOR;

import java.util.ArrayList;
import java.util.List;
import lectern.engine.Memory;
import org.jspecify.annotations.Nullable;

/**
 * Translates the loads and stores of one block. An address is taken as a base and a constant offset. Most accesses
 * become reads and writes of the window that the instruction was last seen to use; the rest call on {@link Memory}.
 */
final class SymbolicMemory {
    /** How many values in memory are remembered at once. */
    private static final int MAX_KNOWN = 24;

    /** A value that memory is known to hold. */
    private record Known(Node base, long offset, int size, Node value) {}

    /**
     * Where an access goes: the word at {@code index + offset} of an area.
     *
     * @param address has the same lowest three bits as the address
     * @param reachesOver whether it may go on into the next word
     */
    private record Place(Area area, Node index, int offset, Node address, boolean reachesOver) {}

    private final Nodes nodes;
    private final Knowledge knowledge;
    private final Assumptions assumptions;
    private final Memory memory;
    private final boolean bigEndian;
    private final boolean mustAlign;
    private final List<Known> known = new ArrayList<>();
    private final List<AccessGroup> groups = new ArrayList<>();

    SymbolicMemory(Nodes nodes, Knowledge knowledge, Assumptions assumptions) {
        this.nodes = nodes;
        this.knowledge = knowledge;
        this.assumptions = assumptions;
        memory = knowledge.state.memory;
        bigEndian = knowledge.state.architecture.addressSpace().bigEndian();
        mustAlign = knowledge.mustAlign;
    }

    Node load(Schedule schedule, Node condition, Node address, int size) {
        Node base = baseOf(address);
        long offset = offsetOf(address);
        for (Known cell : known) {
            if (cell.offset == offset && cell.size == size && cell.base.equals(base)) {
                return cell.value;
            }
        }
        if (address.isConstant() && offset % size == 0 && knowledge.isLiteral(offset, size)) {
            knowledge.relyOn(offset, size, assumptions);
            return nodes.constant(memory.load(offset, size));
        }
        Place place = condition.is(1) ? locate(schedule, address, size, false) : null;
        Node value;
        if (place == null) {
            guardAlignment(schedule, condition, address, size);
            value = schedule.load(address, size);
        } else {
            Link link = Links.followedAt(schedule.site);
            if (link != null) {
                Node none = nodes.zero;
                schedule.callHost(
                        nodes.one, place.area.trail(memory, link), List.of(address, none, none, none, none, none));
            }
            Node bits = isNarrow(place, size)
                    ? schedule.readBytes(place.area, positionOf(address, place, size), size)
                    : read(schedule, place, size);
            value = nodes.of(AND, bits, mask(size));
        }
        if (condition.is(1)) {
            remember(new Known(base, offset, size, value));
        }
        return value;
    }

    void store(Schedule schedule, Node condition, Node address, int size, Node value) {
        Node stored = nodes.of(AND, value, mask(size));
        Place place = condition.is(1) ? locate(schedule, address, size, true) : null;
        if (place == null) {
            guardAlignment(schedule, condition, address, size);
            Node allowed = schedule.ask(Service.MAY_STORE, address, nodes.constant(size));
            schedule.guard(nodes.of(OR, nodes.not(condition), allowed));
            schedule.act(condition, Service.STORE, address, nodes.constant(size), stored);
        } else if (isNarrow(place, size)) {
            schedule.writeBytes(place.area, positionOf(address, place, size), size, value);
        } else {
            write(schedule, place, size, stored);
        }
        Known cell = new Known(baseOf(address), offsetOf(address), size, stored);
        for (int i = known.size() - 1; i >= 0; i--) {
            if (mayOverlap(known.get(i), cell)) {
                known.remove(i);
            }
        }
        if (condition.is(1)) {
            remember(cell);
        }
    }

    /** After something that may have changed any memory. */
    void forget() {
        known.clear();
    }

    private void remember(Known cell) {
        if (known.size() == MAX_KNOWN) {
            known.removeFirst();
        }
        known.add(cell);
    }

    private static boolean mayOverlap(Known a, Known b) {
        return !a.base.equals(b.base) || (a.offset - b.offset < b.size && a.offset - b.offset > -a.size);
    }

    private Node baseOf(Node address) {
        return address.isConstant() ? nodes.zero : address.isByConstant(ADD) ? address.left() : address;
    }

    private static long offsetOf(Node address) {
        return address.isConstant() ? address.number : address.isByConstant(ADD) ? address.right().number : 0;
    }

    private void guardAlignment(Schedule schedule, Node condition, Node address, int size) {
        if (mustAlign) {
            schedule.guard(nodes.of(OR, nodes.not(condition), nodes.not(nodes.of(AND, address, size - 1))));
        }
    }

    /** The place of an access, with its guards; nothing if it must be left to {@link Memory}. */
    private @Nullable Place locate(Schedule schedule, Node address, int size, boolean isStore) {
        Site site = schedule.site;
        long offset = offsetOf(address);
        int window = address.isConstant() ? memory.windowOf(offset) : knowledge.likelyWindow(site);
        boolean misaligned = address.isConstant() ? offset % size != 0 : site.wasMisaligned;
        if (window < 0 || site.strays >= Site.MAX_STRAYS || (misaligned && (mustAlign || bigEndian))) {
            assumptions.noBetterLayout();
            return null;
        }
        Area area = knowledge.watched.area(window);
        assumptions.uses(area);
        if (address.isConstant() && !misaligned) {
            return fixedPlace(area, address, size, isStore);
        }
        AccessGroup group = groupFor(schedule, area, baseOf(address), offset, misaligned ? 1 : size);
        group.add(site, offset, misaligned, isStore);
        long distance = offset - group.firstOffset;
        return group.alignment == 8
                ? new Place(group.area, group.index, (int) (distance >> 3), nodes.constant(distance), misaligned)
                : new Place(group.area, group.indexAt(offset), 0, address, misaligned);
    }

    private Place fixedPlace(Area area, Node address, int size, boolean isStore) {
        if (isStore) {
            if (!knowledge.reserveForData(address.number, size)) {
                throw new Untranslatable();
            }
            assumptions.notWatched(address.number, size);
        }
        return new Place(area, nodes.zero, area.indexOf(address.number), address, false);
    }

    private AccessGroup groupFor(Schedule schedule, Area area, Node base, long offset, int alignment) {
        for (AccessGroup group : groups) {
            if (group.admits(base, offset, alignment)) {
                return group;
            }
        }
        groups.add(schedule.startGroup(area, base, offset, alignment));
        return groups.getLast();
    }

    private static boolean isNarrow(Place place, int size) {
        return NarrowAccess.IS_AVAILABLE && (size < 8 || place.reachesOver);
    }

    /** Where the bytes lie in the array, on a little-endian host. */
    private Node positionOf(Node address, Place place, int size) {
        return nodes.of(SUBTRACT, bigEndian ? nodes.of(XOR, address, 8 - size) : address, place.area.start);
    }

    /** The value, with other bits above it. */
    private Node read(Schedule schedule, Place place, int size) {
        Node shift = shiftOf(place, size);
        Node low = nodes.of(SHIFT_RIGHT, schedule.read(place.area, place.index, place.offset), shift);
        if (!place.reachesOver) {
            return low;
        }
        Node next = schedule.read(place.area, place.index, place.offset + 1);
        return nodes.of(OR, low, nodes.of(SHIFT_LEFT, nodes.of(SHIFT_LEFT, next, 1), nodes.of(XOR, shift, 63)));
    }

    private void write(Schedule schedule, Place place, int size, Node value) {
        Node shift = shiftOf(place, size);
        Node mask = nodes.constant(mask(size));
        replaceBits(schedule, place, 0, nodes.of(SHIFT_LEFT, mask, shift), nodes.of(SHIFT_LEFT, value, shift));
        if (place.reachesOver) {
            replaceBits(schedule, place, 1, overflow(mask, shift), overflow(value, shift));
        }
    }

    /** What a shift to the left pushes out. It takes two shifts, since one by 64 would do nothing. */
    private Node overflow(Node value, Node shift) {
        return nodes.of(SHIFT_RIGHT, nodes.of(SHIFT_RIGHT, value, 1), nodes.of(XOR, shift, 63));
    }

    private void replaceBits(Schedule schedule, Place place, int word, Node mask, Node bits) {
        Node old = schedule.read(place.area, place.index, place.offset + word);
        Node kept = nodes.of(AND, old, nodes.of(XOR, mask, -1));
        schedule.write(place.area, place.index, place.offset + word, nodes.of(OR, kept, bits));
    }

    /** How many bits of the word lie below the value, modulo 64. */
    private Node shiftOf(Place place, int size) {
        if (size == 8 && !place.reachesOver) {
            return nodes.zero;
        }
        return nodes.of(SHIFT_LEFT, bigEndian ? nodes.of(XOR, place.address, 8 - size) : place.address, 3);
    }

    private static long mask(int size) {
        return -1L >>> (64 - 8 * size);
    }
}
