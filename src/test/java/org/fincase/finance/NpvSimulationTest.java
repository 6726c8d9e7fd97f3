package org.fincase.finance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.fincase.finance.NpvSimulation.Risk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NpvSimulationTest {
    /** At 10% the present values are −180, 100 and 100. */
    private static final CashFlows FLOWS = CashFlows.of(-180, 110, 121);

    /** The NPV is normal with mean 20 and variance (180 × outlay)² + 2 × (100 × later)² × (1 + correlation). */
    @ParameterizedTest
    @CsvSource({"0, 0.1, 1, 20, 0.1587", "0, 0.1, 0, 14.142, 0.0786", "0.1, 0.2, 0.5, 39.038, 0.3042"})
    void agreesWithTheNormalDistribution(
            double outlay, double later, double correlation, double deviation, double chanceOfLoss) {
        NpvSimulation drawn = new NpvSimulation(FLOWS, 0.1, new Risk(outlay, later, correlation), 50_000, 7);
        assertThat(drawn.mean()).isCloseTo(20, within(0.6));
        assertThat(drawn.standardDeviation()).isCloseTo(deviation, within(0.4));
        assertThat(drawn.chanceOfLoss()).isCloseTo(chanceOfLoss, within(0.007));
        assertThat(drawn.quantile(0.95)).isCloseTo(20 + 1.645 * deviation, within(1.2));
    }

    @Test
    void aSeedRepeatsItsDraws() {
        Risk risk = new Risk(0.1, 0.1, 0.5);
        assertThat(new NpvSimulation(FLOWS, 0.1, risk, 100, 1).mean())
                .isEqualTo(new NpvSimulation(FLOWS, 0.1, risk, 100, 1).mean())
                .isNotEqualTo(new NpvSimulation(FLOWS, 0.1, risk, 100, 2).mean());
    }
}
