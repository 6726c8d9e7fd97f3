package org.fincase.course;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fincase.course.Recalculation.root;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.fincase.formula.Value;
import org.junit.jupiter.api.Test;

/** The exercises that estimate from a window of returns, with the statistics written out as sums. */
class MarketDataKeysTest {
    @Test
    void fptsCostOfEquityFollowsBothMethods() {
        Recalculation.of("fpt-cost-of-equity", it -> {
            boolean oneYear = it.given("horizon") == 1;
            double riskFree = it.key("risk_free", oneYear ? 0.1081 : 0.11);
            double stocks = it.key("market_mean", mean(it.list("vietnam.stocks")));
            double bonds = it.key("bond_mean", mean(it.list(oneYear ? "vietnam.bond_1y" : "vietnam.bond_2y")));
            double premium = it.key("market_premium", stocks - bonds);
            assertThat(premium).isPositive();
            double direct = it.key("cost_direct", riskFree + regressionBeta(it) * premium);
            it.choice("higher_valuation", indirectCost(it) < direct ? "indirect" : "direct");
        });
    }

    private static double regressionBeta(Recalculation it) {
        double[] index = it.list("monthly.vn_index");
        double[] price = it.list("monthly.price");
        double[] dividend = it.list("monthly.dividend");
        double[] bonus = it.list("monthly.bonus");
        double[] held = it.list("monthly.held");
        int n = index.length - 1;
        double[] market = new double[n];
        double[] fpt = new double[n];
        for (int row = 1; row <= n; row++) {
            market[row - 1] = (index[row] - index[row - 1]) / index[row - 1];
            double wealth = (held[row] + bonus[row]) * price[row] + held[row] * dividend[row];
            fpt[row - 1] = wealth / (held[row] * price[row - 1]) - 1;
        }
        for (String kind : List.of("plain", "dividend", "bonus")) {
            int row = it.told("monthly.month").cells().indexOf(it.told(kind + "_month"));
            assertThat(bonus[row] > 0 ? "bonus" : dividend[row] > 0 ? "dividend" : "plain")
                    .isEqualTo(kind);
            it.key(kind + "_return", fpt[row - 1]);
        }

        double beta = it.key("beta", slope(fpt, market));
        double[] residuals = IntStream.range(0, n)
                .mapToDouble(i -> fpt[i] - beta * market[i])
                .toArray();
        double noise = variance(residuals) * (n - 1) / (n - 2);
        double error = it.key("beta_error", Math.sqrt(noise / (variance(market) * (n - 1))));
        it.key("r2_adjusted", 1 - noise / variance(fpt));
        TDistribution student = new TDistribution(n - 2);
        double reach = error * root(t -> student.cumulativeProbability(t) - 0.975, 1, 3);
        it.row("beta_interval", beta - reach, beta + reach);
        double gap = it.told("claimed_beta").numbers()[0] - beta;
        it.choice("beta_reading", Math.abs(gap) < reach ? "possible" : gap < 0 ? "too-low" : "too-high");
        return beta;
    }

    private static double indirectCost(Recalculation it) {
        double premium = it.key("us_premium", mean(it.list("america.stocks")) - mean(it.list("america.bonds")));
        double profit = 714.4 + 601.4 + 411.8 + 102.0;
        it.row("segment_weights", 714.4 / profit, 601.4 / profit, 411.8 / profit, 102.0 / profit);
        double beta = it.key("industry_beta", (714.4 * 1.06 + 601.4 * 1.11 + 411.8 * 1.33 + 102.0 * 0.79) / profit);
        List<Value> ratings = it.told("spreads.rating").cells();
        double basisPoints = it.list("spreads.spread")[ratings.indexOf(it.told("rating"))];
        return it.key(
                "cost_indirect",
                it.key("us_cost", 0.0025 + beta * premium)
                        + it.key("country_premium", basisPoints * 1e-4)
                        + it.key("currency_premium", 0.14 - 0.055));
    }

    @Test
    void marketHistoryFollowsAnInvestorYearByYear() {
        Recalculation.of("market-history", it -> {
            double[] returns = it.list("vietnam.stocks");
            double[] inflation = it.list("vietnam.inflation");
            int years = (int) (it.given("last_year") - it.given("first_year")) + 1;
            assertThat(returns).hasSize(years);
            double money = 1;
            double goods = 1;
            for (int i = 0; i < years; i++) {
                money += money * returns[i];
                goods *= (1 + returns[i]) / (1 + inflation[i]);
            }
            it.key("arithmetic_mean", mean(returns));
            it.key("end_wealth", money * it.given("investment"));
            it.key("geometric_mean", Math.expm1(Math.log(money) / years));
            int asked = (int) (it.told("sample_year").numbers()[0] - it.given("first_year"));
            it.key("real_return", (returns[asked] - inflation[asked]) / (1 + inflation[asked]));
            it.key("real_mean", Math.expm1(Math.log(goods) / years));
            it.choice("buying_power", goods > 1 ? "grew" : "fell");

            double[] america = it.list("america.stocks");
            it.key("volatility", Math.sqrt(variance(returns)));
            it.key("mean_error", Math.sqrt(variance(returns) / years));
            it.key("us_error", Math.sqrt(variance(america) / america.length));
            it.key("years_needed", root(n -> Math.sqrt(variance(returns) / n) - it.given("wanted_error"), 1, 1e4));
        });
    }

    @Test
    void cementBetasAreBelowOneAndTheIdleSharesIsLowest() {
        Recalculation.of("cement-cost-of-equity", it -> {
            double premium = it.key("market_premium", 0.0606);
            double[] market = it.list("daily.market");
            List<String> firms = List.of("a", "b", "c", "d");
            double[] betas = firms.stream()
                    .mapToDouble(firm -> slope(it.list("daily.firm_" + firm), market))
                    .toArray();
            it.key("variance", variance(market));
            it.key("covariance", covariance(it.list("daily.firm_a"), market));
            it.key("beta_a", betas[0]);
            it.row("other_betas", betas[1], betas[2], betas[3]);
            it.row("costs", Arrays.stream(betas).map(b -> 0.042 + b * premium).toArray());
            double highest = Math.max(betas[0], Math.max(betas[1], betas[2]));
            double lowest = Math.min(betas[0], Math.min(betas[1], betas[2]));
            assertThat(highest).isLessThan(1);
            assertThat(betas[3]).isLessThan(lowest);
            it.choice("dearest", firms.get(Arrays.stream(betas).boxed().toList().indexOf(highest)));

            double traded = mean(
                    Arrays.stream(it.list("daily.volume_d")).map(Math::signum).toArray());
            it.key("idle_share", 1 - traded);
            double corrected = it.key("corrected_beta", betas[3] / traded);
            it.key("corrected_cost", 0.042 + corrected * premium);
            it.choice("new_rank", corrected > highest ? "highest" : corrected < lowest ? "lowest" : "between");
        });
    }

    private static double mean(double[] values) {
        return Arrays.stream(values).sum() / values.length;
    }

    private static double covariance(double[] x, double[] y) {
        double products =
                IntStream.range(0, x.length).mapToDouble(i -> x[i] * y[i]).sum();
        return (products - x.length * mean(x) * mean(y)) / (x.length - 1);
    }

    private static double variance(double[] values) {
        return covariance(values, values);
    }

    private static double slope(double[] y, double[] x) {
        return covariance(y, x) / variance(x);
    }
}
