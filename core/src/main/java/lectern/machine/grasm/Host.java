package lectern.machine.grasm;

import java.util.Collection;
import java.util.Optional;
import java.util.OptionalLong;
import lectern.engine.Effect;
import lectern.engine.Memory;
import lectern.engine.Value;
import lectern.machine.Console;

/**
 * What lies outside the processor: data memory and the functions of {@code ecall}. All else is the same in both modes.
 */
public sealed interface Host permits Sandbox, NativeHost {
    /** The local variable in which {@link #load} and {@link #call} leave their result. */
    int RESULT = 0;

    /** The bytes that one access to data memory moves. */
    int WORD = 8;

    /** The value that selects the function of this name in an {@code ecall}. */
    OptionalLong function(String name);

    /** Names of functions to suggest for a misspelt one. */
    Collection<String> wellKnownFunctions();

    /** Help for a call of a function that does not exist. */
    String whereFunctionsAre();

    Effect load(Value address);

    Effect store(Value address, Value value);

    /** Applies a function to {@link GrasmProcessor#ARGUMENTS}, on the machine that has this console and memory. */
    Effect call(Value function, Console console, Memory memory);

    /** Why a run cannot be repeated from a snapshot, if it cannot. */
    Optional<String> irreversibleBecause();
}
