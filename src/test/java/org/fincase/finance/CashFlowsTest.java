package org.fincase.finance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class CashFlowsTest {
    private final CashFlows early = CashFlows.of(-1000, 500, 400, 300, 100);
    private final CashFlows late = CashFlows.of(-1000, 100, 300, 400, 600);

    @Test
    void givesTheTextbookFigures() {
        assertThat(early.npv(0.1)).isCloseTo(78.82, within(0.005));
        assertThat(early.irr(0.1).orElseThrow()).isCloseTo(0.1449, within(5e-5));
        assertThat(early.mirr(0.1, 0.1).orElseThrow()).isCloseTo(0.1211, within(5e-5));
        assertThat(early.payback().orElseThrow()).isCloseTo(2 + 1 / 3.0, within(1e-12));
        assertThat(early.discountedPayback(0.1).orElseThrow()).isCloseTo(2.953, within(5e-4));
        assertThat(early.profitabilityIndex(0.1).orElseThrow()).isCloseTo(1.0788, within(5e-5));
        assertThat(early.crossovers(late)).hasSize(1);
        assertThat(early.crossovers(late).get(0)).isCloseTo(0.0717, within(5e-5));
    }

    @Test
    void picksTheRateNearestTheGuess() {
        CashFlows mine = CashFlows.of(-1.6, 10, -10);
        assertThat(mine.irr(0.1).orElseThrow()).isCloseTo(0.25, within(1e-12));
        assertThat(mine.irr(3).orElseThrow()).isCloseTo(4, within(1e-12));
    }

    @Test
    void findsARateAtWhichTheProfileOnlyTouchesZero() {
        List<Double> rates = CashFlows.of(-100, 220, -121).irrs();
        assertThat(rates).hasSize(1);
        assertThat(rates.get(0)).isCloseTo(0.1, within(1e-9));
    }

    @Test
    void findsNoRateWhereThereIsNone() {
        assertThat(CashFlows.of(100, -300, 250).irrs()).isEmpty();
        assertThat(CashFlows.of(0, 0).irrs()).isEmpty();
        assertThat(CashFlows.of().irrs()).isEmpty();
        assertThat(early.crossovers(early)).isEmpty();
        assertThat(CashFlows.of(1, 2).mirr(0.1, 0.1)).isEmpty();
        assertThat(CashFlows.of(1, 2).profitabilityIndex(0.1)).isEmpty();
    }

    @Test
    void searchesAGridWhenTheSignKeepsChanging() {
        double[] flows = new double[200];
        Arrays.setAll(flows, period -> period % 2 == 0 ? -100 : 107);
        List<Double> rates = CashFlows.of(flows).irrs();
        assertThat(rates).hasSize(1);
        assertThat(rates.get(0)).isCloseTo(0.07, within(1e-12));
    }

    @Test
    void paysBackOnlyWhenTheOutlayStaysRecovered() {
        assertThat(CashFlows.of(-100, 150, -100, 100).payback()).hasValue(2.5);
        assertThat(CashFlows.of(0, -100, 200).payback()).hasValue(1.5);
        assertThat(CashFlows.of(-100, 150, -100).payback()).isEmpty();
        assertThat(CashFlows.of(10, 5).payback()).hasValue(0);
        assertThat(CashFlows.of(-100, 110).discountedPayback(0.1)).hasValue(1);
    }

    @Property(seed = "1", tries = 200)
    void findsEveryRateThatWasBuiltIntoTheFlows(
            @ForAll @Size(min = 1, max = 4) Set<@IntRange(min = -80, max = 300) Integer> percents) {
        double[] flows = {-1};
        for (int percent : percents) {
            double[] longer = Arrays.copyOf(flows, flows.length + 1);
            for (int i = 0; i < flows.length; i++) {
                longer[i + 1] -= flows[i] * (1 + percent / 100.0);
            }
            flows = longer;
        }
        assertThat(CashFlows.of(flows).irrs().stream().mapToDouble(rate -> rate).toArray())
                .containsExactly(
                        percents.stream().sorted().mapToDouble(p -> p / 100.0).toArray(), within(1e-6));
    }

    @Property(seed = "2", tries = 200)
    void anAnnuityGivesBackTheRateItWasPricedAt(
            @ForAll @IntRange(min = -20, max = 60) int percent,
            @ForAll @IntRange(min = 2, max = 40) int periods,
            @ForAll Annuity timing) {
        double payment = timing.payment(percent / 100.0, periods, 1000, 0);
        assertThat(timing.rate(periods, payment, 1000, 0, 0.1).orElseThrow()).isCloseTo(percent / 100.0, within(1e-9));
    }
}
