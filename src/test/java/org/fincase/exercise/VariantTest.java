package org.fincase.exercise;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fincase.exercise.Written.GROWTH;
import static org.fincase.exercise.Written.exercise;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fincase.formula.Formula;
import org.fincase.formula.Value;
import org.fincase.text.Lang;
import org.fincase.text.Text;
import org.junit.jupiter.api.Test;

class VariantTest {
    private static final String POOLS = """
            steps:
              - id: one
                kind: choice
                ask: Which?
                show: 3
                options: [{id: r1, text: a, right: true}, {id: r2, text: b, right: true},
                          {id: w1, text: c}, {id: w2, text: d}, {id: w3, text: e}]
              - id: pile
                kind: sort
                ask: Sort
                show: 3
                groups: [{id: in, text: In}, {id: out, text: Out}]
                items: [{id: a, text: a, group: in}, {id: b, text: b, group: in},
                        {id: c, text: c, group: out}, {id: d, text: d, group: out}]
            """;

    private final Exercise growth = exercise(GROWTH);
    private final Variant published = Variant.of(growth, 0);

    @Test
    void variantZeroHasThePublishedFigures() {
        assertThat(number(published, "price")).isCloseTo(2120 / 0.08, within(1e-9));
        assertThat(published.value("buy")).isEqualTo(new Value.Str("yes"));
    }

    @Test
    void theGeneratorIsSplitMix64() {
        Chance chance = new Chance(1234567);
        assertThat(Stream.generate(chance::next).limit(3).map(Long::toUnsignedString))
                .containsExactly("6457827717110365317", "3203168211198807973", "9817491932198370423");
    }

    /** Printed sheets and workbooks carry variant numbers, so these must never change. */
    @Test
    void aVariantNumberMeansTheSameInEveryRelease() {
        assertThat(Variant.of(growth, 7).draw().givens())
                .containsEntry("dividend", Value.of(2900))
                .containsEntry("growth", Value.of(0.065));
    }

    @Test
    void everyDrawIsOnItsGridAndSound() {
        List<Variant> variants = variants(growth, 600).toList();
        assertThat(variants.stream().map(variant -> number(variant, "growth")).distinct())
                .containsExactlyInAnyOrder(
                        0.03, 0.035, 0.04, 0.045, 0.05, 0.055, 0.06, 0.065, 0.07, 0.075, 0.08, 0.085, 0.09);
        assertThat(variants).allSatisfy(variant -> {
            double price =
                    number(variant, "dividend") * (1 + number(variant, "growth")) / (0.14 - number(variant, "growth"));
            assertThat(number(variant, "price")).isCloseTo(price, within(1e-6));
            assertThat(Math.abs(price - 25_000)).as("too close to call").isGreaterThan(49);
        });
    }

    @Test
    void aDrawWhoseMistakeIsTheKeyIsMadeAgain() {
        Exercise exercise = exercise("""
                given: {side: {value: 3, vary: {from: 1, to: 4, step: 1}}}
                steps:
                  - {id: area, ask: Area, formula: side ^ 2, mistakes: [{id: doubled, formula: side * 2, say: Square it.}]}
                """);
        assertThat(variants(exercise, 60)
                        .map(variant -> number(variant, "side"))
                        .distinct())
                .containsExactlyInAnyOrder(1.0, 3.0, 4.0);
    }

    @Test
    void overridesReachWhatRestsOnThemAndNothingElse() {
        Map<String, Value> own = Map.of("next", Value.of(1600));
        assertThat(published.with(own).find("price").numbers()[0]).isCloseTo(20_000, within(1e-9));
        assertThat(published.key(growth.step("buy"), own)).isEqualTo(new Value.Str("no"));
        assertThat(published.with(own).find("spread")).isSameAs(published.value("spread"));
        assertThat(published.key(growth.step("next"), own)).isEqualTo(published.value("next"));
        assertThat(published.evaluate(Formula.parse("price"), Map.of("next", Value.of(1600), "rate", Value.of(0.16)))
                        .numbers()[0])
                .isCloseTo(16_000, within(1e-9));
        assertThat(growth.stepsBehind(growth.step("buy"))).extracting(Step::id).containsExactly("next", "price");
    }

    @Test
    void aStudentsFormulaSeesNoKeyWorkingOrHiddenGiven() {
        Variant variant = Variant.of(exercise(GROWTH.replace("{value: 14%}", "{value: 14%, hidden: true}")), 0);
        assertThat(Stream.of("dividend", "rate", "spread", "price")
                        .filter(name -> variant.shown().find(name) != null))
                .containsExactly("dividend");
    }

    @Test
    void fillsNamesOutsideTexOnly() {
        Text text = Text.of("{dividend}, {growth}, $$D_{growth}$$, {buy}, {other}");
        assertThat(published.fill(text).in(Lang.VI)).isEqualTo("2.000\u00a0đ, 6%, $$D_{growth}$$, Buy, {other}");
    }

