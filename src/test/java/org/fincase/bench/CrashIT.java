package org.fincase.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CrashIT {
    @Test
    void everyAcknowledgedAnswerOutlivesAKilledServer(@TempDir Path folder) {
        Crashes.Outcome outcome = Crashes.of(folder, 1, new Random(1));

        assertThat(outcome.acknowledged()).isGreaterThanOrEqualTo(40);
        assertThat(outcome.lost()).isZero();
    }
}
