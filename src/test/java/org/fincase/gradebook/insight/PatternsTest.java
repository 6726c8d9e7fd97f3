package org.fincase.gradebook.insight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fincase.classroom.Student;
import org.fincase.exercise.Exercise;
import org.fincase.exercise.Library;
import org.fincase.exercise.Step;
import org.fincase.exercise.Variant;
import org.fincase.formula.Value;
import org.fincase.marking.MarkSheet;
import org.fincase.marking.Scoring;
import org.fincase.marking.Verdict;
import org.fincase.text.Lang;
import org.fincase.text.Quantity;
import org.fincase.text.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Classes of seeded variants, so that what chance does in them is the same on every run. */
class PatternsTest {
    private static final Exercise BANK = Library.bundled().get("bank-ddm");
    private static final Step.Numeric PRICE = (Step.Numeric) BANK.step("price");

    @Test
    void groupsUnnamedAnswersByTheirRelationToEachStudentsKey() {
        List<Trail> trails = classOf(40);
        Random chance = new Random(1);
        for (int n = 0; n < trails.size(); n++) {
            Variant own = trails.get(n).variant();
            double key = own.key(PRICE).numbers()[0];
            double rate = own.value("discount_rate").numbers()[0];
            answer(
                    trails.get(n),
                    PRICE,
                    n < 9
                            ? key / (1 + rate)
                            : n < 15 ? key * 2 : n < 19 ? 12_345 : key * (3 + 6 * chance.nextDouble()));
        }
        assertThat(UnnamedSlips.among(
                        Variant.of(BANK, 0),
                        PRICE,
                        trails.stream().flatMap(trail -> trail.misses(PRICE)).toList(),
                        trails.size()))
                .extracting(
                        slip -> slip.label().in(Lang.EN).replaceAll("\\+ .*", "+"),
                        slip -> slip.students().size())
                .containsExactly(
                        tuple("answered their key ÷ (1 +", 9),
                        tuple("answered 2 times their key", 6),
                        tuple("answered " + new Quantity(12_345, Unit.VND, 0).in(Lang.EN), 4));
    }

    @ParameterizedTest
    @ValueSource(ints = {30, 300})
    void flagsCopiedKeysButNeitherNoiseNorAMisreadGiven(int size) {
        List<Trail> trails = classOf(size);
        Random chance = new Random(2);
        for (int n = 2; n < size; n++) {
            Variant own = trails.get(n).variant();
            Map<String, Value> misread = Map.of(
                    "first_dividend", Value.of(own.value("first_dividend").numbers()[0] + 100));
            solve(
                    trails.get(n),
                    n % 2 == 0
                            ? step -> own.key(step, misread).numbers()
                            : step -> Arrays.stream(own.key(step).numbers())
                                    .map(key -> key * (0.5 + chance.nextDouble()))
                                    .toArray());
        }
        solve(trails.get(0), step -> trails.get(1).variant().key(step).numbers());
        assertThat(new Lookalikes(BANK, trails).flags())
                .extracting(
                        flag -> flag.student().id(), flag -> flag.classmate().id())
                .containsExactly(tuple(0L, 1L));
    }

    @Test
    void oneMatchingAnswerIsNotEnough() {
        List<Trail> trails = classOf(30);
        answer(trails.get(0), PRICE, trails.get(1).variant().key(PRICE).numbers());
        assertThat(new Lookalikes(BANK, trails).flags()).isEmpty();
    }

    /** Through the marker, which tells follow-through from what is merely wrong. */
    private static void solve(Trail trail, Function<Step, double[]> values) {
        MarkSheet sheet = MarkSheet.blank(trail.variant(), new Scoring(0, 0, 1));
        for (Step step : BANK.steps()) {
            if (step instanceof Step.Numeric numeric) {
                double[] given = values.apply(step);
                sheet = sheet.answer(
                        step.id(),
                        Arrays.stream(given)
                                .mapToObj(value -> new Quantity(value, numeric.unit(), numeric.decimals()).in(Lang.EN))
                                .toList());
                if (sheet.step(step.id()).last().orElseThrow().mark().verdict() == Verdict.INCORRECT) {
                    answer(trail, step, given);
                }
            }
        }
    }

    private static List<Trail> classOf(int size) {
        return IntStream.range(0, size)
                .mapToObj(n -> new Trail(
                        new Student(n, "Student " + n, "", "", "", "", false),
                        Variant.of(BANK, n + 1),
                        new HashMap<>(),
                        Map.of()))
                .toList();
    }

    private static void answer(Trail trail, Step step, double... values) {
        trail.answers()
                .put(
                        step.id(),
                        List.of(new Trail.Answer(
                                Verdict.INCORRECT,
                                null,
                                Arrays.stream(values).boxed().toList())));
    }
}
