package org.fincase.course;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** What a share is a claim on: its class, its industry and the assets behind it. */
class ShareKeysTest {
    private static final double MILLION = 1e6;
    private static final double BILLION = 1e9;

    @Test
    void shareTypesPaysEachClaimInItsTurn() {
        Recalculation.of("share-types", it -> {
            double preferred = it.given("preferred_shares");
            double common = it.given("common_shares");
            double yearly = preferred * it.key("preferred_dividend", it.given("preferred_rate") * it.given("par"));
            double owed = yearly * it.given("years_missed");
            it.key("arrears", owed / MILLION);
            it.key("common_dividend", (it.given("declared") * MILLION - owed - yearly) / common);
            it.key("voting_share", it.given("fund_common") / common);

            double debts = it.given("debts") * MILLION;
            double claim = preferred * it.given("par") + owed;
            it.key("common_recovery", (it.given("orderly_sale") * MILLION - debts - claim) / common);
            double left = it.given("fire_sale") * MILLION - debts;
            it.choice("fire_sale_outcome", left > claim ? "common" : left > 0 ? "preferred" : "creditors");
        });
    }

    @Test
    void fundamentalAnalysisSetsThePlanAgainstTheIndustry() {
        Recalculation.of("fundamental-analysis", it -> {
            double[] sales = it.list("firm_sales");
            double market = Arrays.stream(sales).sum();
            double[] shares = it.row(
                    "market_shares",
                    Arrays.stream(sales).map(one -> one / market).toArray());
            double index = it.key(
                    "concentration",
                    Arrays.stream(shares).map(one -> Math.pow(100 * one, 2)).sum());
            it.choice("concentrated", index > it.given("threshold") ? "high" : "moderate");

            double atOldPrices = market + market * it.given("gdp_growth") * it.given("sensitivity");
            double nextMarket = atOldPrices + atOldPrices * it.given("price_rise");
            it.key("industry_growth", (nextMarket - market) / market);
            double share = it.key("implied_share", sales[1] * (1 + it.given("planned_growth")) / nextMarket);
            it.choice("plan", share > shares[1] ? "gains" : "loses");
        });
    }

    @Test
    void netAssetValueAdjustsTheBooksItemByItem() {
        Recalculation.of("net-asset-value", it -> {
            double perShare = BILLION / it.given("shares");
            double debts = it.given("liabilities");
            double assets = it.given("cash")
                    + it.given("receivables")
                    + it.given("inventory")
                    + it.given("land")
                    + it.given("plant");
            it.key("book_per_share", it.key("book_nav", assets - debts) * perShare);

            assets -= it.given("receivables") * it.given("bad_debts");
            assets -= it.given("inventory") * it.given("write_down");
            assets += it.given("land_market") - it.given("land");
            assets += it.given("plant_market") - it.given("plant");
            double value = it.key("market_per_share", (it.key("market_assets", assets) - debts) * perShare);
            it.key("floor_per_share", value - (assets - it.given("cash")) * it.given("sale_discount") * perShare);

            long above = Arrays.stream(it.list("estimates"))
                    .filter(one -> one > value)
                    .count();
            it.choice("cross_check", above == 0 ? "assets" : above == 3 ? "business" : "mixed");
        });
    }

    @Test
    void equitisationLeavesOutRentedLandAndTheFunds() {
        Recalculation.of("equitisation-rules", it -> {
            it.choice("valuer", it.given("book_assets") <= 30 ? "optional" : "required");
            double[] worth = it.list("new_prices");
            Arrays.setAll(worth, i -> worth[i] * it.list("quality")[i]);
            it.row("fixed_assets", worth);
            double land = it.key("land_value", it.given("prepaid_land") + it.given("allotted_land"));
            double assets = it.key(
                    "firm_value",
                    land + it.given("current_assets") + Arrays.stream(worth).sum());
            double others = it.given("liabilities") + it.given("welfare_funds") + it.given("non_business_funds");
            it.key("state_capital", assets - others);
            it.key("discount_rate", it.given("risk_premium") + it.given("five_year_yield"));
        });
    }

    @Test
    void aMergerAtMarketPricesLeavesTheBuyersPriceAlone() {
        Recalculation.of("tms-htv-pe-gap", it -> {
            double shares = it.given("shares");
            double price = it.given("buyer_price");
            double eps = it.given("eps");
            it.key("pe_before", price / eps);
            double all = shares + it.key("new_shares", Math.rint(it.given("target_price") / price * shares));
            double earnings = it.key("total_earnings", 2 * shares * eps);
            double newEps = it.key("eps_after", earnings / all);
            it.key("total_value", all * price);
            it.key("pe_after", price / newEps);
            it.key("illusion_price", price * newEps / eps);

            double nextEps = (earnings + eps) / (all + eps * it.given("other_pe") / price);
            it.choice("next_deal", nextEps > newEps ? "rises" : "falls");
        });
    }
}
