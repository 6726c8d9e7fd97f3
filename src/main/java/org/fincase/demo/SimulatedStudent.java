package org.fincase.demo;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.fincase.account.Person;
import org.fincase.attempt.Answering;
import org.fincase.attempt.Work;
import org.fincase.exercise.Mistake;
import org.fincase.exercise.Step;
import org.fincase.exercise.Variant;
import org.fincase.formula.Value;
import org.fincase.marking.AnswerKey;
import org.fincase.text.Lang;
import org.fincase.text.Message;
import org.fincase.text.Quantity;

/** Works an exercise as a student of some ability might: slips, hints, retries, and errors carried forward. */
final class SimulatedStudent {
    private static final int REFLECTIONS = 4;

    private final Person person;
    private final double ability;
    private final Lang lang;
    private final Answering answering;
    private final DemoClock clock;

    private final SplittableRandom chance;

    /** The ability is the chance of being right at a step of middling difficulty. */
    SimulatedStudent(
            Person person, double ability, Lang lang, Answering answering, DemoClock clock, SplittableRandom chance) {
        this.person = person;
        this.ability = ability;
        this.lang = lang;
        this.answering = answering;
        this.clock = clock;
        this.chance = chance;
    }

    Person person() {
        return person;
    }

    double ability() {
        return ability;
    }

    /** Answers this share of the steps. */
    Work work(Work start, double share) {
        Work work = start;
        Map<String, Value> carried = new HashMap<>();
        for (Step step :
                work.steps().subList(0, (int) Math.round(share * work.steps().size()))) {
            if (step instanceof Step.Reflection) {
                work = answer(
                        work,
                        step,
                        List.of(Message.of("demo.reflection." + chance.nextInt(REFLECTIONS))
                                .in(lang)));
            } else {
                work = solve(work, step, carried);
            }
        }
        return work;
    }

    /** Types another variant's keys into every number. */
    Work copy(Work start, Variant source) {
        Work work = start;
        for (Step step : work.steps()) {
            work = step instanceof Step.Numeric ? answer(work, step, AnswerKey.cells(source, step.id(), lang)) : work;
        }
        return work;
    }

    private Work solve(Work start, Step step, Map<String, Value> carried) {
        Work work = start;
        Variant variant = work.variant();
        Value sound = variant.key(step, carried);
        // The same steps are hard for the whole class.
        double odds = Math.pow(ability, 0.25 + Math.floorMod(step.id().hashCode(), 5) * 0.45);
        while (true) {
            boolean right = chance.nextDouble() < odds;
            Value given = right ? sound : slip(variant, step, sound, carried);
            work = answer(work, step, cells(step, given));
            if (right || work.conditions().savesAsTyped(step) || !work.canAnswer(step) || chance.nextDouble() > 0.75) {
                if (step instanceof Step.Numeric && !given.equals(variant.key(step))) {
                    carried.put(step.id(), given);
                }
                return work;
            }
            if (work.canTakeHint(step) && chance.nextBoolean()) {
                work = answering.hint(person, work, step.id());
                odds = Math.sqrt(odds);
            }
        }
    }

    private Value slip(Variant variant, Step step, Value sound, Map<String, Value> carried) {
        if (step instanceof Step.Choice choice) {
            List<Step.Option> options = variant.options(choice);
            return new Value.Str(options.get(chance.nextInt(options.size())).id());
        }
        if (step instanceof Step.Sort sort) {
            List<Value> groups = new ArrayList<>(sound.cells());
            groups.set(
                    chance.nextInt(groups.size()),
                    new Value.Str(sort.groups()
                            .get(chance.nextInt(sort.groups().size()))
                            .id()));
            return Value.row(groups);
        }
        List<Mistake> foreseen = ((Step.Numeric) step).mistakes();
        double kind = chance.nextDouble();
        if (kind < 0.65 && !foreseen.isEmpty()) {
            int commonest = (int) (foreseen.size() * Math.pow(chance.nextDouble(), 3));
            return variant.evaluate(foreseen.get(commonest).formula(), carried);
        }
        // Most of the rest share a slip that the author has not named.
        double factor = kind < 0.92 ? 1.15 : chance.nextDouble(0.6, 0.95);
        double[] values =
                Arrays.stream(numbers(sound)).map(value -> value * factor).toArray();
        return values.length == 1 ? Value.of(values[0]) : Value.row(values);
    }

    private List<String> cells(Step step, Value value) {
        if (step instanceof Step.Numeric numeric) {
            return Arrays.stream(numbers(value))
                    .mapToObj(number -> new Quantity(number, numeric.unit(), numeric.decimals()).digits(lang))
                    .toList();
        }
        return value.cells().stream()
                .map(cell -> cell instanceof Value.Str word ? word.value() : "")
                .toList();
    }

    private static double[] numbers(Value value) {
        return value.cells().stream()
                .mapToDouble(cell -> cell instanceof Value.Num number ? number.value() : 0)
                .toArray();
    }

    private Work answer(Work work, Step step, List<String> cells) {
        clock.pass(Duration.ofSeconds(chance.nextInt(40, 150)));
        return answering.answer(person, work, step.id(), cells);
    }
}
