package org.fincase.exercise;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.fincase.formula.Formula;
import org.fincase.text.Text;
import org.fincase.text.Unit;
import org.jspecify.annotations.Nullable;

/**
 * A chart as its author describes it. {@link Variant#plot} works it out, and {@link Exercise#stepsBehind(Chart)} says
 * which steps it would give away.
 *
 * @param after the id of the step that it stands under
 */
public record Chart(
        String id,
        String after,
        List<String> needs,
        Text title,
        Text note,
        Axis x,
        Positions positions,
        Axis y,
        List<Series> series) {
    public record Axis(Text label, Unit unit) {}

    /** Where along x the points stand, unless a series has positions of its own. */
    public sealed interface Positions {}

    public record Categories(List<Text> names) implements Positions {}

    public record Listed(Formula values) implements Positions {}

    public record Sweep(String name, Formula from, Formula to, int points) implements Positions {}

    /** No positions but those of each series. */
    public record Free() implements Positions {}

    /**
     * One line, set of bars or cloud of points.
     *
     * @param y one formula for all points, or one for each
     * @param with formulas that replace givens
     */
    public record Series(
            Text label,
            Plot.Type type,
            @Nullable Formula x,
            List<Formula> y,
            Map<String, Formula> with,
            boolean stack) {}

    List<Formula> formulas() {
        List<Formula> formulas = new ArrayList<>();
        if (positions instanceof Listed listed) {
            formulas.add(listed.values());
        } else if (positions instanceof Sweep sweep) {
            formulas.addAll(List.of(sweep.from(), sweep.to()));
        }
        for (Series one : series) {
            if (one.x() != null) {
                formulas.add(one.x());
            }
            formulas.addAll(one.y());
            formulas.addAll(one.with().values());
        }
        return formulas;
    }
}
