package org.fincase.course;

import static org.fincase.course.Recalculation.presentValue;
import static org.fincase.course.Recalculation.root;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** Projects' cash flows, built here from receipts and payments where the exercises start from profit. */
class BudgetingKeysTest {
    @Test
    void cashFlowIsReceiptsLessPayments() {
        Recalculation.of("profit-vs-cash-flow", it -> {
            double rate = it.given("tax_rate");
            double margin = it.given("sales") - it.given("cash_costs");
            double profit = it.key("operating_profit", margin - it.given("depreciation"));
            double tax = it.key("tax", rate * profit);
            it.key("net_profit", profit * (1 - rate));
            double paid = it.key("cash_paid", tax + it.given("cash_costs"));
            it.key("cash_flow", it.given("sales") - paid);
            it.key("tax_shield", rate * margin - tax);
            it.choice("schedule", rate * (margin - it.given("new_depreciation")) < tax ? "cash-up" : "cash-down");
            it.key("credit_cash_flow", it.given("sales") - it.given("unpaid_sales") - paid);
        });
    }

    @Test
    void relevantFlowsLeaveOutTheSurveyTheAllocationAndTheInterest() {
        Recalculation.of("relevant-cash-flows", it -> {
            double machine = it.key("asset_cost", it.given("installation") + it.given("machine_price"));
            double stock = it.given("working_capital");
            double outlay = it.key("outlay", machine + stock + it.given("fridge_value"));
            double lost = it.key("forgone", it.given("tea_margin") * it.given("lost_sales") + it.given("rent"));
            double cash = it.given("sales") - (it.given("running_costs") + it.given("added_overhead") + lost);
            double profit = it.key("added_profit", cash - machine / 5);
            double flow = it.key("yearly_flow", cash - profit * it.given("tax_rate"));
            double value = presentValue(it.given("cost_of_capital"), -outlay, flow, flow, flow, flow, flow + stock);
            it.choice("decision", it.key("project_npv", value) > 0 ? "open" : "decline");
        });
    }

    @Test
    void theEconomyGetsWhatInvestorsTheBudgetAndOutsidersGetTogether() {
        Recalculation.of("project-viewpoints", it -> {
            double loan = it.given("loan");
            double cost = it.given("investment");
            double budget = it.key("budget_flow", it.given("taxes") - it.given("subsidy"));
            double investors = it.given("revenue") - it.given("running_costs") - budget;
            it.row("total_flows", -cost, investors, investors, investors);

            double[] interest = new double[3];
            double[] service = new double[3];
            double[] owner = {loan - cost, 0, 0, 0};
            double balance = loan;
            for (int year = 0; year < 3; year++) {
                interest[year] = balance * it.given("loan_rate");
                double principal = balance / (3 - year);
                balance -= principal;
                service[year] = principal + interest[year];
                owner[year + 1] = investors - service[year];
            }
            it.row("interest", interest);
            it.row("debt_service", service);
            it.row("owner_flows", owner);

            double everyone = investors + budget + it.given("outside_benefit") - it.given("outside_cost");
            double[] economy = it.row("economy_flows", -cost, everyone, everyone, everyone);
            boolean pays = it.key("owner_npv", presentValue(it.given("cost_of_equity"), owner)) > 0;
            boolean serves = it.key("economy_npv", presentValue(it.given("economic_rate"), economy)) > 0;
            it.choice("decision", pays == serves ? (pays ? "both" : "neither") : pays ? "owner-only" : "economy-only");
        });
    }

