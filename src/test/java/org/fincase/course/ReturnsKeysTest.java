package org.fincase.course;

import static org.fincase.course.Recalculation.root;
import static org.fincase.course.Recalculation.stream;

import java.util.function.ToDoubleFunction;
import org.fincase.formula.Value;
import org.junit.jupiter.api.Test;

/** What a holder earns, what a firm's capital costs, and what its statements say that it earns. */
class ReturnsKeysTest {
    @Test
    void shareReturnsFollowTheWealthOfAHolding() {
        Recalculation.of("share-returns", it -> {
            double shares = 1000;
            double december = shares * it.given("december_price");
            double dividend = it.key("dividend", 10_000 * it.given("dividend_rate"));
            double january = shares * it.given("january_price");
            double first = it.key("dividend_return", (january - december + shares * dividend) / december);

            shares += shares * it.given("bonus_ratio");
            it.key("neutral_price", january / shares);
            double february = shares * it.given("february_price");
            double second = it.key("bonus_return", (february - january) / january);

            double bought = shares * it.given("rights_ratio");
            double march = (shares + bought) * it.given("march_price") - bought * it.given("issue_price");
            double third = it.key("rights_return", (march - february) / february);

            double logGrowth = Math.log1p(first) + Math.log1p(second) + Math.log1p(third);
            double quarter = it.key("quarter_return", Math.expm1(logGrowth));
            it.key("monthly_return", Math.expm1(logGrowth / 3));
            it.key("yearly_return", Math.expm1(logGrowth * 4));
            it.key("advertised_return", Math.expm1(250 * Math.log1p(it.given("daily_return"))));
            it.choice(
                    "reply",
                    (quarter > 0 ? "gain" : "loss") + (quarter > it.given("index_return") ? "-ahead" : "-behind"));
        });
    }

    @Test
    void eachSourceCostsTheRateAtWhichItsPaymentsAreWorthItsProceeds() {
        Recalculation.of("wacc-components", it -> {
            double interest = it.given("debt_rate");
            double debt = it.key("debt_after_tax", interest - interest * it.given("tax_rate"));
            double proceeds = it.given("preferred_price") * (1 - it.given("preferred_flotation"));
            double preferred = it.key("preferred", rateOf(it.given("preferred_dividend"), 0, proceeds));

            double beta = it.given("beta");
            it.key("retained_capm", (1 - beta) * it.given("risk_free") + beta * it.given("market_return"));
            it.key("retained_bond_plus", it.given("bond_yield") + it.given("bond_premium"));
            double dividend = it.given("next_dividend");
            double price = it.given("share_price");
            double equity = it.key("retained_dcf", rateOf(dividend, it.given("growth"), price));
            it.key("new_equity", rateOf(dividend, it.given("growth"), price - price * it.given("share_flotation")));

            double saving =
                    it.given("debt_weight") * (equity - debt) + it.given("preferred_weight") * (equity - preferred);
            double wacc = it.key("wacc", equity - saving);
            it.choice("decision", it.given("project_return") > wacc ? "accept" : "reject");

            double yearlyCost = it.given("local_debt") * it.given("local_debt_rate") * 0.72
                    + it.given("local_equity") * it.given("local_equity_cost");
            it.key("local_wacc", yearlyCost / (it.given("local_debt") + it.given("local_equity")));
        });
    }

    private static double rateOf(double nextFlow, double growth, double price) {
        return root(rate -> stream(nextFlow, growth, rate) - price, growth + 0.01, 1);
    }

    @Test
    void fptsRatiosComeFromTheRowsThatTheirDefinitionsName() {
        Recalculation.of("fpt-ratios", it -> {
            int year = (int) it.given("report_year");
            ToDoubleFunction<String> income = item -> cell(it, "income", item, year);
            ToDoubleFunction<String> closing = item -> cell(it, "balance", item, year);
            double sales = income.applyAsDouble("Net revenue");
            double assets = closing.applyAsDouble("TOTAL ASSETS");
            double equity = closing.applyAsDouble("Equity");
            double liabilities = closing.applyAsDouble("Liabilities");
            double due = closing.applyAsDouble("Current liabilities");
            double current = it.key("current_ratio", closing.applyAsDouble("Current assets") / due);
            it.key("quick_ratio", current - closing.applyAsDouble("Inventories") / due);

            double ebit = income.applyAsDouble("Profit before tax") + income.applyAsDouble("Financial expenses");
            it.key("gross_margin", income.applyAsDouble("Gross profit") / sales);
            it.key("ebit_margin", ebit / sales);
            it.key("net_margin", income.applyAsDouble("Profit after tax") / sales);
            it.key("roa", income.applyAsDouble("Profit after tax") / assets);
            it.key("roe", income.applyAsDouble("Profit of the parent's shareholders") / equity);
            it.key("debt_ratio", liabilities / assets);
            it.key("equity_ratio", equity / assets);
            it.key("debt_to_equity", liabilities / equity);

            ToDoubleFunction<String> turnover =
                    item -> 2 * sales / (closing.applyAsDouble(item) + cell(it, "balance", item, year - 1));
            it.key("inventory_turnover", turnover.applyAsDouble("Inventories"));
            it.key("asset_turnover", turnover.applyAsDouble("TOTAL ASSETS"));
            it.key("fixed_asset_turnover", turnover.applyAsDouble("Fixed assets"));

            double pe = it.key("pe", it.given("price") / income.applyAsDouble("Basic earnings per share (đ)"));
            double shares = closing.applyAsDouble("Charter capital") * 1e9 / 10_000;
            it.key("book_value", equity * 1e9 / shares);
            it.key("dividend_yield", it.given("dividend") / it.given("price"));
            it.choice("screen", current >= 1.5 ? pe <= 10 ? "both" : "liquidity" : pe <= 10 ? "price" : "neither");
        });
    }

    private static double cell(Recalculation it, String statement, String item, int year) {
        int row = it.told(statement + ".item").cells().indexOf(new Value.Str(item));
        return it.list(statement + ".year_" + year)[row];
    }
}
