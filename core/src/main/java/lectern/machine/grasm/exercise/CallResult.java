package lectern.machine.grasm.exercise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.Collectors;
import lectern.source.Numbers;

/**
 * All that one call of {@code grasm_interpreter} did, as entries such as {@code registers: ac = 0x5}. Lectern's run and
 * the library's are both put in this form, in which they also travel between processes.
 */
record CallResult(List<String> entries) {
    static final String STATUS = "status";
    static final String IP = "ip";
    static final String REGISTERS = "registers";
    static final String MEMORY = "memory";
    static final String CALLS = "ecall gets";
    static final String CLOBBERED = "not restored";

    /** The words of {@code struct grasm_state}. */
    static final List<String> STATE = List.of("ip", "ac", "r0", "r1", "r2", "r3", "r4", "r5", "r6", "r7");

    /** Where data memory is on both sides. It lies above 2^32, so an address that is cut to 32 bits misses it. */
    static final long DATA = 0x20_0000_0000L;

    static final int DATA_BYTES = 4096;

    /** Stands for the address of {@link #function}, which only the library's process knows. */
    static final long FUNCTION = 0x0eca_110e_ca11_0ecaL;

    /** What programs call. Every argument has its own weight, so the result shows their order. */
    static long function(long[] arguments) {
        return Arrays.stream(arguments).reduce(0x7000_0000_0000_0007L, (sum, argument) -> 31 * sum + argument);
    }

    /** {@code memory} has the words that are not 0, by address. */
    static CallResult of(long status, long[] state, SortedMap<Long, Long> memory, List<long[]> calls) {
        List<String> entries = new ArrayList<>();
        entries.add(STATUS + ": " + (status == (byte) status ? Long.toString(status) : Numbers.hex(status)));
        entries.add(IP + ": " + Numbers.hex(state[0]));
        for (int i = 1; i < state.length; i++) {
            entries.add(REGISTERS + ": " + STATE.get(i) + " = " + Numbers.hex(state[i]));
        }
        memory.forEach(
                (address, word) -> entries.add(MEMORY + ": [" + Numbers.hex(address) + "] = " + Numbers.hex(word)));
        for (long[] arguments : calls) {
            entries.add(CALLS + ": "
                    + Arrays.stream(arguments).mapToObj(Numbers::hex).collect(Collectors.joining(", ")));
        }
        return new CallResult(entries);
    }

    /** Reads entries that semicolons separate. */
    static CallResult parse(String text) {
        return new CallResult(List.of(text.strip().split(";")));
    }

    List<String> values(String aspect) {
        return entries.stream()
                .filter(entry -> entry.startsWith(aspect))
                .map(entry -> entry.substring(aspect.length() + 2))
                .toList();
    }

    String text(String aspect) {
        return String.join("\n", values(aspect));
    }
}
