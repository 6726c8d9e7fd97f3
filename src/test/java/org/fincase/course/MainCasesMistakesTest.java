package org.fincase.course;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.fincase.exercise.Exercise;
import org.fincase.exercise.Library;
import org.fincase.exercise.Variant;
import org.fincase.formula.Value;
import org.fincase.marking.Mark;
import org.fincase.marking.MarkSheet;
import org.fincase.marking.Scoring;
import org.fincase.marking.Verdict;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The classic slips and the other sound methods of the four main cases, on the published figures. */
class MainCasesMistakesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bank-ddm           | price                | 102188  | dividends/grew-first-dividend
            bank-ddm           | price                | 78750   | dividends/first-dividend-already-paid
            bank-ddm           | price                | 81750   | all-a-year-too-little
            bank-ddm           | terminal_value       | 101250  | terminal-from-year-4
            bank-ddm           | pv_terminal          | 44759   | terminal-five-years
            bank-ddm           | price                | 125789  | pv_terminal/terminal-not-discounted
            fpt-cost-of-equity | market_mean          | 8.89%   | geometric-mean
            fpt-cost-of-equity | market_premium       | 10.31%  | todays-rate-in-premium
            fpt-cost-of-equity | dividend_return      | -14.40% | dividend-left-out
            fpt-cost-of-equity | bonus_return         | -17.88% | bonus-left-out
            fpt-cost-of-equity | beta                 | 1.163   | prices-alone
            fpt-cost-of-equity | beta                 | 0.528   | axes-swapped
            fpt-cost-of-equity | beta                 | 0.794   | correlation-for-beta
            fpt-cost-of-equity | cost_direct          | 36.03%  | market-return-for-premium
            fpt-cost-of-equity | industry_beta        | 1.073   | unweighted-beta
            fpt-cost-of-equity | currency_premium     | 7.25%   | brokers-deposit-rate
            fpt-cost-of-equity | cost_indirect        | 11.02%  | currency-left-out
            tms-htv-merger     | new_shares           | 5000    | offer_price/premium-left-out
            tms-htv-merger     | new_shares           | 11000   | issued-at-target-price
            tms-htv-merger     | new_eps              | 2000    | eps-on-old-count
            tms-htv-merger     | new_eps              | 1000    | eps-on-both-counts
            projects-s-l       | npv_s                | 71.65   | outlay-inside-npv-s
            projects-s-l       | npv_s                | 1078.82 | outlay-left-out-s
            projects-s-l       | npv_s                | 300     | not-discounted-s
            projects-s-l       | npv_l                | 400     | not-discounted-l
            projects-s-l       | payback_s            | 3       | payback-whole-years-s
            projects-s-l       | discounted_payback_l | 4       | discounted-payback-whole-years-l
            projects-s-l       | mirr_s               | 14.49%  | irr-for-mirr-s
            projects-s-l       | pi_s                 | 0.079   | npv-over-outlay-s
            """)
    void namesTheSlip(String exercise, String step, String typed, String mistake) {
        Mark mark = mark(exercise, step, typed);

        assertThat(mark.verdict()).isEqualTo(Verdict.MISTAKE);
        assertThat(mark.mistake()).isEqualTo(mistake);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            projects-s-l       | npv_s         | =500*0.909+400*0.826+300*0.751+100*0.683-1000
            projects-s-l       | npv_l         | =100*0.909+300*0.826+400*0.751+600*0.683-1000
            projects-s-l       | npv_l         | =100*0.9091+300*0.8264+400*0.7513+600*0.6830-1000
            projects-s-l       | irr_s         | =14%+1%*8.08/(8.08+8.33)
            fpt-cost-of-equity | cost_indirect | 19.516%
            """)
    void acceptsTablesInterpolationAndTheSourcesRounding(String exercise, String step, String typed) {
        assertThat(mark(exercise, step, typed).verdict()).isEqualTo(Verdict.CORRECT);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bank-ddm           | decision           | buy pass
            fpt-cost-of-equity | beta_reading       | too-low possible too-high
            tms-htv-merger     | winners            | both target neither
            projects-s-l       | payback_decision   | both s
            projects-s-l       | dear_decision      | both s neither
            projects-s-l       | exclusive_decision | s l
            """)
    void theRightDecisionDiffersBetweenStudents(String id, String step, String options) {
        Exercise exercise = Library.bundled().get(id);
        List<Value> keys = IntStream.rangeClosed(1, 100)
                .mapToObj(number -> Variant.of(exercise, number).value(step))
                .toList();

        for (String option : options.split(" ", -1)) {
            assertThat(keys).filteredOn(new Value.Str(option)::equals).hasSizeBetween(10, 80);
        }
    }

    private static Mark mark(String exercise, String step, String typed) {
        return MarkSheet.blank(Variant.of(Library.bundled().get(exercise), 0), Scoring.FREE)
                .answer(step, List.of(typed))
                .step(step)
                .last()
                .orElseThrow()
                .mark();
    }
}
