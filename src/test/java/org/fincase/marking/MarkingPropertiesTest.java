package org.fincase.marking;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.fincase.exercise.Mistake;
import org.fincase.exercise.Step;
import org.fincase.exercise.Variant;
import org.fincase.formula.Value;
import org.fincase.text.Lang;
import org.fincase.text.Quantity;
import org.fincase.text.Unit;

/** What must hold in every bundled exercise. */
class MarkingPropertiesTest {
    private final List<String> faults = new ArrayList<>();

    @Example
    void theKeyAsPrintedIsCorrectInEitherLanguage() {
        for (Variant variant : Bundled.VARIANTS) {
            for (Step step : Bundled.automatic(variant)) {
                for (Lang lang : Lang.values()) {
                    List<String> cells = AnswerKey.cells(variant, step.id(), lang);
                    MarkSheet sheet = MarkSheet.blank(variant, Scoring.FREE).answer(step.id(), cells);
                    expect(sheet.step(step.id()).isCorrect(), sheet, step, "printed");
                }
            }
        }
        assertThat(faults).isEmpty();
    }

    @Example
    void aSolutionRoundedAtEveryStepIsCorrect() {
        for (Variant variant : Bundled.VARIANTS) {
            MarkSheet sheet = work(variant, Map.of());
            for (Step step : Bundled.automatic(variant)) {
                expect(sheet.step(step.id()).isCorrect(), sheet, step, "rounded");
            }
        }
        assertThat(faults).isEmpty();
    }

    @Example
    void onePlausibleSlipCostsExactlyThatStep() {

        int slips = 0;
        for (Variant variant : Bundled.VARIANTS) {
            for (Step slipped : Bundled.automatic(variant)) {
                if (slipped instanceof Step.Numeric numeric) {
                    Random chance = new Random(Bundled.name(variant, slipped).hashCode());
                    double factor = chance.nextBoolean() ? chance.nextDouble(0.5, 0.9) : chance.nextDouble(1.1, 2);
                    double[] wrong = Arrays.stream(variant.key(slipped).numbers())
                            .map(key -> key * factor)
                            .toArray();
                    MarkSheet sheet = work(variant, Map.of(slipped.id(), rounded(numeric, wrong)));
                    slips += sheet.step(slipped.id()).isRight() ? 0 : 1;
                    for (Step step : Bundled.automatic(variant)) {
                        StepState state = sheet.step(step.id());
                        boolean spared = step.equals(slipped) || !state.isAnswered() || state.credit() == 1;
                        expect(spared, sheet, step, "after a slip at " + slipped.id() + " by " + factor);
                    }
                }
            }
        }
        assertThat(faults).isEmpty();
        assertThat(slips).isGreaterThan(Bundled.VARIANTS.size());
    }

    @Example
    void zerosAndNoiseEarnOnlyWhereTheyAreTheKey() {

        for (Variant variant : Bundled.VARIANTS) {
            for (boolean zeros : List.of(true, false)) {
                MarkSheet sheet = MarkSheet.blank(variant, Scoring.FREE);
                for (Step step : Bundled.automatic(variant)) {
                    if (step instanceof Step.Numeric numeric) {
                        double[] key = variant.key(step).numbers();
                        Random chance = new Random(Bundled.name(variant, step).hashCode());
                        double[] noise = Arrays.stream(key)
                                .map(one -> zeros ? 0 : noise(one, chance))
                                .toArray();
                        List<String> cells = unambiguous(numeric, Value.row(noise));
                        sheet = sheet.answer(step.id(), cells);
                        List<CellMark> marks = sheet.step(step.id())
                                .last()
                                .orElseThrow()
                                .mark()
                                .cells();
                        for (int at = 0; at < key.length; at++) {
                            boolean lucky = numeric.tolerance()
                                    .accepts(key[at], marks.get(at).number());
                            expect(lucky || !marks.get(at).verdict().earnsCredit(), sheet, step, "guessed");
                        }
                    }
                }
            }
        }
        assertThat(faults).isEmpty();
    }

    @Example
    void everyForeseenMistakeIsNamedAndEarnsNoFullMark() {
        for (Variant variant : Bundled.VARIANTS) {
            for (Step step : Bundled.automatic(variant)) {
                if (step instanceof Step.Numeric numeric) {
                    for (Mistake mistake : numeric.mistakes()) {
                        List<String> cells = unambiguous(
                                numeric,
                                rounded(
                                        numeric,
                                        variant.evaluate(mistake.formula(), Map.of())
                                                .numbers()));
                        MarkSheet sheet = MarkSheet.blank(variant, Scoring.FREE).answer(step.id(), cells);
                        Mark mark = sheet.step(step.id()).last().orElseThrow().mark();
                        boolean named = mark.mistake() != null
                                && NamedMistake.find(variant.exercise(), step.id(), mark.mistake())
                                        .isPresent();
                        expect(named || mark.verdict() == Verdict.IMPRECISE, sheet, step, mistake.id());
                    }
                }
            }
        }
        assertThat(faults).isEmpty();
    }

