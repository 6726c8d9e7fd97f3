package org.fincase.lab.beta;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fincase.lab.prices.Period;
import org.fincase.lab.prices.PriceFile;
import org.fincase.lab.prices.Prices;
import org.fincase.tabular.Tables;
import org.fincase.text.Message;
import org.junit.jupiter.api.Test;

class EstimateTest {
    private static final String INDEX =
            "01-26,100~01-29,101~01-31,110~02-02,120~02-05,119~02-29,121~03-01,125~03-04,132~03-28,130";

    /** Rows of "month-day,price" or "month-day,price,volume", in 2024. */
    private static Prices prices(String name, String rows) {
        return PriceFile.pasted(name, Tables.paste(("Date,Close,Volume~" + rows).replace("~", "\n2024-")))
                .prices()
                .get(0);
    }

    private static Window all(Period period) {
        return new Window(period, LocalDate.MIN, LocalDate.MAX, false);
    }

    private static Estimate estimate(String share, Window window, CorporateAction... actions) {
        return new Estimate(prices("AAA", share), prices("VNINDEX", INDEX), window, List.of(actions));
    }

    private static int day(String monthDay) {
        return (int) LocalDate.parse("2024-" + monthDay).toEpochDay();
    }

    private static List<Double> indexLevels(Estimate estimate) {
        return IntStream.rangeClosed(0, estimate.returns().size())
                .mapToObj(estimate.returns()::indexLevel)
                .toList();
    }

    private static List<String> warnings(Estimate estimate) {
        return estimate.warnings().stream().map(Message::key).toList();
    }

    @Test
    void aWeekOrAMonthEndsOnItsLastCommonDate() {
        String share = INDEX.replace("~02-29,121", "");
        assertThat(indexLevels(estimate(share, all(Period.WEEK))))
                .containsExactly(100.0, 120.0, 119.0, 125.0, 132.0, 130.0);
        assertThat(indexLevels(estimate(share, all(Period.MONTH)))).containsExactly(110.0, 119.0, 130.0);
    }

    @Test
    void theWindowIncludesBothEndsAndIdleDaysCanBeDropped() {
        String share = "01-26,10,1~01-29,10,1~01-31,10,0~02-02,11,1~02-05,12,1";
        LocalDate from = LocalDate.of(2024, 1, 29);
        LocalDate to = LocalDate.of(2024, 2, 2);
        assertThat(indexLevels(estimate(share, new Window(Period.DAY, from, to, false))))
                .containsExactly(101.0, 110.0, 120.0);
        assertThat(indexLevels(estimate(share, new Window(Period.DAY, from, to, true))))
                .containsExactly(101.0, 120.0);
    }

    @Test
    void monthlyPricesDatedOnTheFirstMeetTheIndexAtTheMonthsEnd() {
        Estimate estimate = estimate("01-01,10~02-01,11~03-01,12~04-01,13", all(Period.DAY));
        assertThat(indexLevels(estimate)).containsExactly(110.0, 121.0, 130.0);
        assertThat(estimate.returns().period()).isEqualTo(Period.MONTH);
    }

    @Test
    void dividendsBonusSharesAndRightsAreAddedBack() {
        Returns returns = estimate(
                        "01-26,30~01-29,28~01-31,20~02-02,18~02-05,9",
                        all(Period.DAY),
                        new CorporateAction("AAA", day("01-27"), 2, 0, 0, 0),
                        new CorporateAction("AAA", day("01-31"), 0, 0.5, 0, 0),
                        new CorporateAction("AAA", day("02-02"), 0, 0, 0.25, 10),
                        new CorporateAction("AAA", day("02-05"), 0.45, 0, 0, 0),
                        new CorporateAction("AAA", day("02-03"), 0, 1, 0, 0),
                        new CorporateAction("BBB", day("01-29"), 9, 0, 0, 0))
                .returns();
        assertThat(IntStream.range(0, 4).mapToDouble(returns::ofShare).toArray())
                .containsExactly(new double[] {0, 30.0 / 28 - 1, 0, 0.05}, within(1e-12));
    }

    @Test
    void warnsOfASplitUntilItIsEntered() {
        String share = "01-26,40~01-29,41~01-31,21~02-02,22~02-05,23";
        assertThat(warnings(estimate(share, all(Period.DAY)))).containsExactly("beta.few", "beta.jump");
        assertThat(warnings(estimate(share, all(Period.DAY), new CorporateAction("AAA", day("01-31"), 0, 1, 0, 0))))
                .containsExactly("beta.few");
    }

    @Test
    void warnsOfThinTradingEvenWhereThereIsNoBeta() {
        Estimate barely = estimate("01-26,10~03-28,11", all(Period.DAY));
        assertThat(warnings(barely)).containsExactly("beta.barely-traded");
        assertThat(barely.failure().orElseThrow().key()).isEqualTo("beta.too-few");
        assertThat(warnings(estimate("01-26,10,1~01-29,10,0~01-31,10,0~02-02,11,1", all(Period.DAY))))
                .contains("beta.thin");
        assertThat(warnings(estimate("01-26,10~01-29,10~01-31,10~02-02,11", all(Period.DAY))))
                .contains("beta.still");
    }

    @Property(tries = 50, seed = "1")
    void betaIsCovarianceOverVariance(@ForAll long seed) {
        Random chance = new Random(seed);
        StringBuilder table = new StringBuilder("Date,VNINDEX,AAA\n2024-01-01,1000,50\n");
        double index = 1000;
        double share = 50;
        double[] sums = new double[4];
        int count = 40;
        for (int at = 1; at <= count; at++) {
            double x = chance.nextGaussian() / 100;
            double y = 1.3 * x + chance.nextGaussian() / 100;
            index *= 1 + x;
            share *= 1 + y;
            table.append(LocalDate.of(2024, 1, 1).plusDays(at))
                    .append(',')
                    .append(index)
                    .append(',')
                    .append(share)
                    .append('\n');
            sums = new double[] {sums[0] + x, sums[1] + y, sums[2] + x * y, sums[3] + x * x};
        }
        List<Prices> both =
                PriceFile.pasted("t", Tables.paste(table.toString())).prices();
        assertThat(new Estimate(both.get(1), both.get(0), all(Period.DAY), List.of())
                        .fit()
                        .slope())
                .isCloseTo((count * sums[2] - sums[0] * sums[1]) / (count * sums[3] - sums[0] * sums[0]), within(1e-9));
    }
}
