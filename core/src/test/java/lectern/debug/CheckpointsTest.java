package lectern.debug;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class CheckpointsTest {
    private final Checkpoints checkpoints = new Checkpoints(Checkpoints.MAX_BYTES);

    private void add(long step, long bytes) {
        checkpoints.add(new Checkpoints.Checkpoint(step, _ -> bytes, 0, 0));
    }

    private long replayTo(long step) {
        return step - checkpoints.atOrBefore(step).step();
    }

    @Test
    void thinningKeepsTheLatestAndLeavesNoGreatGap() {
        LongStream.range(0, 5000).forEach(step -> add(step, Checkpoints.MAX_BYTES / 100));
        assertThat(checkpoints.count()).isEqualTo(101);
        assertThat(replayTo(4999)).isZero();
        assertThat(LongStream.range(0, 5000).map(this::replayTo).max().orElseThrow())
                .isLessThan(3 * 5000 / 100);
    }

    @Test
    void aProgramLargerThanTheLimitKeepsItsLatestOnly() {
        LongStream.range(0, 5).forEach(step -> add(step, 2 * Checkpoints.MAX_BYTES));
        assertThat(checkpoints.count()).isEqualTo(2);
        assertThat(replayTo(4)).isZero();
    }

    @Test
    void theCountIsLimitedToo() {
        LongStream.range(0, Checkpoints.MAX_COUNT).forEach(step -> add(step, 1));
        assertThat(checkpoints.count()).isEqualTo(Checkpoints.MAX_COUNT);
        add(Checkpoints.MAX_COUNT, 1);
        assertThat(checkpoints.count()).isEqualTo(Checkpoints.MAX_COUNT);
    }

    @Test
    void discardingTheFutureFreesItsRoom() {
        LongStream.range(0, 10).forEach(step -> add(step, 100));
        checkpoints.discardAfter(3);
        assertThat(checkpoints.bytes()).isEqualTo(300);
    }
}
