package lectern.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptionLimitsTest {
    /** The machine does not exist, so a command line that passes the option's check ends there, and runs nothing. */
    @ParameterizedTest
    @CsvSource({"--cases, 1000000", "--timeout, 3600"})
    void checkTakesValuesUpToTheLimit(String option, long most) {
        assertThat(Cli.run("check", "-m", "none", option, most).err()).contains("there is no machine");
        assertThat(Cli.run("check", "-m", "none", option, most + 1).err()).contains("from 1 to " + most);
    }
}
