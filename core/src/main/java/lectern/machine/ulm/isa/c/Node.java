package lectern.machine.ulm.isa.c;

import java.util.ArrayList;
import java.util.List;

/** A part of an instruction's code, after its names have been looked up and its types worked out. */
sealed interface Node permits Expression, Statement {
    /** The parts directly inside this one, in the order of the code. */
    default List<? extends Node> parts() {
        return List.of();
    }

    /** This node and all inside it, in the order of the code. */
    default List<Node> all() {
        List<Node> all = new ArrayList<>();
        addTo(all);
        return all;
    }

    private void addTo(List<Node> all) {
        all.add(this);
        for (Node part : parts()) {
            part.addTo(all);
        }
    }

    /** Whether the tree has more than so many levels, found without going any deeper. */
    default boolean isDeeperThan(int levels) {
        if (levels <= 0) {
            return true;
        }
        for (Node part : parts()) {
            if (part.isDeeperThan(levels - 1)) {
                return true;
            }
        }
        return false;
    }
}
