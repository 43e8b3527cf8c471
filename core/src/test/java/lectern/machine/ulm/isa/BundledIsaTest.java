package lectern.machine.ulm.isa;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import lectern.machine.Settings;
import lectern.machine.ulm.UlmMachine;
import lectern.source.Diagnostics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The bundled file is not checked when it is loaded, so it is checked here, against arithmetic without limits. */
class BundledIsaTest {
    private static final UlmMachine ULM = new UlmMachine();
    private static final long[] EDGES = {0, 1, -1, 2, 63, 64, Long.MAX_VALUE, Long.MIN_VALUE};

    private final Random random = new Random(1);

    private static Trial trial(int opcode, int x, int y, int z) {
        return new Trial(ULM, opcode << 24 | (x & 0xFF) << 16 | (y & 0xFF) << 8 | z, Settings.DEFAULT);
    }

    @Test
    void itHasAHundredDocumentedOpcodesAndNoMistakes() {
        Isa isa = Trial.isa(Isa.bundledText());
        Diagnostics diagnostics = new Diagnostics();
        isa.warnings(diagnostics);
        assertThat(diagnostics.list()).isEmpty();
        assertThat(isa.entries())
                .hasSize(100)
                .isEqualTo(Isa.bundled().entries())
                .allSatisfy(entry -> {
                    assertThat(entry.about()).isNotEmpty();
                    assertThat(entry.documentation()).isNotEmpty();
                });
    }

    @ParameterizedTest
    @CsvSource({
        "addq, 0x30, 0x38", "adcq, 0x37, 0", "hm3Add, 0, 0x06", "subq, 0x31, 0x39", "mulq, 0x32, 0x3A",
        "imulq, 0x34, 0x3C", "divq, 0x33, 0x3B", "idivq, 0x35, 0x3D", "orq, 0x50, 0", "andq, 0x51, 0",
        "salq, 0x52, 0x5A", "shrq, 0x53, 0x5B", "sarq, 0x54, 0x5C"
    })
    void arithmeticGivesTheExactResultAndFlags(String mnemonic, int withRegister, int withConstant) {
        for (int round = 0; round < 150; round++) {
            boolean constant = withRegister == 0 || (withConstant != 0 && random.nextBoolean());
            long a = !constant ? any() : mnemonic.equals("imulq") ? random.nextInt(-128, 128) : random.nextInt(256);
            long b = any();
            long high = any();
            boolean set = random.nextBoolean();
            if (a != 0 || !mnemonic.contains("div")) {
                // The result goes where the operands are, since all inputs are read first.
                Trial trial = trial(constant ? withConstant : withRegister, constant ? (int) a : 7, 5, 5);
                List.of("ZF", "CF", "SF", "OF").forEach(flag -> trial.set(flag, set ? 1 : 0));
                trial.set("%5", b).set("%6", high).set("%7", a).step();
                assertThat(new Outcome(trial.get("%5"), trial.get("%6"), trial.get("%7"), trial.flags()))
                        .as("%s of %s and %s", mnemonic, a, b)
                        .isEqualTo(expected(mnemonic, a, b, high, set ? "1111" : "0000"));
            }
        }
    }

    private record Outcome(long first, long second, long third, String flags) {}

    private static Outcome expected(String mnemonic, long a, long b, long high, String flags) {
        BigInteger product = unsigned(a).multiply(unsigned(b));
        return switch (mnemonic) {
            case "addq", "adcq", "hm3Add" -> {
                long n = mnemonic.equals("hm3Add") ? 3 * a : mnemonic.equals("adcq") ? a + flags.charAt(1) - '0' : a;
                yield new Outcome(
                        b + n,
                        high,
                        a,
                        flags(unsigned(b).add(unsigned(n)), signed(b).add(signed(n))));
            }
            case "subq" ->
                new Outcome(
                        b - a,
                        high,
                        a,
                        flags(unsigned(b).subtract(unsigned(a)), signed(b).subtract(signed(a))));
            case "mulq" ->
                new Outcome(a * b, product.shiftRight(64).longValue(), a, with(flags, 1, product.bitLength() > 64));
            case "imulq" -> new Outcome(a * b, high, a, flags);
            case "divq" -> {
                BigInteger[] q = unsigned(high).shiftLeft(64).add(unsigned(b)).divideAndRemainder(unsigned(a));
                yield new Outcome(q[0].longValue(), q[0].shiftRight(64).longValue(), q[1].longValue(), flags);
            }
            case "idivq" -> new Outcome(b / a, b % a, a, flags);
            case "orq" -> new Outcome(a | b, high, a, with(flags, 0, (a | b) == 0));
            case "andq" -> new Outcome(a & b, high, a, with(flags, 0, (a & b) == 0));
            case "salq" -> new Outcome(b << a, high, a, with(flags, 1, signed(b).testBit((int) (64 - (a & 63)) % 64)));
            case "shrq" -> new Outcome(b >>> a, high, a, flags);
            default -> new Outcome(b >> a, high, a, flags);
        };
    }

