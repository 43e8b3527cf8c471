package lectern.engine;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MemoryGrowthTest {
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
}