    @Test
    void theFullAppraisalCarriesPricesBookValueAndWorkingCapitalFromYearToYear() {
        Recalculation.of("project-cash-flows", it -> {
            double tax = it.given("tax_rate");
            double inflation = it.given("inflation");
            double book = it.given("line_price") + it.given("installation");
            double tiedUp = it.given("working_capital");
            double outlay = it.key("outlay", book + tiedUp - it.given("old_price") + tax * it.given("old_price"));
            double depreciation = it.key("depreciation", book / it.given("tax_life"));

            double margin = it.given("sales") - it.given("cash_costs");
            double[] ebit = new double[4];
            double[] flows = new double[4];
            for (int year = 0; year < 4; year++) {
                margin *= 1 + inflation;
                book -= depreciation;
                double added = it.list("added_capital")[year];
                tiedUp += added;
                ebit[year] = margin - depreciation;
                flows[year] =
                        margin - tax * ebit[year] - added - it.list("later_investment")[year] - it.given("lost_rent");
            }
            it.row("ebit", ebit);
            it.row("yearly_flows", flows);

            double salvage = it.given("salvage");
            double cleanUp = it.given("clean_up");
            it.key("net_salvage", book + (salvage - book) * (1 - tax));
            double closing = it.key("closing_flow", salvage + tiedUp - cleanUp - tax * (salvage - book - cleanUp));
            double[] net = {-outlay, flows[0], flows[1], flows[2], flows[3] + closing};

            double real = it.given("real_rate");
            double nominal = it.key("nominal_rate", real + inflation + real * inflation);
            double[] deflated = new double[net.length];
            Arrays.setAll(deflated, year -> net[year] / Math.pow(1 + inflation, year));
            it.key("project_npv", presentValue(real, deflated));
            double irr = it.key("project_irr", root(rate -> presentValue(rate, net), 0, 1));
            it.key("accounting_return", Arrays.stream(ebit).sum() * (1 - tax) / 4 / outlay);
            it.choice("decision", irr > nominal ? "accept" : "reject");
        });
    }

    @Test
    void projectRiskRunsTheWholeModelAgainForEachChange() {
        Recalculation.of("project-risk", it -> {
            double rate = it.given("cost_of_capital");
            double volume = it.given("volume");
            double price = it.given("price");
            double cost = it.given("unit_cost");
            it.key("yearly_flow", workshopFlow(it, volume, price - cost));
            it.key("annuity_factor", presentValue(rate, 0, 1, 1, 1, 1, 1));
            double base = it.key("base_npv", workshopValue(it, volume, price - cost));

            double fewer = volume * (1 - it.given("volume_fall"));
            double cheaper = price * (1 - it.given("price_fall"));
            double dearer = cost * (1 + it.given("cost_rise"));
            double byVolume = workshopValue(it, fewer, price - cost) - base;
            double byPrice = workshopValue(it, volume, cheaper - cost) - base;
            double byCost = workshopValue(it, volume, price - dearer) - base;
            it.row("npv_changes", byVolume, byPrice, byCost);
            it.choice(
                    "key_risk", byVolume < Math.min(byPrice, byCost) ? "volume" : byPrice < byCost ? "price" : "cost");
            it.key("break_even", root(units -> workshopValue(it, units, price - cost), 0, 2 * volume));

            double bad = it.key("bad_npv", workshopValue(it, fewer, cheaper - dearer));
            it.key(
                    "expected_npv",
                    base
                            + it.given("bad_chance") * (bad - base)
                            + it.given("good_chance") * (it.given("good_npv") - base));
            double[] runs = it.list("runs");
            it.key("loss_chance", (runs[0] + runs[1]) / Arrays.stream(runs).sum());

            double[] quarry = it.list("quarry_flows");
            double middle = -quarry[1] / (2 * quarry[0]);
            double spread = Math.sqrt(middle * middle - quarry[2] / quarry[0]);
            it.row("quarry_irrs", middle - spread - 1, middle + spread - 1);
            it.choice("quarry", presentValue(rate, quarry) > 0 ? "accept" : "reject");
        });
    }

    private static double workshopFlow(Recalculation it, double units, double unitMargin) {
        double cash = units * unitMargin - it.given("fixed_costs");
        return cash - it.given("tax_rate") * (cash - it.given("investment") / 5);
    }

    private static double workshopValue(Recalculation it, double units, double unitMargin) {
        double flow = workshopFlow(it, units, unitMargin);
        return presentValue(it.given("cost_of_capital"), -it.given("investment"), flow, flow, flow, flow, flow);
    }
}
