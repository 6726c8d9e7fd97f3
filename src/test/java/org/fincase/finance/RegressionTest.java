package org.fincase.finance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class RegressionTest {
    /** By hand: Sxx = 10, Sxy = 6, Syy = 6, so the residuals' sum of squares is 2.4. The t for 3 degrees is 3.182446. */
    @Test
    void givesTheLineAndItsErrors() {
        Regression line = Regression.of(new double[] {1, 2, 3, 4, 5}, new double[] {2, 4, 5, 4, 5});
        assertThat(line.slope()).isCloseTo(0.6, within(1e-12));
        assertThat(line.intercept()).isCloseTo(2.2, within(1e-12));
        assertThat(line.standardError()).isCloseTo(Math.sqrt(0.8), within(1e-12));
        assertThat(line.slopeError()).isCloseTo(Math.sqrt(0.08), within(1e-12));
        assertThat(line.interceptError()).isCloseTo(Math.sqrt(0.88), within(1e-12));
        assertThat(line.rSquared()).isCloseTo(0.6, within(1e-12));
        assertThat(line.adjustedRSquared()).isCloseTo(1 - 0.4 * 4 / 3, within(1e-12));
        assertThat(line.slopeInterval(0.95).high()).isCloseTo(0.6 + 3.182446 * Math.sqrt(0.08), within(1e-6));
    }

    @Test
    void leavesOutWhatTheDataCannotGive() {
        Regression two = Regression.of(new double[] {1, 2}, new double[] {3, 5});
        assertThat(two.slope()).isEqualTo(2);
        assertThat(two.slopeInterval(0.95).low()).isNaN();
        assertThat(Regression.of(new double[] {1, 1, 1}, new double[] {1, 2, 3}).slope())
                .isNaN();
    }
}
