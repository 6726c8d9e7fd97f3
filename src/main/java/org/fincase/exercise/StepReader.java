package org.fincase.exercise;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import org.fincase.formula.Formula;
import org.fincase.text.Unit;

/** Reads a step of any kind. */
final class StepReader {
    static final int MOST_HINTS = 10;
    static final int MOST_MISTAKES = 30;
    static final int MOST_METHODS = 10;
    static final int MOST_OPTIONS = 60;
    static final int MOST_ROW = 40;
    static final int MOST_MARKS = 100;

    private static final List<String> KINDS = List.of("number", "choice", "choices", "sort", "reflection");

    /** The marker's own, which a gradebook must be able to tell from an author's. */
    private static final List<String> BUILT_IN_MISTAKES = List.of("sign", "scale", "published-answer");

    private StepReader() {}

    static Step step(Entry entry) {
        Shape shape = Shape.valueOf(entry.get("kind").oneOf(KINDS).toUpperCase(Locale.ROOT));
        if (shape == Shape.NUMBER
                && (entry.get("options").isWritten() || entry.get("items").isWritten())) {
            entry.get("kind").fault("exercise.read.kind-missing");
            return new Step.Reflection(prompt(entry));
        }
        Step.Prompt prompt = prompt(entry.shaped(shape));
        return switch (shape) {
            case NUMBER -> numeric(prompt, entry);
            case CHOICE, CHOICES -> choice(prompt, entry, shape == Shape.CHOICES);
            case SORT -> sort(prompt, entry);
            default -> new Step.Reflection(prompt);
        };
    }

    private static Step.Prompt prompt(Entry entry) {
        String id = entry.get("id").claim(entry.get("id").required().word());
        double marks = entry.get("marks").number(1).doubleValue();
        if (marks <= 0 || marks > MOST_MARKS) {
            entry.get("marks").fault("exercise.read.marks", MOST_MARKS);
        }
        return new Step.Prompt(
                id,
                entry.get("title").text(spelledOut(id)),
                entry.get("section").text(),
                entry.get("intro").text(),
                entry.get("ask").requiredText(),
                marks,
                entry.get("hints").texts(MOST_HINTS),
                entry.get("explain").text());
    }

    private static Step numeric(Step.Prompt prompt, Entry entry) {
        Display written = GivenReader.display(entry, prompt.title(), Unit.NUMBER);
        Unit unit = written.unit();
        int decimals = written.decimals().orElse(unit.usualDecimals());
        Display display = new Display(
                prompt.title(), written.symbol(), unit, OptionalInt.of(decimals), written.cells(), Map.of());
        List<String> ids = new ArrayList<>();
        return new Step.Numeric(
                prompt,
                entry.get("formula").formula(),
                display,
                tolerance(entry.get("tolerance"), unit, decimals),
                entry.get("accept").list(MOST_METHODS).stream()
                        .map(Entry::formula)
                        .toList(),
                entry.get("mistakes").list(MOST_MISTAKES).stream()
                        .map(one -> mistake(one, ids))
                        .toList());
    }

    private static Mistake mistake(Entry entry, List<String> ids) {
        String id = entry.shaped(Shape.MISTAKE).get("id").id(ids);
        if (BUILT_IN_MISTAKES.contains(id)) {
            entry.get("id").fault("exercise.read.built-in-mistake", id);
        }
        return new Mistake(
                id,
                entry.get("label").text(spelledOut(id)),
                entry.get("formula").formula(),
                entry.get("say").requiredText());
    }

