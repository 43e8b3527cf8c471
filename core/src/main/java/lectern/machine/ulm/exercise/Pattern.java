package lectern.machine.ulm.exercise;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import lectern.machine.ulm.isa.Field;

/** An instruction with a role for each field, such as "source, value, target", that may serve as a tool. */
record Pattern(Profile profile, List<Role> roles) {
    /** The number of patterns grows fourfold with each register field. */
    private static final int MAX_FIELDS = 4;

    enum Role {
        SOURCE,
        TARGET,
        /** The register that holds the value, for an instruction that takes no immediate. */
        HELPER,
        VALUE,
        ZERO
    }

    /** All patterns of an instruction that take their value in at most one place. */
    static List<Pattern> of(Profile profile) {
        List<List<Role>> choices = List.of(List.of());
        for (Field field : profile.fields) {
            List<Role> possible = profile.fields.indexOf(field) >= MAX_FIELDS
                    ? List.of(Role.ZERO)
                    : profile.isRegister(field)
                            ? List.of(Role.SOURCE, Role.TARGET, Role.HELPER, Role.ZERO)
                            : List.of(Role.VALUE, Role.ZERO);
            List<List<Role>> longer = new ArrayList<>();
            for (List<Role> roles : choices) {
                for (Role role : possible) {
                    boolean hasValue = roles.contains(Role.VALUE) || roles.contains(Role.HELPER);
                    if (!hasValue || (role != Role.VALUE && role != Role.HELPER)) {
                        longer.add(new ArrayList<>(roles));
                        longer.getLast().add(role);
                    }
                }
            }
            choices = longer;
        }
        return choices.stream().map(roles -> new Pattern(profile, roles)).toList();
    }

    boolean has(Role role) {
        return roles.contains(role);
    }

    /** Nothing if something does not fit its field. For {@link Role#HELPER}, the value is that register's number. */
    OptionalInt word(int source, int target, long value) {
        int word = profile.word(_ -> 0);
        for (int i = 0; i < roles.size(); i++) {
            long content = switch (roles.get(i)) {
                case SOURCE -> source;
                case TARGET -> target;
                case HELPER, VALUE -> value;
                case ZERO -> 0;
            };
            if (!profile.fields.get(i).holds(content)) {
                return OptionalInt.empty();
            }
            word = profile.fields.get(i).insert(word, content);
        }
        return OptionalInt.of(word);
    }
}
