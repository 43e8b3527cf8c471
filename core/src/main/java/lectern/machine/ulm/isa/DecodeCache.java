package lectern.machine.ulm.isa;

import lectern.engine.Decoded;
import org.jspecify.annotations.Nullable;

/**
 * Remembers the effect of each instruction word. It is a hash table with open addressing, because the interpreter asks
 * at every step and a map would box the word. A program can make up words without end, so a full cache starts afresh.
 */
final class DecodeCache {
    /** How much is kept, counted in the tokens of the instructions' code: about 100,000 ordinary words. */
    static final int MAX_WEIGHT = 1 << 21;

    private static final int FIRST_SLOTS = 256;

    /** What an entry weighs besides its code. */
    static final int ENTRY_WEIGHT = 4;

    private int[] words = new int[FIRST_SLOTS];
    private @Nullable Decoded[] effects = new Decoded[FIRST_SLOTS];
    private int entries;
    private int weight;

    @Nullable
    Decoded get(int word) {
        return effects[slot(word)];
    }

    /** Adds a word that is not in the cache. */
    void put(int word, Decoded decoded, int tokens) {
        if (weight + tokens + ENTRY_WEIGHT > MAX_WEIGHT) {
            effects = new Decoded[words.length];
            entries = 0;
            weight = 0;
        } else if (2 * entries >= words.length) {
            grow();
        }
        store(word, decoded);
        entries++;
        weight += tokens + ENTRY_WEIGHT;
    }

    private void grow() {
        int[] oldWords = words;
        @Nullable Decoded[] oldEffects = effects;
        words = new int[2 * oldWords.length];
        effects = new Decoded[words.length];
        for (int i = 0; i < oldWords.length; i++) {
            Decoded decoded = oldEffects[i];
            if (decoded != null) {
                store(oldWords[i], decoded);
            }
        }
    }

    private void store(int word, Decoded decoded) {
        int slot = slot(word);
        words[slot] = word;
        effects[slot] = decoded;
    }

    /** Where the word is, or else the free slot where it belongs. */
    private int slot(int word) {
        int mask = words.length - 1;
        int slot = (word * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(mask); // Fibonacci hashing
        while (words[slot] != word && effects[slot] != null) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }
}
