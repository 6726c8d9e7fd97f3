package org.fincase.course;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.fincase.exercise.Library;
import org.fincase.exercise.Variant;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Exercises built on a lecture's example keep its figures as variant 0. */
class LectureFiguresTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            firm-dcf            | wacc           | 0.13036
            firm-dcf            | terminal_value | 18115.94
            firm-dcf            | share_value    | 9.427544
            pe-valuation        | price          | 23.82857
            pe-valuation        | peer_price     | 23
            pe-valuation        | peg            | 1.063776
            tms-htv-pe-gap      | new_shares     | 5
            tms-htv-pe-gap      | total_value    | 900000
            tms-htv-pe-gap      | pe_after       | 15
            profit-vs-cash-flow | tax            | 16000
            profit-vs-cash-flow | cash_flow      | 34000
            """)
    void variantZeroGivesTheExamplesResult(String exercise, String step, double result) {
        Variant published = Variant.of(Library.bundled().get(exercise), 0);
        assertThat(published.value(step).numbers()[0]).isCloseTo(result, withinPercentage(0.001));
    }
}