    @Test
    void dealsOneRightOptionToEveryPlaceAlike() {
        Exercise pools = exercise(POOLS);
        Step.Choice step = (Step.Choice) pools.step("one");
        assertThat(variants(pools, 100))
                .allSatisfy(variant -> assertThat(variant.options(step))
                        .hasSize(3)
                        .filteredOn(Step.Option::alwaysRight)
                        .hasSize(1));
        Map<Integer, Long> places = variants(pools, 1500)
                .collect(groupingBy(
                        variant -> variant.draw().dealt().get("one").indexOf(Display.plain(variant.key(step))),
                        counting()));
        assertThat(places)
                .containsOnlyKeys(0, 1, 2)
                .allSatisfy((place, times) -> assertThat(times).isBetween(440L, 560L));
    }

    @Test
    void aStoredDrawGivesTheSameVariant() {
        for (Exercise exercise : Stream.concat(Library.bundled().all().stream(), Stream.of(exercise(POOLS)))
                .toList()) {
            Variant variant = Variant.of(exercise, 41);
            Variant stored = Variant.of(exercise, Draw.parse(variant.draw().toJson()));
            assertThat(stored.draw()).isEqualTo(variant.draw());
            exercise.steps().forEach(step -> assertThat(stored.key(step)).isEqualTo(variant.key(step)));
        }
    }

    @Test
    void aCorrectedVersionKeepsWhatTheStudentSaw() {
        Variant seen = Variant.of(growth, 7);
        Exercise corrected = exercise(GROWTH.replace("from: 1000, to: 4000", "from: 5000, to: 9000")
                .replace("rate: {value: 14%}", "rate: {value: 15%}\n  fee: {value: 1, vary: {among: [200, 300]}}")
                .replace("next / spread", "next / spread - fee"));
        Variant moved = Variant.of(corrected, seen.draw());
        assertThat(moved.draw().givens()).containsAllEntriesOf(seen.draw().givens());
        assertThat(moved.draw().dealt()).isEqualTo(seen.draw().dealt());
        assertThat(number(moved, "fee")).isIn(200.0, 300.0);
        assertThat(number(moved, "price")).isEqualTo(number(seen, "price") - number(moved, "fee"));
    }

    @Test
    void anItemThatIsGoneIsReplacedWhereItStood() {
        Draw seen = new Draw(3, Map.of(), Map.of("pile", List.of("c", "a", "b")));
        Exercise corrected = exercise(POOLS.replace("{id: a, text: a, group: in}, ", ""));
        assertThat(Variant.of(corrected, seen).draw().dealt().get("pile")).containsExactly("c", "d", "b");
    }

    @Test
    void aWindowCutsWhatStudentsAndFormulasSee() {
        Exercise exercise = exercise("""
                given: {first: {value: 2}}
                exhibits: [{id: data, file: d.csv, rows: {from: first, to: first + 1}}]
                steps: [{id: total, ask: Sum, formula: SUM(data.x)}]
                """, "d.csv", "x,y\n1,0\n20,0\n300,0\n4000,0\n");
        Variant variant = Variant.of(exercise, 0);
        assertThat(variant.exhibits().get(0).rowCount()).isEqualTo(2);
        assertThat(number(variant, "total")).isEqualTo(320);
        assertThat(variant.with(Map.of("first", Value.of(4))).find("total")).isInstanceOf(Value.Fault.class);
    }

    @Test
    void sweepsAChartAndLeavesAGapAtAnError() {
        Exercise exercise = exercise(GROWTH + """
                charts:
                  - id: rates
                    after: next
                    title: Price
                    x: {sweep: rate, from: 6%, to: 16%, points: 3}
                    series:
                      - {y: price}
                      - {y: price, with: {dividend: dividend / 2}}
                      - {type: scatter, x: rate, y: price}
                """);
        Chart chart = exercise.charts().get(0);
        List<Plot.Series> series = Variant.of(exercise, 0).plot(chart).series();
        assertThat(series.get(0).x()).containsExactly(0.06, 0.11, 0.16);
        assertThat(series.get(0).y().get(0)).isNaN();
        assertThat(series.get(0).y().get(2)).isCloseTo(21_200, within(1e-6));
        assertThat(series.get(1).y().get(2)).isCloseTo(10_600, within(1e-6));
        assertThat(series.get(2).x()).containsExactly(0.14);
        assertThat(exercise.stepsBehind(chart)).extracting(Step::id).containsExactly("next", "price");
    }

    private static Stream<Variant> variants(Exercise exercise, int count) {
        return IntStream.rangeClosed(1, count).mapToObj(number -> Variant.of(exercise, number));
    }

    private static double number(Variant variant, String name) {
        return variant.value(name).numbers()[0];
    }
}
