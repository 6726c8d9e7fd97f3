package org.fincase.exercise;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.fincase.text.Unit;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ToleranceTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            USUAL    | 0.001 | VND     | 0 | 68125              | 68193.125      | true
            USUAL    | 0.001 | VND     | 0 | 68124.99999999997  | 68193.125      | true
            USUAL    | 0.001 | VND     | 0 | 68125              | 68193.126      | false
            USUAL    | 0.001 | USD     | 2 | -2000              | -1998          | true
            USUAL    | 0.001 | USD     | 2 | 0                  | 0.009          | true
            USUAL    | 0.001 | USD     | 2 | 1.1e-13            | 0.01           | false
            USUAL    | 0.001 | PERCENT | 2 | 0.04               | 0.04009        | true
            USUAL    | 0.001 | PERCENT | 2 | 0.04               | 0.0401         | false
            USUAL    | 0.001 | PERCENT | 2 | 0.04               | 0.0399         | false
            EXACT    | 0     | SHARES  | 0 | 5500.000000000001  | 5500           | true
            EXACT    | 0     | SHARES  | 0 | 5500               | 5501           | false
            EXACT    | 0     | SHARES  | 0 | 5500               | 5500.4         | false
            EXACT    | 0     | VND     | 0 | 98765432109876     | 98765432109877 | false
            RELATIVE | 0.005 | NUMBER  | 2 | 200                | 201            | true
            RELATIVE | 0.005 | NUMBER  | 2 | 200                | 201.01         | false
            RELATIVE | 0.001 | NUMBER  | 2 | 0.124              | 0.12           | true
            ABSOLUTE | 0.05  | YEARS   | 2 | 2.35               | 2.4            | true
            ABSOLUTE | 0.05  | YEARS   | 2 | 2.35               | 2.29           | false
            """)
    void decidesAtTheBoundary(
            Tolerance.Rule rule, double amount, Unit unit, int decimals, double key, double answer, boolean accepted) {
        assertThat(new Tolerance(rule, amount, unit, decimals).accepts(key, answer))
                .isEqualTo(accepted);
    }

    @Property(seed = "7", tries = 2000)
    void theShareIsInclusiveAndTheLastDecimalIsNot(
            @ForAll @IntRange(min = -2_000_000, max = 2_000_000) int cents,
            @ForAll @IntRange(min = -4, max = 4) int noise,
            @ForAll boolean above) {
        BigDecimal key = BigDecimal.valueOf(cents, 2);
        BigDecimal share = key.abs().movePointLeft(3);
        BigDecimal cent = new BigDecimal("0.01");
        BigDecimal edge = share.max(cent);
        double computed = key.doubleValue() + noise * Math.ulp(key.doubleValue());
        double answer = key.add(above ? edge : edge.negate()).doubleValue();
        assertThat(Tolerance.usual(Unit.USD, 2).accepts(computed, answer)).isEqualTo(share.compareTo(cent) >= 0);
    }
}
