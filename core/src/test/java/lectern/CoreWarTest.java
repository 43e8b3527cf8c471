package lectern;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import lectern.testing.Ran;
import org.junit.jupiter.api.Test;

class CoreWarTest {
    private static final int[] SITTER = CoreWar.assemble("sitter", "JMP $0");
    private static final int[] QUITTER = CoreWar.assemble("quitter", "DIE");

    private final CoreWar game = new CoreWar(1000);

    @Test
    void aBattleLeavesNothingBehindForTheNext() {
        assertThat(game.battle(new int[0], SITTER)).isEqualTo(CoreWar.TIE);
        assertThat(game.processes(0)).isEqualTo(1001);
        assertThat(game.battle(List.of(QUITTER, QUITTER, SITTER))).isEqualTo(2);
        assertThat(game.battle(SITTER, QUITTER, 7)).isEqualTo(0);
        assertThat(List.of(game.processes(0), game.word(7), game.word(2048))).containsExactly(1, 15, 0);
        assertThat(game.turns()).isEqualTo(1);
    }

    @Test
    void theDistanceDecidesWhetherAShotHits() {
        int[] shooter = CoreWar.assemble("shooter", "MOV $15 @100\nJMP $0");
        assertThat(game.battle(shooter, SITTER, 100)).isEqualTo(0);
        assertThat(game.battle(shooter, SITTER, 101)).isEqualTo(CoreWar.TIE);
    }

    @Test
    void warriorsMustNotOverlap() {
        assertThat(game.battle(new int[4095], QUITTER, 4095)).isEqualTo(0);
        assertThatIllegalArgumentException().isThrownBy(() -> game.battle(SITTER, new int[2], 4095));
        assertThatIllegalArgumentException().isThrownBy(() -> game.battle(new int[2049], SITTER));
        assertThatIllegalArgumentException().isThrownBy(() -> game.battle(new int[0], SITTER, 0));
        assertThatIllegalArgumentException().isThrownBy(() -> game.battle(List.of(SITTER)));
    }

    @Test
    void theMemoryLimitHasAResultOfItsOwn() {
        assertThat(new CoreWar(1000, 4096).battle(new int[0], SITTER)).isEqualTo(CoreWar.OUT_OF_MEMORY);
    }

    @Test
    void warriorsAreReadAndWrittenAsSource() {
        int[] dwarf = CoreWar.read(Ran.ROOT.resolve("examples/corewar/dwarf.asm"));
        assertThat(CoreWar.assemble("again", CoreWar.disassemble(dwarf)))
                .hasSize(4)
                .isEqualTo(dwarf);
        assertThatThrownBy(() -> CoreWar.assemble("bad", "NOP"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessage("bad:1:1: error: unknown instruction 'NOP'");
    }
}
