package lectern.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RehearsalTest {
    @Test
    void everySceneGetsAsFarAsItMeansTo(@TempDir Path folder) throws IOException {
        for (Rehearsal.Scene scene : Rehearsal.SCENES) {
            assertThat(scene.play(folder)).as(scene.commandLine()).isEqualTo(scene.status());
        }
    }
}
