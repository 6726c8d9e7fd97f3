package org.fincase.exercise;

import java.util.List;
import java.util.stream.Stream;
import org.fincase.formula.Formula;
import org.fincase.text.Text;
import org.fincase.text.Unit;
import org.jspecify.annotations.Nullable;

/** One question of an exercise. Pass its texts through {@link Variant#fill} before showing them. */
public sealed interface Step {
    /** What every kind of step has. The title is never empty, since it falls back on the id; other texts may be. */
    record Prompt(
            String id, Text title, Text section, Text intro, Text ask, double marks, List<Text> hints, Text explain) {}

    /** A number, or a row of numbers if its key is a list. */
    record Numeric(
            Prompt prompt,
            Formula formula,
            Display display,
            Tolerance tolerance,
            List<Formula> accept,
            List<Mistake> mistakes)
            implements Step {
        public Unit unit() {
            return tolerance.unit();
        }

        public int decimals() {
            return tolerance.decimals();
        }

        @Override
        public List<Formula> keyFormulas() {
            return List.of(formula);
        }
    }

    /** One option, or {@code several}. The {@code formula}, where there is one, gives the right option's id. */
    record Choice(
            Prompt prompt,
            boolean several,
            List<Option> options,
            @Nullable Formula formula,
            Dealing dealing) implements Step {
        @Override
        public List<Formula> keyFormulas() {
            return formula != null
                    ? List.of(formula)
                    : options.stream()
                            .flatMap(option -> Stream.ofNullable(option.condition()))
                            .toList();
        }
    }

    record Sort(Prompt prompt, List<Group> groups, List<Item> items, Dealing dealing) implements Step {}

    /** A short written answer that the lecturer marks. */
    record Reflection(Prompt prompt) implements Step {}

    /** Right always, or while its condition holds. Ask {@link Variant#key} which options are right. */
    record Option(
            String id,
            Text text,
            boolean alwaysRight,
            @Nullable Formula condition,
            Text why) {}

    record Group(String id, Text text) {}

    record Item(String id, Text text, String group, Text why) {}

    /** How many options or items each variant shows, and whether in an order of its own. */
    record Dealing(int show, boolean shuffle) {}

    Prompt prompt();

    /** The formulas that decide the key; none where it is fixed. */
    default List<Formula> keyFormulas() {
        return List.of();
    }

    default String id() {
        return prompt().id();
    }

    default Text title() {
        return prompt().title();
    }

    default Text section() {
        return prompt().section();
    }

    default Text intro() {
        return prompt().intro();
    }

    default Text ask() {
        return prompt().ask();
    }

    default double marks() {
        return prompt().marks();
    }

    default List<Text> hints() {
        return prompt().hints();
    }

    default Text explain() {
        return prompt().explain();
    }
}