    private static String flags(BigInteger unsigned, BigInteger signed) {
        String zero = with("0000", 0, unsigned.longValue() == 0);
        String carry = with(zero, 1, unsigned.signum() < 0 || unsigned.bitLength() > 64);
        return with(with(carry, 2, unsigned.longValue() < 0), 3, signed.bitLength() > 63);
    }

    private static String with(String flags, int index, boolean set) {
        return flags.substring(0, index) + (set ? 1 : 0) + flags.substring(index + 1);
    }

    private static BigInteger signed(long value) {
        return BigInteger.valueOf(value);
    }

    private static BigInteger unsigned(long value) {
        return new BigInteger(Long.toUnsignedString(value));
    }

    private long any() {
        return random.nextBoolean() ? random.nextLong() : EDGES[random.nextInt(EDGES.length)];
    }

    @Test
    void eachJumpFollowsItsCondition() {
        for (int flags = 0; flags < 16; flags++) {
            boolean zero = (flags & 1) != 0;
            boolean carry = (flags & 2) != 0;
            boolean less = ((flags & 4) != 0) != ((flags & 8) != 0);
            boolean[] taken = {
                true,
                zero,
                !zero,
                less,
                !less,
                zero || less,
                !zero && !less,
                carry,
                !carry,
                carry || zero,
                !carry && !zero
            };
            for (int i = 0; i < taken.length; i++) {
                Trial trial = trial(0x41 + i, -1, -1, 0xFE).set("ZF", flags & 1).set("CF", (flags >> 1) & 1);
                trial.set("SF", (flags >> 2) & 1).set("OF", flags >> 3).step();
                assertThat(trial.get("ip"))
                        .as("opcode %x, flags %s", 0x41 + i, flags)
                        .isEqualTo(taken[i] ? -8 : 4);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"0x18, 0x28, 0", "0x10, 0x20, 1", "0x80, 0x90, 2", "0xA0, 0xB0, 4", "0xC0, 0xD0, 8"})
    void loadsAndStoresReachTheirAddress(int loads, int stores, int scale) {
        long value = 0x8182_8384_8586_8788L;
        long address = scale == 0 ? 256 - 8 : 256 + 8L * scale;
        for (int k = 0; k < 4; k++) {
            int bytes = 8 >> k;
            Trial store = trial(stores + k, 6, scale == 0 ? -8 : 4, scale == 0 ? 4 : 5);
            store.set("%4", 256).set("%5", 8).set("%6", value).step();
            assertThat(new long[] {
                        store.byteAt(address), store.byteAt(address + bytes - 1), store.byteAt(address + bytes)
                    })
                    .containsExactly(0x89 - bytes, 0x88, 0);
            for (boolean signed : k == 0 ? List.of(false) : List.of(false, true)) {
                Trial load = trial(loads + k + (signed ? 4 : 0), scale == 0 ? -8 : 4, scale == 0 ? 4 : 5, 6);
                for (int i = 0; i < 8; i++) {
                    load.setByte(address + i, 0x81 + i);
                }
                int rest = 64 - 8 * bytes;
                assertThat(load.set("%4", 256).set("%5", 8).step().get("%6"))
                        .isEqualTo(signed ? value >> rest : value >>> rest);
            }
        }
    }

    @Test
    void aJumpReadsItsTargetBeforeItWritesTheLink() {
        Trial trial = trial(0x40, 4, 4, 0).set("%4", 80).step();
        assertThat(new long[] {trial.get("ip"), trial.get("%4")}).containsExactly(80, 4);
    }
}
