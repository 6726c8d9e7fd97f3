package org.fincase.course;

import static org.fincase.course.Recalculation.presentValue;
import static org.fincase.course.Recalculation.stream;

import org.junit.jupiter.api.Test;

/** Shares valued from their income, with every perpetuity added up year by year. */
class ValuationKeysTest {
    @Test
    void ddmBasicsDiscountsThreeStreamsOfDividends() {
        Recalculation.of("ddm-basics", it -> {
            double rate = it.given("required_return");
            double[] port = it.list("port_dividends");
            it.key("holding_value", presentValue(rate, 0, port[0], port[1], port[2] + it.given("sale_price")));
            it.key("flat_value", stream(it.given("flat_dividend"), 0, rate));

            double earned = 1e6 * (it.given("net_profit") - it.given("preferred_dividends"));
            double eps = it.key("eps", earned / it.given("common_shares"));
            double dividend = it.given("last_dividend");
            it.key("payout", dividend / eps);
            double growth = it.key("growth", (eps - dividend) * it.given("roe") / eps);
            double next = dividend + dividend * growth;
            it.key("growth_value", stream(next, growth, rate));
            it.choice("decision", next / it.given("market_price") + growth > rate ? "buy" : "avoid");
        });
    }

    @Test
    void freeCashFlowToEquityAgreesWithTheRouteFromNetProfit() {
        Recalculation.of("free-cash-flows", it -> {
            double ebit = it.given("ebit");
            double tax = it.given("tax_rate");
            double added = it.key("added_capital", it.given("closing_capital") - it.given("opening_capital"));
            double reinvested = it.given("investment") - it.given("depreciation") + added;
            double toFirm = it.key("fcff", it.key("nopat", ebit - ebit * tax) - reinvested);
            double netProfit = (ebit - it.given("interest")) * (1 - tax);
            double toEquity = it.key("fcfe", netProfit - reinvested + it.given("borrowed") - it.given("repaid"));

            double growth = it.given("growth");
            double perShare = 1e9 / it.given("shares");
            double firm = it.key("firm_value", stream(toFirm, growth, it.given("wacc")));
            double first = it.key("fcff_share_value", (firm - it.given("debt")) * perShare);
            double second = it.key("fcfe_share_value", stream(toEquity, growth, it.given("cost_of_equity")) * perShare);
            double price = it.given("market_price");
            it.choice("decision", (first > price) != (second > price) ? "between" : first > price ? "cheap" : "dear");
        });
    }

    @Test
    void firmDcfTakesTheTaxShieldOnce() {
        Recalculation.of("firm-dcf", it -> {
            double beta = it.given("beta");
            double equityCost =
                    it.key("cost_of_equity", (1 - beta) * it.given("risk_free") + beta * it.given("market_return"));
            double debtCost = it.given("debt_rate") - it.given("debt_rate") * it.given("tax_rate");
            double weight = it.given("debt_weight");
            double wacc = it.key("wacc", equityCost - weight * (equityCost - debtCost));

            double[] flows = it.list("flows");
            double growth = it.given("long_growth");
            it.key("pv_flows", presentValue(wacc, 0, flows[0], flows[1], flows[2]));
            double terminal = it.key("terminal_value", stream(flows[2] * (1 + growth), growth, wacc));
            double firm = it.key("firm_value", presentValue(wacc, 0, flows[0], flows[1], flows[2] + terminal));
            double share = it.key("share_value", it.key("equity_value", firm - firm * weight) / it.given("shares"));
            it.choice("decision", it.given("asking_price") < share ? "accept" : "bargain");
            it.key("terminal_share", presentValue(wacc, 0, 0, 0, terminal) / firm);
        });
    }

    @Test
    void theIntrinsicPeIsTheValueOfTheDividendsOverThisYearsEarnings() {
        Recalculation.of("pe-valuation", it -> {
            double eps = it.given("eps");
            double rate = it.given("required_return");
            double roe = it.given("roe");
            double dividend = eps * it.given("payout");
            double growth = it.key("growth", (eps - dividend) * roe / eps);
            double price = it.key("price", stream(dividend * (1 + growth), growth, rate));
            double multiple = it.key("intrinsic_pe", price / eps);
            it.key("peer_price", eps * it.given("industry_pe"));
            it.choice("decision", multiple > it.given("industry_pe") ? "cheap" : "dear");
            it.key("peg", multiple / growth / 100);
            it.key("no_growth_pe", stream(eps, 0, rate) / eps);
            it.choice("reinvestment", stream(roe, 0, rate) > 1 ? "creates" : "destroys");
        });
    }
}
