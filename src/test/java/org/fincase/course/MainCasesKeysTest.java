package org.fincase.course;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fincase.course.Recalculation.presentValue;
import static org.fincase.course.Recalculation.root;
import static org.fincase.course.Recalculation.stream;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The three main cases that rest on invented figures. FPT's is in {@link MarketDataKeysTest}. */
class MainCasesKeysTest {
    @Test
    void aBankShareIsWorthAllItsDividends() {
        Recalculation.of("bank-ddm", it -> {
            double rate = it.given("discount_rate");
            double growth = it.given("long_growth");
            double[] byYear = {0, it.given("first_dividend"), 0, 0, 0};
            for (int year = 2; year <= 4; year++) {
                byYear[year] = byYear[year - 1] * (1 + it.given("high_growth"));
            }
            it.row("dividends", Arrays.copyOfRange(byYear, 1, 5));
            double fifth = it.key("next_dividend", byYear[4] + byYear[4] * growth);
            double terminal = it.key("terminal_value", stream(fifth, growth, rate));
            double early = it.key("pv_dividends", presentValue(rate, byYear));
            double price = it.key("price", early + it.key("pv_terminal", presentValue(rate, 0, 0, 0, 0, terminal)));
            it.key("terminal_share", 1 - early / price);
            it.choice("decision", price > it.given("offer_price") ? "buy" : "pass");
        });
    }

    @Test
    void aMergerSharesOutTheTwoFirmsValueByWholeShares() {
        Recalculation.of("tms-htv-merger", it -> {
            double buyerShares = it.given("buyer_shares");
            double targetShares = it.given("target_shares");
            double buyerEarnings = buyerShares * it.given("buyer_eps");
            double targetEarnings = targetShares * it.given("target_eps");
            double buyer = buyerEarnings * it.given("buyer_pe");
            double target = targetEarnings * it.given("target_pe");
            double paid = target + target * it.given("premium");
            it.key("buyer_price", buyer / buyerShares);
            it.key("target_price", target / targetShares);
            it.key("offer_price", paid / targetShares);
            double issued = it.key("new_shares", Math.rint(buyerShares * paid / buyer));
            double shares = it.key("total_shares", buyerShares + issued);

            double earnings = it.key("total_earnings", buyerEarnings + targetEarnings);
            double hoped = it.key("market_cap", buyer + targetEarnings * it.given("buyer_pe"));
            assertThat(it.key("new_eps", earnings / shares)).isGreaterThan(it.given("buyer_eps"));
            it.key("new_price", hoped / shares);
            it.key("price_gain", hoped / (buyer + paid) - 1);

            double rerated = earnings * it.given("rerated_pe");
            it.key("rerated_price", rerated / shares);
            boolean buyerGains = rerated * buyerShares / shares > buyer;
            boolean targetGains = rerated * issued / shares > target;
            it.choice("winners", buyerGains ? "both" : targetGains ? "target" : "neither");
            it.key("fair_pe", it.key("value_before", buyer + target) / earnings);
        });
    }

    @Test
    void twoProjectsAreRankedByEachMeasure() {
        Recalculation.of("projects-s-l", it -> {
            double[] s = measures(it, "s");
            double[] l = measures(it, "l");
            double rate = it.given("cost_of_capital");
            double dear = it.given("dear_rate");
            double cheap = it.given("cheap_rate");
            it.choice("payback_decision", taken(s[0] + s[1] + s[2] + s[3] >= 0, l[0] + l[1] + l[2] + l[3] >= 0));
            it.choice("independent_decision", taken(presentValue(rate, s) > 0, presentValue(rate, l) > 0));
            it.choice("dear_decision", taken(presentValue(dear, s) > 0, presentValue(dear, l) > 0));

            double crossover = it.key("crossover", root(r -> presentValue(r, s) - presentValue(r, l), 0, 1));
            it.choice("exclusive_decision", rate > crossover ? "s" : "l");
            it.row("cheap_npvs", presentValue(cheap, s), presentValue(cheap, l));
            assertThat(irr(s)).isGreaterThan(irr(l));
            it.choice("cheap_ranking", cheap < crossover ? "npv-l" : "both-s");
        });
    }

    /** Checks one project's six measures, and gives its flows. */
    private static double[] measures(Recalculation it, String project) {
        double[] flows = it.list("flows_" + project);
        double rate = it.given("cost_of_capital");
        double inflows = presentValue(rate, flows) - flows[0];
        it.key("payback_" + project, payback(flows, 0));
        it.key("discounted_payback_" + project, payback(flows, rate));
        it.key("npv_" + project, inflows + flows[0]);
        it.key("irr_" + project, irr(flows));
        double index = it.key("pi_" + project, inflows / -flows[0]);
        it.key("mirr_" + project, (1 + rate) * Math.pow(index, 0.25) - 1);
        return flows;
    }

    private static double irr(double[] flows) {
        return root(rate -> presentValue(rate, flows), 0, 1);
    }

    /** The moment at which the cash received so far, arriving evenly within each year, equals the outlay. */
    private static double payback(double[] flows, double rate) {
        return root(
                time -> IntStream.range(0, flows.length)
                        .mapToDouble(year ->
                                flows[year] / Math.pow(1 + rate, year) * Math.max(0, Math.min(1, time - year + 1)))
                        .sum(),
                0,
                flows.length);
    }

    private static String taken(boolean s, boolean l) {
        return s && l ? "both" : s ? "s" : l ? "l" : "neither";
    }
}
