package org.fincase.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.fincase.exercise.Step;
import org.fincase.exercise.Variant;
import org.fincase.formula.Value;
import org.fincase.marking.AnswerKey;
import org.fincase.marking.MarkSheet;
import org.fincase.marking.Scoring;
import org.fincase.marking.Verdict;
import org.fincase.text.Lang;
import org.fincase.text.Quantity;

/**
 * What one simulated student will answer, step by step. Every third answer is wrong: one of the author's mistakes, or a
 * number that is merely off. They mostly try again, and sometimes go on and carry the slip into later steps.
 */
final class Script {
    private static final int MOST_DEALS = 200;

    /**
     * @param cells as the server keeps them
     * @param sent as a browser sends them: an option is its place
     */
    record Answer(String stepId, List<String> cells, List<String> sent, Verdict verdict) {}

    private final Variant variant;
    private final Lang lang;
    private final Random chance;
    private final List<Answer> answers = new ArrayList<>();
    private final Map<String, Value> slips = new HashMap<>();
    private final int firstWrong;
    private MarkSheet sheet;

    private Script(Variant variant, Lang lang, Random chance) {
        this.variant = variant;
        this.lang = lang;
        this.chance = chance;
        this.firstWrong = chance.nextInt(3);
        this.sheet = MarkSheet.blank(variant, new Scoring(0, 0, 1));
    }

    /** The whole exercise, in at least this many answers. */
    static List<Answer> of(Variant variant, Lang lang, int fewest) {
        Random chance = new Random(variant.number());
        return Stream.generate(() -> new Script(variant, lang, chance).work())
                .limit(MOST_DEALS)
                .filter(answers -> answers.size() >= fewest)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(variant.exercise() + " has no room for " + fewest));
    }

    private List<Answer> work() {
        for (Step step : variant.exercise().steps()) {
            if (step instanceof Step.Numeric numeric) {
                workNumber(numeric);
            } else if (step instanceof Step.Choice choice) {
                choose(choice);
            } else if (step instanceof Step.Sort) {
                give(step, AnswerKey.cells(variant, step.id(), lang));
            }
        }
        return List.copyOf(answers);
    }

    private void workNumber(Step.Numeric step) {
        if (isDueToSlip()) {
            double[] wrong = wrongNumbers(step);
            give(step, typed(step, wrong));
            if (chance.nextInt(5) == 0) {
                slips.put(step.id(), wrong.length == 1 ? Value.of(wrong[0]) : Value.row(wrong));
                return;
            }
        }
        List<String> own = typed(step, variant.key(step, slips).numbers());
        Verdict verdict = give(step, earnsCredit(step, own) ? own : AnswerKey.cells(variant, step.id(), lang));
        assertThat(verdict.earnsCredit()).isTrue();
    }

    private double[] wrongNumbers(Step.Numeric step) {
        double[] key = variant.key(step).numbers();
        if (!step.mistakes().isEmpty() && chance.nextBoolean()) {
            var mistake = step.mistakes().get(chance.nextInt(step.mistakes().size()));
            double[] mistaken = variant.evaluate(mistake.formula(), Map.of()).numbers();
            if (mistaken.length == key.length && !earnsCredit(step, typed(step, mistaken))) {
                return mistaken;
            }
        }
        double factor = 1.1 + chance.nextDouble() / 2;
        double offset = 5 * Math.pow(10, -step.decimals()) / step.unit().shownFactor();
        return Arrays.stream(key)
                .map(value -> value * factor + Math.copySign(offset, value))
                .toArray();
    }

    /** Which single option is right can follow from the student's own slips. */
    private void choose(Step.Choice step) {
        boolean right = !isDueToSlip();
        List<String> key = AnswerKey.cells(variant, step.id(), lang);
        Stream<List<String>> others = ids(step).stream().map(List::of);
        give(
                step,
                Stream.concat(Stream.of(key), others)
                        .filter(cells -> earnsCredit(step, cells) == right)
                        .findFirst()
                        .orElseThrow());
    }

    private boolean isDueToSlip() {
        return answers.size() % 3 == firstWrong;
    }

    private boolean earnsCredit(Step step, List<String> cells) {
        return verdict(sheet.answer(step.id(), cells), step).earnsCredit();
    }

    private Verdict give(Step step, List<String> cells) {
        sheet = sheet.answer(step.id(), cells);
        Answer answer = new Answer(step.id(), cells, cells, verdict(sheet, step));
        if (step instanceof Step.Choice choice) {
            List<String> ids = ids(choice);
            List<String> places =
                    cells.stream().map(id -> String.valueOf(ids.indexOf(id))).toList();
            answer = new Answer(step.id(), cells, places, answer.verdict());
        }
        answers.add(answer);
        return answer.verdict();
    }

    private List<String> ids(Step.Choice step) {
        return variant.options(step).stream().map(Step.Option::id).toList();
    }

    /** Bare digits, as most students type them. */
    private List<String> typed(Step.Numeric step, double[] values) {
        return Arrays.stream(values)
                .mapToObj(value -> new Quantity(value, step.unit(), step.decimals()).digits(lang))
                .toList();
    }

    private static Verdict verdict(MarkSheet sheet, Step step) {
        return sheet.step(step.id()).last().orElseThrow().mark().verdict();
    }
}
