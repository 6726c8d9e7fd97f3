package org.fincase.course;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.fincase.exercise.Exercise;
import org.fincase.exercise.Library;
import org.fincase.exercise.Step;
import org.fincase.exercise.Variant;
import org.fincase.formula.Value;
import org.fincase.text.Lang;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Over all bundled exercises, an option's length and place say next to nothing about whether it is right. */
class GuessingTest {
    private static final int VARIANTS = 60;
    private static final double NEAR_CHANCE = 0.1;
    private static final List<Question> QUESTIONS = deal();

    enum Habit {
        LONGEST,
        SHORTEST,
        FIRST,
        LAST;

        Shown pick(List<Shown> options) {
            Comparator<Shown> byLength = Comparator.comparingInt(Shown::length);
            return switch (this) {
                case LONGEST -> Collections.max(options, byLength);
                case SHORTEST -> Collections.min(options, byLength);
                case FIRST -> options.get(0);
                case LAST -> options.get(options.size() - 1);
            };
        }
    }

    record Shown(int length, boolean right) {}

    private record Question(Step.Choice step, Lang lang, List<Shown> options) {
        double chance() {
            return (double) options.stream().filter(Shown::right).count() / options.size();
        }
    }

    @ParameterizedTest
    @EnumSource
    void aHabitDoesNotAnswerConceptQuestions(Habit habit) {
        doesAboutAsWellAsChance(
                habit, step -> !step.several() && step.keyFormulas().isEmpty());
    }

    @ParameterizedTest
    @EnumSource
    void aHabitDoesNotMakeDecisions(Habit habit) {
        doesAboutAsWellAsChance(
                habit, step -> !step.several() && !step.keyFormulas().isEmpty());
    }

    @ParameterizedTest
    @EnumSource
    void aHabitDoesNotFindOneOfSeveralRightOptions(Habit habit) {
        doesAboutAsWellAsChance(habit, Step.Choice::several);
    }

    private static void doesAboutAsWellAsChance(Habit habit, Predicate<Step.Choice> kind) {
        for (Lang lang : Lang.values()) {
            List<Question> asked = QUESTIONS.stream()
                    .filter(question -> question.lang() == lang && kind.test(question.step()))
                    .toList();
            double chance =
                    asked.stream().mapToDouble(Question::chance).average().orElseThrow();
            long hits = asked.stream()
                    .filter(question -> habit.pick(question.options()).right())
                    .count();
            assertThat((double) hits / asked.size()).as("%s in %s", habit, lang).isCloseTo(chance, within(NEAR_CHANCE));
        }
    }

    private static List<Question> deal() {
        List<Question> questions = new ArrayList<>();
        for (Exercise exercise : Library.bundled().all()) {
            for (int number = 1; number <= VARIANTS; number++) {
                Variant variant = Variant.of(exercise, number);
                for (Step step : exercise.steps()) {
                    if (step instanceof Step.Choice choice) {
                        for (Lang lang : Lang.values()) {
                            questions.add(new Question(choice, lang, shown(variant, choice, lang)));
                        }
                    }
                }
            }
        }
        return questions;
    }

    private static List<Shown> shown(Variant variant, Step.Choice step, Lang lang) {
        List<Value> right = variant.key(step).cells();
        return variant.options(step).stream()
                .map(option -> new Shown(
                        variant.fill(option.text()).in(lang).length(), right.contains(new Value.Str(option.id()))))
                .toList();
    }
}
