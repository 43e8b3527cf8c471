package lectern.machine.ulm.exercise;

import java.util.LinkedHashMap;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SequencedMap;
import java.util.function.Function;
import lectern.machine.ulm.isa.Field;

/** One use of an instruction: its word, and the values that its input registers must be given. */
record Use(Profile profile, int word, SequencedMap<Integer, Long> registers) {
    Use with(int register, long value) {
        SequencedMap<Integer, Long> changed = new LinkedHashMap<>(registers);
        changed.put(register, value);
        return new Use(profile, word, changed);
    }

    /**
     * This use with one operand changed so that it reaches a target, such as an address. Nothing is known of how
     * operands combine, so each is moved by the distance that is missing, to see whether that works.
     *
     * @param reach where a use leads, if it leads anywhere
     */
    Optional<Use> aimedAt(long target, Function<Use, OptionalLong> reach) {
        // A misaligned access leads nowhere, so a register may need a nudge before it can be measured.
        for (long nudge = 0; nudge < Long.BYTES; nudge++) {
            for (var entry : registers.entrySet()) {
                long value = entry.getValue() + nudge;
                OptionalLong reached = reach.apply(with(entry.getKey(), value));
                Use aimed = with(entry.getKey(), value + target - reached.orElse(0));
                if (reached.isPresent() && reach.apply(aimed).equals(OptionalLong.of(target))) {
                    return Optional.of(aimed);
                }
            }
        }
        for (Field field : profile.fields) {
            long plain = field.holds(Bench.USUAL) ? Bench.USUAL : 0;
            OptionalLong reached = reach.apply(new Use(profile, field.insert(word, plain), registers));
            Use aimed = new Use(profile, field.insert(word, plain + target - reached.orElse(0)), registers);
            if (!profile.isRegister(field) && reach.apply(aimed).equals(OptionalLong.of(target))) {
                return Optional.of(aimed);
            }
        }
        return Optional.empty();
    }
}
