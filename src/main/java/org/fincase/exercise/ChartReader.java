package org.fincase.exercise;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.fincase.formula.Formula;
import org.fincase.text.Message;
import org.fincase.text.Unit;

/** Reads a chart. */
final class ChartReader {
    static final int MOST_SERIES = 12;
    static final int MOST_POINTS = 200;

    private static final int USUAL_POINTS = 21;
    private static final List<String> TYPES = List.of("line", "bar", "scatter");

    private ChartReader() {}

    static Chart chart(Entry entry, List<String> ids, List<String> steps, List<String> givens) {
        String id = entry.shaped(Shape.CHART).get("id").id(ids);
        Entry x = entry.get("x").shaped(Shape.X);
        Chart.Positions positions = positions(x);
        List<Chart.Series> series = entry.get("series").required().list(MOST_SERIES).stream()
                .map(one -> series(one, positions, givens))
                .toList();
        if (series.isEmpty()) {
            entry.get("series").fault("exercise.read.at-least", 1);
        }
        return new Chart(
                id,
                entry.get("after").required().oneOf(steps),
                entry.get("needs").list(steps.size()).stream()
                        .map(step -> step.oneOf(steps))
                        .toList(),
                entry.get("title").requiredText(),
                entry.get("note").text(),
                axis(x),
                positions,
                axis(entry.get("y").shaped(Shape.Y)),
                series);
    }

    private static Chart.Axis axis(Entry entry) {
        return new Chart.Axis(entry.get("label").text(), GivenReader.unit(entry, Unit.NUMBER));
    }

    private static Chart.Positions positions(Entry x) {
        if (Stream.of("categories", "values", "sweep")
                        .filter(way -> x.get(way).isWritten())
                        .count()
                > 1) {
            x.fault("exercise.read.one-of", "categories; values; sweep");
        }
        if (x.get("categories").isWritten()) {
            return new Chart.Categories(x.get("categories").texts(MOST_POINTS));
        }
        if (x.get("values").isWritten()) {
            return new Chart.Listed(x.get("values").formula());
        }
        if (x.get("sweep").isWritten()) {
            return new Chart.Sweep(
                    x.get("sweep").word(),
                    x.get("from").formula(),
                    x.get("to").formula(),
                    x.get("points").whole(2, MOST_POINTS).orElse(USUAL_POINTS));
        }
        return new Chart.Free();
    }

    private static Chart.Series series(Entry entry, Chart.Positions positions, List<String> givens) {
        Entry x = entry.shaped(Shape.SERIES).get("x");
        Entry y = entry.get("y");
        Map<String, Formula> with = new LinkedHashMap<>();
        entry.get("with").map(ExerciseReader.MOST_GIVENS).forEach((name, formula) -> {
            if (!givens.contains(name)) {
                formula.fault(Nearest.suggest(Message.of("exercise.read.not-given", name), name, givens));
            }
            with.put(name, formula.formula());
        });
        if (x.isWritten() && positions instanceof Chart.Categories) {
            x.fault("exercise.read.x-with-categories");
        }
        return new Chart.Series(
                entry.get("label").text(),
                Plot.Type.valueOf(entry.get("type").oneOf(TYPES).toUpperCase(Locale.ROOT)),
                x.isWritten() || positions instanceof Chart.Free ? x.formula() : null,
                y.isList() ? y.list(MOST_POINTS).stream().map(Entry::formula).toList() : List.of(y.formula()),
                Map.copyOf(with),
                entry.get("stack").flag(false));
    }
}
