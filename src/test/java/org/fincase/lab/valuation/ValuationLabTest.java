package org.fincase.lab.valuation;

import static org.assertj.core.api.Assertions.assertThat;

import org.fincase.lab.form.Bench;
import org.junit.jupiter.api.Test;

/** The expected figures are those of the course's cases, or are worked out in the comments. */
class ValuationLabTest {
    private final Bench lab = new Bench(ValuationLab::calculate);

    @Test
    void theExampleHasEveryMethodAndNoFault() {
        assertThat(lab.faults()).isEmpty();
        assertThat(lab.lines(ValuationLab.SUMMARY)).hasSize(7).contains("Book value | 20,900 đ | −41.9%");
    }

    @Test
    void valuesBankAByStagesOrByAForecast() {
        lab.type(
                "valuation.own-equity-cost=20",
                "valuation.long-growth=10",
                "valuation.dividend=2000",
                "valuation.first-years=4",
                "valuation.first-growth=50",
                "valuation.second-years=0");
        assertThat(lab.lines(ValuationLab.DIVIDEND_MODEL))
                .contains("1 | 3,000 | 2,500", "Value of one share | 68,125 đ");
        lab.type("valuation.dividend=", "valuation.dividends=3000; 4500; 6750; 10125");
        assertThat(lab.lines(ValuationLab.DIVIDEND_MODEL)).contains("Value of one share | 68,125 đ");
    }

    @Test
    void buildsTheWaccAndDiscountsTheFirmsFlowsAtIt() {
        lab.type(
                "lab.beta=1.2",
                "lab.market-premium=10",
                "valuation.debt-weight=30",
                "valuation.debt-cost=8.5",
                "valuation.tax=28",
                "valuation.long-growth=10",
                "valuation.firm-flows=300;400;500");
        assertThat(lab.lines(ValuationLab.CAPITAL)).contains("Cost of equity | 16.00%", "WACC | 13.04%");
        assertThat(lab.lines(ValuationLab.FLOW_TO_FIRM))
                .contains("Value of the firm's operations | 13,467.92 billion đ", "Value of one share | 127,179 đ");
        lab.type(
                "valuation.own-equity-cost=13.3913",
                "valuation.debt-weight=45",
                "valuation.debt-cost=10",
                "valuation.tax=40",
                "valuation.preferred-weight=2",
                "valuation.preferred-cost=10.2564");
        assertThat(lab.lines(ValuationLab.CAPITAL)).contains("WACC | 10.00%");
    }

    @Test
    void flowToEquitySubtractsRepaymentsAndFillsTheSensitivityTable() {
        // FCFF = 525 × 0.8 + 120 − 270 − 60 = 210; FCFE = 210 − 81 × 0.8 + 180 − 110 = 215.2, which is 2,152 đ a share.
        lab.type(
                "valuation.own-equity-cost=10",
                "valuation.first-years=0",
                "valuation.second-years=0",
                "valuation.long-growth=0",
                "valuation.varied=valuation.method.fcfe",
                "valuation.step=5");
        assertThat(lab.lines(ValuationLab.FLOW_TO_EQUITY)).contains("Value of one share | 21,520 đ");
        assertThat(lab.lines(ValuationLab.SENSITIVITY)).contains("10.00% | 9,684 | 13,629 | 21,520 | 45,192 | —");
    }

    @Test
    void findsTheIntrinsicPeAndItsPeg() {
        lab.type(
                "valuation.own-equity-cost=14",
                "valuation.eps=2000",
                "valuation.payout=30",
                "valuation.roe=16",
                "valuation.peer-pe=11.5");
        assertThat(lab.lines(ValuationLab.EARNINGS))
                .contains(
                        "PEG on the intrinsic P/E | 1.06",
                        "Value at the intrinsic P/E | 23,829 đ",
                        "Value at the peers' P/E | 23,000 đ");
    }

    @Test
    void tmsBuysHtv() {
        lab.type(
                "valuation.buyer-shares=10000",
                "valuation.target-shares=10000",
                "valuation.buyer-eps=1000",
                "valuation.target-eps=1000",
                "valuation.buyer-pe=40",
                "valuation.target-pe=20",
                "valuation.offer-premium=10");
        assertThat(lab.text(ValuationLab.MERGER))
                .contains(
                        "5,500 shares",
                        "1,290 đ",
                        "P/E | 40.00× | 30.00×",
                        "Price | 51,613 đ | 38,710 đ",
                        "29.03% | −3.23%",
                        "41.94% | 6.45%",
                        "EPS rises though");
    }

    @Test
    void growthAtTheRateStopsOnlyTheMethodsThatItBreaks() {
        lab.type("valuation.long-growth=12.56");
        assertThat(lab.faults().get("valuation.long-growth")).contains("below the WACC, 12.56%");
        assertThat(lab.text(ValuationLab.SUMMARY)).contains("Dividends", "FCFE").doesNotContain("FCFF");
        lab.type(
                "valuation.long-growth=5",
                "valuation.debt-weight=100",
                "valuation.eps=-5",
                "valuation.first-years=2.5");
        assertThat(lab.faults()).containsOnlyKeys("valuation.debt-weight", "valuation.eps", "valuation.first-years");
    }
}
