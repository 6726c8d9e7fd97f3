package org.fincase.exercise;

import java.util.ArrayList;
import java.util.List;
import org.fincase.formula.Formula;
import org.fincase.formula.Scope;
import org.fincase.formula.Value;

/** Works out the key of each kind of step. */
final class Keys {
    private static final Value NONE = new Value.Str("");

    private Keys() {}

    static Value of(Step step, Scope scope, Draw draw) {
        if (step instanceof Step.Numeric numeric) {
            return Values.named(numeric.formula().evaluate(scope));
        }
        if (step instanceof Step.Choice choice) {
            Formula formula = choice.formula();
            return formula != null ? named(choice, formula.evaluate(scope)) : marked(choice, scope, draw);
        }
        if (step instanceof Step.Sort sort) {
            return Values.words(draw.items(sort).stream().map(Step.Item::group).toList());
        }
        return NONE;
    }

    private static Value named(Step.Choice choice, Value result) {
        Value id = Values.named(result);
        if (id instanceof Value.Fault) {
            return id;
        }
        String written = Display.plain(id);
        for (Step.Option option : choice.options()) {
            if (option.id().equalsIgnoreCase(written)) {
                return new Value.Str(option.id());
            }
        }
        return Values.fault("exercise.value.no-option", written);
    }

    private static Value marked(Step.Choice choice, Scope scope, Draw draw) {
        List<String> right = new ArrayList<>();
        for (Step.Option option : draw.options(choice)) {
            Formula condition = option.condition();
            Value holds = condition == null ? new Value.Bool(option.alwaysRight()) : condition.evaluate(scope);
            if (holds instanceof Value.Fault) {
                return holds;
            }
            if (holds.isTrue()) {
                right.add(option.id());
            }
        }
        if (right.isEmpty()) {
            return Values.fault("exercise.value.none-right");
        }
        if (choice.several()) {
            return Values.words(right);
        }
        return right.size() == 1
                ? new Value.Str(right.get(0))
                : Values.fault("exercise.value.many-right", String.join(", ", right));
    }
}
