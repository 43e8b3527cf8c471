package lectern.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MemoryTest {
    private static final long[] CENTRES = {0, 1 << 21, 1 << 23, -1 << 22, 1L << 40, Long.MIN_VALUE, 0x7000_0000};

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void holdsWhatAMapOfBytesWouldThroughGrowthAndSnapshots(boolean bigEndian) {
        for (int seed = 0; seed < 12; seed++) {
            Random random = new Random(seed);
            Memory memory = new Memory(bigEndian, 1L << 28);
            Map<Long, Byte> model = new HashMap<>();
            scribble(memory, model, bigEndian, random);
            MemoryImage image = memory.snapshot();
            Map<Long, Byte> earlier = new HashMap<>(model);
            scribble(memory, model, bigEndian, random);
            assertHolds(memory, model, model, bigEndian);
            memory.restore(image);
            assertHolds(memory, earlier, model, bigEndian);
        }
    }

    private static void scribble(Memory memory, Map<Long, Byte> model, boolean bigEndian, Random random) {
        for (int i = 0; i < 1000; i++) {
            long address = CENTRES[random.nextInt(CENTRES.length)] + (random.nextInt() >> random.nextInt(9, 32));
            int size = 1 << random.nextInt(4);
            long value = random.nextLong();
            assertThat(memory.store(address, size, value)).isTrue();
            for (int b = 0; b < size; b++) {
                model.put(address + b, (byte) (value >>> (8 * (bigEndian ? size - 1 - b : b))));
            }
        }
    }

    private static void assertHolds(Memory memory, Map<Long, Byte> model, Map<Long, Byte> places, boolean bigEndian) {
        for (long address : places.keySet()) {
            int size = 1 << (Math.floorMod(address, 13) % 4);
            long expected = 0;
            for (int b = 0; b < size; b++) {
                long value = model.getOrDefault(address + b, (byte) 0) & 0xFF;
                expected |= value << (8 * (bigEndian ? size - 1 - b : b));
            }
            assertThat(memory.load(address, size)).isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {4096, -4096})
    void aStackOrHeapGrowsToTheLimitInAFewSteps(int stride) {
        int limit = 24 << 20;
        Memory memory = new Memory(true, limit);
        memory.declare(0);
        long address = 0;
        while (memory.store(address, 8, 1)) {
            address += stride;
        }
        assertThat(Math.abs(address)).isBetween(limit * 99L / 100, (long) limit);
        assertThat(memory.layoutVersion()).isLessThan(12);
    }

    @Test
    void aTableThatIsFilledAtRandomEndsUpInOneWindow() {
        Memory memory = new Memory(true, 1L << 30);
        long table = 1L << 33;
        Random random = new Random(1);
        for (int i = 0; i < 20_000; i++) {
            memory.store(table + 8L * random.nextInt(1 << 22), 8, i);
        }
        assertThat(memory.windowOf(table)).isNotNegative().isEqualTo(memory.windowOf(table + (8 << 22) - 1));
    }

    @Test
    void aStoreBeyondTheLimitWritesNothing() {
        Memory memory = new Memory(true, 4096);
        assertThat(memory.store(4088, 8, -1)).isTrue();
        assertThat(memory.store(4092, 8, 0)).isFalse();
        assertThat(memory.load(4088, 8)).isEqualTo(-1);
    }
}
