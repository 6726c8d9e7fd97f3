package org.fincase.marking;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.fincase.exercise.ExerciseReader;
import org.fincase.exercise.Step;
import org.fincase.exercise.Variant;
import org.fincase.formula.Formula;
import org.fincase.marking.WorkedSolution.Calculation;
import org.fincase.marking.WorkedSolution.Reason;
import org.fincase.marking.WorkedSolution.Term;
import org.fincase.text.Lang;
import org.junit.jupiter.api.Test;

class WorkedSolutionTest {
    @Test
    void showsSymbolsThenNumbersThenTheResult() {
        WorkedSolution solution = WorkedSolution.of(Shop.PUBLISHED, "after_tax", Lang.EN);
        assertThat(solution.terms())
                .containsExactly(new Term("Profit", "E = 17{,}620\\text{ đ}"), new Term("Tax", "t = 20\\%"));
        assertThat(solution.calculations())
                .containsExactly(
                        new Calculation("Share kept", List.of("k = 1 - t", "= 1 - 20\\%", "= 80\\%"), "=1-20%"),
                        new Calculation(
                                "After tax",
                                List.of("N = E \\times k", "= 17{,}620 \\times 80\\%", "= 14{,}096\\text{ đ}"),
                                "=17620*80%"));
        assertThat(solution.explain()).isEqualTo("Tax leaves 14,096\u00a0đ.");
    }

    @Test
    void worksARowCellByCellInTheReadersConvention() {
        Calculation row = WorkedSolution.of(Shop.PUBLISHED, "forecast", Lang.VI)
                .calculations()
                .get(0);
        assertThat(row.lines()).hasSize(4);
        assertThat(row.lines().get(2)).startsWith("\\text{Year 2}").contains("17.620", "^{2}", "= 21.320");
        assertThat(row.excel()).isEqualTo("=17620*(1+10%)^{1\\2\\3}");
    }

    @Test
    void givesReasonsForChoicesAndSortings() {
        WorkedSolution choice = WorkedSolution.of(Shop.PUBLISHED, "expand", Lang.EN);
        assertThat(choice.answer()).isEqualTo("Stay");
        assertThat(choice.reasons())
                .containsExactlyInAnyOrder(
                        new Reason("Stay", true, "", ""), new Reason("Expand", false, "", "Profit is below the bar."));
        assertThat(WorkedSolution.of(Shop.PUBLISHED, "flows", Lang.EN).reasons())
                .containsExactly(
                        new Reason("A sale", true, "Inflow", "The customer pays you."),
                        new Reason("A wage", true, "Outflow", ""));
    }

    @Test
    void everyBundledExcelFormulaGivesItsKey() {
        List<String> faults = new ArrayList<>();
        for (Variant variant : Bundled.VARIANTS) {
            for (Step step : Bundled.automatic(variant)) {
                for (Lang lang : Lang.values()) {
                    List<Calculation> all =
                            WorkedSolution.of(variant, step.id(), lang).calculations();
                    String excel = all.isEmpty() ? "" : all.get(all.size() - 1).excel();
                    if (!excel.isEmpty()
                            && !AnswerKey.matches(
                                    variant,
                                    step.id(),
                                    Formula.parse(excel, lang).evaluate(variant).numbers())) {
                        faults.add(Bundled.name(variant, step) + ": " + excel + "\n");
                    }
                }
            }
        }
        assertThat(faults).isEmpty();
    }

    @Test
    void aSimilarOneHasAnotherKey() {
        for (long seed = -3; seed < 60; seed++) {
            Variant other = Similar.find(Shop.sheet(), "after_tax", seed).orElseThrow();
            assertThat(AnswerKey.matches(other, "after_tax", 14096)).isFalse();
            assertThat(AnswerKey.matches(other, "profit", 17620)).isFalse();
        }
    }

    @Test
    void noSimilarOneIsOfferedWhereItWouldGiveAKeyAway() {
        assertThat(Similar.find(Shop.sheet(), "cost", 1))
                .as("its own key never varies")
                .isEmpty();
        assertThat(Similar.find(Shop.sheet(), "profit", 1))
                .as("it would show the cost")
                .isEmpty();
        assertThat(Similar.find(Shop.sheet(), "expand", 1)).as("a choice").isEmpty();
    }

    @Test
    void aSimilarOneMayShowAKeyThatTheStudentHasFound() {
        assertThat(Similar.find(Shop.sheet("cost=30000"), "profit", 1)).isEmpty();
        assertThat(Similar.find(Shop.sheet("cost=31000"), "profit", 1)).isPresent();
    }

    @Test
    void leavesOutTheMachineryThatMakesAFormulaVary() {
        String yaml = """
                format: 1
                title: Returns
                given:
                  monthly: {value: 1, symbol: m}
                  prices: {value: [100, 110, 99], symbol: P}
                  years: {value: [1, 2, 3], symbol: y}
                steps:
                  - {id: changes, ask: Changes, symbol: R, formula: "IF(monthly = 1, DROP(prices, 1) / DROP(prices, -1), 0)"}
                  - {id: doubled, ask: Twice, symbol: D, formula: "2 * XLOOKUP(2, years, prices)"}
                  - {id: both, ask: Both, symbol: B, formula: "HSTACK(SUM(prices), monthly * 2)"}
                """;
        Variant variant = Variant.of(ExerciseReader.read("returns", Map.of("exercise.yaml", yaml.getBytes(UTF_8))), 0);
        assertThat(WorkedSolution.of(variant, "changes", Lang.EN)
                        .calculations()
                        .get(0)
                        .lines())
                .containsExactly("R = \\frac{{P}_{t}}{{P}_{t-1}}", "\\frac{110}{100} = 1.10", "\\frac{99}{110} = 0.90");
        assertThat(WorkedSolution.of(variant, "doubled", Lang.EN)
                        .calculations()
                        .get(0)
                        .excel())
                .isEqualTo("=2*110");
        assertThat(WorkedSolution.of(variant, "both", Lang.EN)
                        .calculations()
                        .get(0)
                        .excel())
                .isEqualTo("=HSTACK(SUM({100,110,99}),1*2)");
    }
}
