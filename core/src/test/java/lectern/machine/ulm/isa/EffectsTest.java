package lectern.machine.ulm.isa;

import static lectern.engine.Operator.ADD;
import static lectern.engine.Operator.AND;
import static lectern.engine.Operator.EQUAL;
import static lectern.engine.Operator.SUBTRACT;
import static org.assertj.core.api.Assertions.assertThat;

import lectern.engine.Decoded;
import lectern.engine.Effect;
import lectern.engine.Flag;
import lectern.engine.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The speed of every ISA rests on effects that hold nothing needless. The fields are X = 4, Y = 0 and S = -8. */
class EffectsTest {
    private static final Value X = new Value.Reg(5);

    private static Decoded lower(String code) {
        return Trial.isa(Trial.fileWith(code)).instructions().getFirst().lower(0x010400F8);
    }

    @Test
    void aComparisonOnlySetsTheFlags() {
        assertThat(lower("ulm_sub64(3, ulm_regVal(X), Y);").effect())
                .isEqualTo(new Effect.SetFlags(false, SUBTRACT.of(X, Value.of(3)), Value.of(3)));
    }

    @Test
    void aConditionOnFlagsHasNoBranchesOrMasks() {
        String condition = "ulm_statusReg[ULM_ZF] == 0 && ulm_statusReg[ULM_CF] == 1";
        Value expected = AND.of(EQUAL.of(new Value.FlagBit(Flag.ZF), Value.ZERO), new Value.FlagBit(Flag.CF));
        assertThat(lower("ulm_conditionalRelJump(" + condition + ", S);").effect())
                .isEqualTo(Effect.when(expected, new Effect.Jump(ADD.of(Value.HERE, Value.of(-8)))));
    }

    @Test
    void aSizeFromAFieldMakesOneAccess() {
        assertThat(lower("ulm_store64(S, X, Y, 8, 1 << (X - 2), X);").effect())
                .isEqualTo(new Effect.Store(ADD.of(X, Value.of(-8)), 4, X));
    }

    @Test
    void controlThatTheFieldsDecideLeavesNoTrace() {
        String code = """
                switch (X) {
                    case 3: ulm_halt(1);
                    case 4: for (int i = 0; i < 2; i++) ulm_setReg(i, X + i); break;
                    default: ulm_halt(2);
                }
                """;
        assertThat(lower(code).effect())
                .isEqualTo(Effect.sequence(new Effect.SetReg(5, Value.ZERO), new Effect.SetReg(6, Value.ONE)));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            ulm_absJump(ulm_regVal(X), 2);                               => CALL
            ulm_setReg(ulm_ipVal() + 4, X); ulm_unconditionalRelJump(S); => CALL
            ulm_absJump(ulm_regVal(X), Y);                               => INDIRECT
            ulm_absJump(64, Y);                                          => NONE
            ulm_unconditionalRelJump(ulm_regVal(X) ? S : 4);             => NONE
            ulm_setReg(ulm_ipVal() + 4, X);                              => NONE
            """)
    void aJumpThatSavesItsReturnAddressIsACall(String code, Decoded.Linkage linkage) {
        assertThat(lower(code).linkage()).isEqualTo(linkage);
    }

    @Test
    void theCacheKeepsWordsUpToItsWeightAndThenStartsAfresh() {
        DecodeCache cache = new DecodeCache();
        Decoded decoded = lower(";");
        int tokens = 1020;
        int words = DecodeCache.MAX_WEIGHT / (tokens + DecodeCache.ENTRY_WEIGHT);
        for (int word = 0; word < words; word++) {
            assertThat(cache.get(word << 8)).isNull();
            cache.put(word << 8, decoded, tokens);
        }
        for (int word = 0; word < words; word++) {
            assertThat(cache.get(word << 8)).isSameAs(decoded);
        }
        cache.put(-1, decoded, tokens);
        assertThat(cache.get(-1)).isSameAs(decoded);
        assertThat(cache.get(0)).isNull();
    }
}
