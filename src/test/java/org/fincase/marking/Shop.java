package org.fincase.marking;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Map;
import org.fincase.exercise.Exercise;
import org.fincase.exercise.ExerciseReader;
import org.fincase.exercise.Variant;

/**
 * An exercise small enough to check by eye. Published: revenue 48,620 đ, cost 31,000 đ, profit 17,620 đ, margin 36.24%,
 * after tax 14,096 đ, forecast 19,382 and 21,320.2 and 23,452.22 đ.
 */
final class Shop {
    static final Exercise EXERCISE = ExerciseReader.read("shop", Map.of("exercise.yaml", """
            format: 1
            title: A shop
            given:
              price: {label: Price, value: 2210, unit: vnd, symbol: P, vary: {from: 2000, to: 3000, step: 10}}
              sold: {label: Sold, value: 22, symbol: Q}
              unit_cost: {label: Unit cost, value: 1000, unit: vnd, symbol: v}
              rent: {label: Rent, value: 9000, unit: vnd, symbol: F}
              growth: {label: Growth, value: 10%, symbol: g}
              past: {label: Past profits, value: [100, 200, 600], unit: vnd}
              tax: {label: Tax, value: 20%, symbol: t, hidden: true}
            working:
              kept: {label: Share kept, formula: 1 - tax, unit: percent, symbol: k}
            steps:
              - id: revenue
                title: Revenue
                ask: Revenue?
                symbol: S
                formula: price * sold
                unit: vnd
                hints: [Think of one sale., Multiply.]
                mistakes:
                  - {id: net-of-cost, label: netted the cost, formula: (price - unit_cost) * sold, say: Costs come later.}
              - id: cost
                title: Cost
                ask: Cost?
                symbol: C
                formula: unit_cost * sold + rent
                unit: vnd
                mistakes:
                  - {id: no-rent, label: left out the rent, formula: unit_cost * sold, say: "The rent of {rent} is a cost."}
                  - {id: no-cost, formula: 0 * rent, say: Nothing is free.}
              - {id: profit, title: Profit, ask: Profit, symbol: E, formula: revenue - cost, unit: vnd}
              - id: margin
                title: Margin
                ask: Margin?
                symbol: m
                formula: profit / revenue
                unit: percent
                accept: ["ROUND(profit, -3) / revenue"]
              - id: after_tax
                title: After tax
                ask: After tax?
                symbol: N
                formula: profit * kept
                unit: vnd
                explain: Tax leaves {after_tax}.
                mistakes:
                  - {id: gave-the-tax, formula: profit * tax, say: That is the tax.}
              - id: forecast
                title: Forecast
                ask: Three more years?
                symbol: E_t
                formula: profit * (1 + growth) ^ {1, 2, 3}
                unit: vnd
                cells: [Year 1, Year 2, Year 3]
                mistakes:
                  - {id: simple-growth, formula: "profit * (1 + growth * {1, 2, 3})", say: Growth compounds.}
              - id: expand
                kind: choice
                ask: Expand if profit passes 20,000 đ?
                formula: IF(profit > 20000, "go", "stay")
                options:
                  - {id: go, text: Expand, why: Profit is below the bar.}
                  - {id: stay, text: Stay}
              - id: fixed_costs
                kind: choices
                ask: Which costs are fixed?
                shuffle: false
                options:
                  - {id: rent, text: Rent, right: true, why: Rent does not move with sales.}
                  - {id: licence, text: Licence, right: true}
                  - {id: stock, text: Stock, why: More sales need more stock.}
              - id: flows
                kind: sort
                ask: In or out?
                shuffle: false
                groups: [{id: in, text: Inflow}, {id: out, text: Outflow}]
                items:
                  - {id: sale, text: A sale, group: in, why: The customer pays you.}
                  - {id: wage, text: A wage, group: out}
              - {id: advice, kind: reflection, ask: Advise the owner., marks: 3}
            """.getBytes(UTF_8)));

    static final Variant PUBLISHED = Variant.of(EXERCISE, 0);

    private Shop() {}

    /** Each answer is written "step=cell|cell". */
    static MarkSheet sheet(Scoring scoring, String... answers) {
        return then(MarkSheet.blank(PUBLISHED, scoring), answers);
    }

    static MarkSheet sheet(String... answers) {
        return sheet(Scoring.FREE, answers);
    }

    static MarkSheet then(MarkSheet start, String... answers) {
        MarkSheet sheet = start;
        for (String answer : answers) {
            String[] parts = answer.split("=", 2);
            sheet = sheet.answer(parts[0], List.of(parts[1].split("\\|", -1)));
        }
        return sheet;
    }

    /** The mark of the last of these answers. */
    static Mark mark(String... answers) {
        String step = answers[answers.length - 1].split("=", 2)[0];
        return sheet(answers).step(step).last().orElseThrow().mark();
    }
}
