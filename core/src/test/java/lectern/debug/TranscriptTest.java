package lectern.debug;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import lectern.machine.Console;
import org.junit.jupiter.api.Test;

class TranscriptTest {
    private final Transcript transcript = new Transcript(OutputStream.nullOutputStream(), Console.Display.PLAIN);

    private void print(String text) {
        transcript.console().write(text);
        transcript.console().flush();
    }

    private String kept(long from, long to) {
        return new String(transcript.output(from, to).bytes(), StandardCharsets.UTF_8);
    }

    @Test
    void onlyTheLatestOutputIsKept() {
        print("ab" + ".".repeat(Transcript.MAX_KEPT_OUTPUT_BYTES - 2));
        assertThat(kept(0, 2)).isEqualTo("ab");
        print("z");
        assertThat(transcript.output(0, 2).start()).isEqualTo(1);
        assertThat(kept(0, 2)).isEqualTo("b");
        assertThat(kept(transcript.printed() - 2, Long.MAX_VALUE)).isEqualTo(".z");
    }

    @Test
    void aDiscardedFutureIsWrittenOver() {
        print("abcdef");
        transcript.console().seek(0, 2);
        transcript.discardFuture();
        print("X");
        assertThat(kept(0, 9)).isEqualTo("abX");
    }

    @Test
    void inputIsRefusedPastItsLimit() {
        assertThat(transcript.supply(new byte[Transcript.MAX_INPUT_BYTES])).isTrue();
        assertThat(transcript.supply(new byte[1])).isFalse();
    }

    @Test
    void inputIsRefusedAfterItsEnd() {
        transcript.endInput();
        assertThat(transcript.supply(new byte[1])).isFalse();
    }
}
