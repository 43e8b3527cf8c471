package lectern.web;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * The registers that a program names, and the names of its own that it gives them, such as {@code %sp} for {@code %2}.
 * Those are found by setting each statement beside its disassembly.
 */
final class RegisterNames {
    private static final int MAX_ALIASES = 2;

    private final Pattern register;
    private final Map<String, Set<String>> aliases = new HashMap<>();

    RegisterNames(String registerPattern) {
        register = Pattern.compile(registerPattern);
    }

    void note(String statement, String disassembly) {
        List<String> written = registersIn(statement);
        List<String> meant = registersIn(disassembly);
        // The disassembler may choose another notation, whose operands would not pair up.
        boolean pairsUp = written.size() == meant.size();
        for (int i = 0; i < meant.size(); i++) {
            Set<String> known = aliases.computeIfAbsent(meant.get(i), _ -> new LinkedHashSet<>());
            if (pairsUp && known.size() < MAX_ALIASES && isAlias(written.get(i))) {
                known.add(written.get(i));
            }
        }
    }

    /** A register's own name is its number, after at most a sign or a letter. */
    private static boolean isAlias(String name) {
        return name.length() > 1 && Character.isLetter(name.charAt(1)) && name.indexOf(' ') < 0;
    }

    private List<String> registersIn(String text) {
        return register.matcher(text).results().map(MatchResult::group).toList();
    }

    /** What stands before a dot is the player whose register it is, which that player's source does not say. */
    boolean isNamed(String name) {
        return aliases.containsKey(name.substring(name.indexOf('.') + 1));
    }

    String aliasesOf(String name) {
        return String.join(" ", aliases.getOrDefault(name, Set.of()));
    }
}
