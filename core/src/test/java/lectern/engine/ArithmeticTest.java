package lectern.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ArithmeticTest {
    @Test
    void wideDivisionAgreesWithBigIntegers() {
        Random random = new Random(1);
        for (int i = 0; i < 50_000; i++) {
            long high = edgy(random);
            long low = edgy(random);
            long divisor = edgy(random);
            BigInteger dividend = unsigned(high).shiftLeft(64).add(unsigned(low));
            assertThat(Arithmetic.wideQuotient(high, low, divisor))
                    .isEqualTo(
                            divisor == 0
                                    ? 0
                                    : dividend.divide(unsigned(divisor)).longValue());
        }
    }

    private static long edgy(Random random) {
        long run = (random.nextBoolean() ? random.nextLong() : -1) >>> random.nextInt(64) << random.nextInt(64);
        return run + random.nextInt(-1, 2);
    }

    private static BigInteger unsigned(long value) {
        return new BigInteger(Long.toUnsignedString(value));
    }
}