    @Property(seed = "5", tries = 1500)
    void noTextMakesTheMarkerThrow(@ForAll("text") String typed, @ForAll("steps") String step) {
        MarkSheet sheet = Shop.sheet("revenue=40.000").answer(step, List.of(typed));
        assertThat(sheet.step(step).last().orElseThrow().mark().say().in(Lang.VI))
                .isNotBlank();
        assertThat(sheet.readings(step, Collections.nCopies(2, typed))).hasSizeLessThanOrEqualTo(3);
    }

    @Property(seed = "6", tries = 300)
    void aScoreNeverFallsAndNeverHoldsBothASlipAndItsCorrection(@ForAll("histories") List<String> answers) {
        MarkSheet sheet = Shop.sheet();
        for (String answer : answers) {
            MarkSheet next = Shop.then(sheet, answer);
            assertThat(next.earned()).isGreaterThanOrEqualTo(sheet.earned() - 1e-9);
            sheet = next;
        }
        boolean everyKey = answers.containsAll(List.of("cost=31000", "profit=17620", "after_tax=14096"));
        assertThat(sheet.earned() == 3).isEqualTo(everyKey);
    }

    @Provide
    Arbitrary<List<String>> histories() {
        String answers = "cost=31000 cost=30000 cost=22000 profit=17620 profit=18620 profit=26620 profit=10000"
                + " after_tax=14096 after_tax=14896 after_tax=21296 after_tax=8000 after_tax=oops";
        return Arbitraries.of(answers.split(" ", -1)).list().ofMaxSize(14);
    }

    @Provide
    Arbitrary<String> steps() {
        return Arbitraries.of("profit", "margin", "forecast", "expand", "flows");
    }

    @Provide
    Arbitrary<String> text() {
        String pieces = "=|0|7|1.000|2,5|9e99|,|;|.|(|)|{|}|[|+|-|*|/|^|%|x|:| |\t|\"|SUM(|revenue|past|đ|²|go|in";
        return Arbitraries.oneOf(
                Arbitraries.strings().ofMaxLength(30),
                Arbitraries.of(pieces.split("\\|", -1)).list().ofMaxSize(9).map(list -> String.join("", list)));
    }

    /** A student who works each step from what they wrote down before. A step that then has no answer is left blank. */
    private static MarkSheet work(Variant variant, Map<String, Value> slips) {
        MarkSheet sheet = MarkSheet.blank(variant, Scoring.FREE);
        Map<String, Value> written = new HashMap<>();
        for (Step step : Bundled.automatic(variant)) {
            Value value = slips.getOrDefault(step.id(), variant.key(step, written));
            if (value.fault().isPresent()) {
                written.put(step.id(), variant.key(step));
            } else if (step instanceof Step.Numeric numeric) {
                written.put(step.id(), rounded(numeric, value.numbers()));
                sheet = sheet.answer(step.id(), typed(numeric, value));
            } else {
                written.put(step.id(), value);
                sheet = sheet.answer(step.id(), AnswerKey.words(value));
            }
        }
        return sheet;
    }

    private static List<String> typed(Step.Numeric step, Value value) {
        return Arrays.stream(value.numbers())
                .mapToObj(one -> new Quantity(one, step.unit(), step.decimals()).in(Lang.VI))
                .toList();
    }

    private static List<String> unambiguous(Step.Numeric step, Value value) {
        String sign = step.unit() == Unit.PERCENT ? "%" : "";
        return Arrays.stream(value.numbers())
                .mapToObj(one ->
                        String.format(Locale.ROOT, "%.14e", one * step.unit().shownFactor()) + sign)
                .toList();
    }

    /** Too far from the key to be plausible, since a plausible guess is by chance right about once in a thousand. */
    private static double noise(double key, Random chance) {
        double factor = chance.nextDouble(1.2, 8) * Math.pow(10, chance.nextInt(1, 7));
        return (key == 0 ? 1 : key) * (chance.nextBoolean() ? factor : 1 / factor);
    }

    private static Value rounded(Step.Numeric step, double[] values) {
        return AnswerKey.valueOf(
                Arrays.stream(values).map(step.tolerance()::round).toArray());
    }

    private void expect(boolean holds, MarkSheet sheet, Step step, String when) {
        if (!holds) {
            String given = sheet.step(step.id())
                    .last()
                    .map(one -> one.typed() + " " + one.mark().verdict())
                    .orElse("blank");
            faults.add(Bundled.name(sheet.variant(), step) + " " + when + ": " + given + "\n");
        }
    }
}