    private static Tolerance tolerance(Entry entry, Unit unit, int decimals) {
        if (!entry.isWritten()) {
            return Tolerance.usual(unit, decimals);
        }
        if (!entry.isMap()
                || entry.shaped(Shape.TOLERANCE).map(Integer.MAX_VALUE).size() != 1) {
            if (entry.isMap() || !entry.word().equals("exact")) {
                entry.fault("exercise.read.one-of", "exact; {relative: 0.5%}; {absolute: 0.05}");
            }
            return new Tolerance(Tolerance.Rule.EXACT, 0, unit, decimals);
        }
        boolean relative = entry.get("relative").isWritten();
        Entry amount = entry.get(relative ? "relative" : "absolute").required();
        double value = amount.number(0).doubleValue();
        if (value <= 0) {
            amount.fault("exercise.read.not-positive");
        } else if (relative && value >= 1) {
            amount.fault("exercise.read.tolerance-wide");
        }
        return new Tolerance(relative ? Tolerance.Rule.RELATIVE : Tolerance.Rule.ABSOLUTE, value, unit, decimals);
    }

    private static Step choice(Step.Prompt prompt, Entry entry, boolean several) {
        List<String> ids = new ArrayList<>();
        Entry listed = entry.get("options");
        List<Step.Option> options =
                listed.list(MOST_OPTIONS).stream().map(one -> option(one, ids)).toList();
        Formula formula = !several && entry.get("formula").isWritten()
                ? entry.get("formula").formula()
                : null;
        Step.Dealing dealing = dealing(entry, 2, options.size());
        long right = options.stream().filter(Step.Option::alwaysRight).count();
        boolean conditional = options.stream().anyMatch(option -> option.condition() != null);
        boolean pooled = dealing.show() < options.size();
        if (options.size() < 2) {
            listed.fault("exercise.read.at-least", 2);
        } else if (formula != null && (right > 0 || conditional)) {
            entry.get("formula").fault("exercise.read.formula-and-right");
        } else if (pooled && (formula != null || conditional)) {
            entry.get("show").fault("exercise.read.show-needs-plain");
        } else if (formula == null && !conditional && right == 0) {
            listed.fault("exercise.value.none-right");
        } else if (!several && !pooled && right > 1) {
            listed.fault("exercise.read.many-right");
        } else if (pooled && options.size() - right < (several ? 1 : dealing.show() - 1)) {
            entry.get("show").fault("exercise.read.too-few-wrong", several ? 1 : dealing.show() - 1);
        }
        return new Step.Choice(prompt, several, options, formula, dealing);
    }

    private static Step.Option option(Entry entry, List<String> ids) {
        String id = entry.shaped(Shape.OPTION).get("id").id(ids);
        Entry right = entry.get("right");
        boolean plain = List.of("", "true", "false").contains(right.word().toLowerCase(Locale.ROOT));
        return new Step.Option(
                id,
                entry.get("text").requiredText(),
                plain && right.flag(false),
                plain ? null : right.formula(),
                entry.get("why").text());
    }

    private static Step sort(Step.Prompt prompt, Entry entry) {
        List<String> groupIds = new ArrayList<>();
        List<Step.Group> groups = entry.get("groups").list(MOST_OPTIONS).stream()
                .map(one -> new Step.Group(
                        one.shaped(Shape.GROUP).get("id").id(groupIds),
                        one.get("text").requiredText()))
                .toList();
        if (groups.size() < 2) {
            entry.get("groups").fault("exercise.read.at-least", 2);
        }
        List<String> ids = new ArrayList<>();
        List<Step.Item> items = entry.get("items").list(MOST_OPTIONS).stream()
                .map(one -> new Step.Item(
                        one.shaped(Shape.ITEM).get("id").id(ids),
                        one.get("text").requiredText(),
                        groups.isEmpty() ? "" : one.get("group").required().oneOf(groupIds),
                        one.get("why").text()))
                .toList();
        if (items.size() < 2) {
            entry.get("items").fault("exercise.read.at-least", 2);
        }
        return new Step.Sort(prompt, groups, items, dealing(entry, 2, items.size()));
    }

    private static Step.Dealing dealing(Entry entry, int least, int pool) {
        return new Step.Dealing(
                entry.get("show").whole(least, Math.max(least, pool)).orElse(pool),
                entry.get("shuffle").flag(true));
    }

    private static String spelledOut(String id) {
        return id.replaceAll("[_-]", " ");
    }
}
