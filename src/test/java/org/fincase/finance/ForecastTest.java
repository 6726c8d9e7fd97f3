package org.fincase.finance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class ForecastTest {
    @Property(tries = 100, seed = "1")
    void theValueIsTheSumOfEveryDiscountedFlow(
            @ForAll @IntRange(max = 12) int years,
            @ForAll @IntRange(min = -30, max = 60) int stage,
            @ForAll @IntRange(min = -5, max = 10) int steady) {
        double rate = 0.13;
        double sum = 0;
        double present = 100;
        for (int year = 1; year <= 3000; year++) {
            present *= (1 + (year <= years ? stage : steady) / 100.0) / (1 + rate);
            sum += present;
        }
        assertThat(Forecast.from(100).growing(years, stage / 100.0).value(rate, steady / 100.0))
                .isCloseTo(sum, withinPercentage(1e-8));
    }
}
