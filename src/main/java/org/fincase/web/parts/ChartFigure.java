package org.fincase.web.parts;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import org.fincase.exercise.Plot;
import org.fincase.text.Unit;

/** A chart with its caption, and its figures as a table for those who cannot see it. Drawn by {@code chart.js}. */
@Tag("fc-chart")
public final class ChartFigure extends Component {
    private static final MathContext SENT_DIGITS = new MathContext(8);

    public ChartFigure(Plot plot) {
        Assets.use("chart.js");
        show(plot);
    }

    public void show(Plot plot) {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        json.put("title", Say.of(plot.title()));
        json.put("noteHtml", Markdown.inline(Say.of(plot.note())));
        json.put("tableLabel", Say.of("site.chart-table"));
        json.put("sideways", plot.sideways());
        describe(plot.x(), json.putObject("x"));
        describe(plot.y(), json.putObject("y"));
        ArrayNode categories = json.putArray("categories");
        plot.categories().forEach(category -> categories.add(Say.of(category)));
        ArrayNode all = json.putArray("series");
        for (Plot.Series series : plot.series()) {
            ObjectNode one = all.addObject();
            one.put("label", Say.of(series.label()));
            one.put("type", series.type().name().toLowerCase(Locale.ROOT));
            one.put("stacked", series.stacked());
            fill(one.putArray("x"), series.x(), plot.x().unit());
            fill(one.putArray("y"), series.y(), plot.y().unit());
            series.names().forEach(one.putArray("names")::add);
        }
        getElement().setAttribute("plot", json.toString());
    }

    private static void describe(Plot.Axis axis, ObjectNode json) {
        json.put("label", Say.of(axis.label()));
        json.put("sign", Say.of(axis.unit().sign()));
        json.put("decimals", axis.unit() == Unit.NUMBER ? 3 : axis.unit().usualDecimals());
        json.put("grouped", axis.unit() != Unit.YEAR);
    }

    private static void fill(ArrayNode json, List<Double> values, Unit unit) {
        for (double value : values) {
            double shown = value * unit.shownFactor();
            if (Double.isFinite(shown)) {
                json.add(new BigDecimal(shown, SENT_DIGITS).doubleValue());
            } else {
                json.addNull();
            }
        }
    }
}
