package org.fincase.marking;

import java.util.ArrayList;
import java.util.List;
import org.fincase.exercise.Step;
import org.fincase.exercise.Variant;
import org.fincase.text.Lang;
import org.fincase.text.Text;

/**
 * How one step is solved with one variant's numbers, in one language. Words are Markdown. It shows the keys of the
 * steps that this one builds on.
 *
 * @param terms the givens, columns and earlier results that go into it
 * @param calculations the workings that it uses, in order, and last the step's own; none but for numbers and rows
 * @param reasons each dealt option or item of a choice or a sorting
 * @param answer the key in words; empty for a sorting and a reflection
 * @param explain the author's explanation, or empty
 */
public record WorkedSolution(
        List<Term> terms, List<Calculation> calculations, List<Reason> reasons, String answer, String explain) {

    /** A figure that goes in. The TeX is its symbol and value, such as {@code r = 20\%}. */
    public record Term(String label, String tex) {}

    /**
     * One formula, worked out.
     *
     * @param lines TeX, each to be displayed on its own line: symbols, then numbers, then the result
     * @param excel a formula that gives it, in the reader's convention, with a name in place of a long list; empty for
     *     a figure that is only looked up, and for a long list
     */
    public record Calculation(String label, List<String> lines, String excel) {}

    /**
     * An option or an item, with the author's reason.
     *
     * @param right whether an option is to be taken; true for every item
     * @param group the group that an item belongs in; empty for an option
     * @param why may be empty
     */
    public record Reason(String text, boolean right, String group, String why) {}

    public static WorkedSolution of(Variant variant, String stepId, Lang lang) {
        Step step = variant.exercise().step(stepId);
        Ingredients ingredients =
                Ingredients.of(variant.exercise(), step, formula -> Simplified.branchesTaken(formula, variant));
        Typesetting typesetting = new Typesetting(variant, lang);
        List<Term> terms = new ArrayList<>(
                ingredients.inputs().stream().map(typesetting::term).toList());
        List<Calculation> calculations = new ArrayList<>();
        if (step instanceof Step.Numeric numeric) {
            ingredients.workings().forEach(one -> calculations.add(typesetting.calculation(one.name(), one.formula())));
            calculations.add(typesetting.calculation(stepId, numeric.formula()));
        } else {
            ingredients.workings().forEach(one -> terms.add(typesetting.term(one.name())));
        }
        boolean hasAnswer = step instanceof Step.Numeric || step instanceof Step.Choice;
        return new WorkedSolution(
                List.copyOf(terms),
                List.copyOf(calculations),
                reasons(variant, step, lang),
                hasAnswer ? variant.show(stepId).in(lang) : "",
                variant.fill(step.explain()).in(lang));
    }

    private static List<Reason> reasons(Variant variant, Step step, Lang lang) {
        List<Reason> reasons = new ArrayList<>();
        if (step instanceof Step.Choice choice) {
            List<String> key = AnswerKey.words(variant.key(step));
            for (Step.Option option : variant.options(choice)) {
                boolean right = key.contains(option.id());
                // The reason of an option that is right only in some variants is written for the others.
                Text why = right && !option.alwaysRight() ? Text.EMPTY : option.why();
                reasons.add(new Reason(words(variant, option.text(), lang), right, "", words(variant, why, lang)));
            }
        } else if (step instanceof Step.Sort sort) {
            for (Step.Group group : sort.groups()) {
                String name = words(variant, group.text(), lang);
                for (Step.Item item : variant.items(sort)) {
                    if (item.group().equals(group.id())) {
                        String text = words(variant, item.text(), lang);
                        reasons.add(new Reason(text, true, name, words(variant, item.why(), lang)));
                    }
                }
            }
        }
        return List.copyOf(reasons);
    }

    private static String words(Variant variant, Text text, Lang lang) {
        return variant.fill(text).in(lang);
    }
}
