package org.fincase.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.fincase.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
    @Test
    void settingsAloneServeTheSite() {
        assertThat(Commands.isSubcommand(new String[] {})).isFalse();
        assertThat(Commands.isSubcommand(new String[] {"--server.port=9000", "--debug"}))
                .isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"--fincase.data=site restore file", "--fincase.data site"})
    void aStrayWordAmongSettingsIsRefused(String line) {
        String[] args = line.split(" ", -1);

        assertThat(Commands.isSubcommand(args)).isTrue();
        assertThat(Cli.run(args)).matches(run -> run.status() == 2 && run.err().contains("--name=value"));
    }
}
