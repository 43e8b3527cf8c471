package lectern.machine.grasm.exercise;

import java.lang.foreign.MemorySegment;
import java.util.HexFormat;
import java.util.List;

/**
 * A few x86-64 instructions through which the library is called. Students write it in assembly, and often change a
 * register that belongs to the caller. That would wreck the JVM at some later time; this saves those registers, and
 * shows which of them were changed.
 */
final class Trampoline {
    /** What the System V convention asks a function to preserve. */
    static final List<String> PRESERVED = List.of("rbx", "rbp", "r12", "r13", "r14", "r15");

    /** {@code trampoline(a, b, c, function, words)} calls {@code function(a, b, c)} with the words in those. */
    private static final String CODE = "53554154415541564157" // push rbx, rbp, r12 to r15
            + "4150" // push r8, which also aligns the stack
            + "498b18498b68084d8b60104d8b68184d8b70204d8b7828" // load the six from [r8]
            + "ffd1" // call rcx
            + "4158" // pop r8
            + "498918498968084d8960104d8968184d8970204d897828" // store the six at [r8]
            + "415f415e415d415c5d5b" // pop r15 to r12, rbp, rbx
            + "c3"; // ret

    private Trampoline() {}

    static boolean fitsThisProcessor() {
        return List.of("amd64", "x86_64").contains(System.getProperty("os.arch"));
    }

    static void writeTo(MemorySegment executable) {
        executable.copyFrom(MemorySegment.ofArray(HexFormat.of().parseHex(CODE)));
    }
}
