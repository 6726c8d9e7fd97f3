package org.fincase.exercise;

import java.util.List;
import org.fincase.text.Phrase;
import org.fincase.text.Text;
import org.fincase.text.Unit;

/**
 * A chart ready to draw. With categories, each series has one value for each of them; without, each series has its own
 * positions. A value that is not finite leaves a gap.
 *
 * @param sideways whether the categories run down the side, as in a tornado chart
 */
public record Plot(
        Phrase title, Phrase note, Axis x, Axis y, List<Phrase> categories, List<Series> series, boolean sideways) {

    public Plot {
        categories = List.copyOf(categories);
        series = List.copyOf(series);
    }

    public static Plot of(Phrase title, Axis x, Axis y, List<Phrase> categories, List<Series> series) {
        return new Plot(title, Text.EMPTY, x, y, categories, series, false);
    }

    public record Axis(Phrase label, Unit unit) {}

    public enum Type {
        LINE,
        BAR,
        SCATTER
    }

    /**
     * One line, one set of bars or one cloud of points.
     *
     * @param x positions, or empty in a chart of categories
     * @param names a name to print beside each point, or empty
     */
    public record Series(Phrase label, Type type, List<Double> x, List<Double> y, boolean stacked, List<String> names) {
        public Series {
            x = List.copyOf(x);
            y = List.copyOf(y);
            names = List.copyOf(names);
        }

        public static Series of(Phrase label, Type type, List<Double> x, List<Double> y) {
            return new Series(label, type, x, y, false, List.of());
        }
    }
}
