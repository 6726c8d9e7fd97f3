package org.fincase.web.work;

import java.util.List;
import org.fincase.exercise.Display;
import org.fincase.exercise.Exhibit;
import org.fincase.exercise.Given;
import org.fincase.exercise.Step;
import org.fincase.exercise.Variant;
import org.fincase.formula.Value;
import org.fincase.text.Phrase;
import org.fincase.web.parts.Html;

/** The givens and exhibits of a variant, as a student sees them. */
public final class BriefHtml {
    /** A text this short, such as a month, is kept on one line. */
    private static final int SHORT_TEXT = 12;

    private BriefHtml() {}

    /** The visible givens, and after them the keys of any steps that are given rather than asked. */
    public static void givens(Variant variant, List<Step> givenSteps, Html html) {
        html.open("dl");
        for (Given given : variant.exercise().givens()) {
            if (!given.hidden()) {
                given(variant, given.name(), given.display(), true, html);
            }
        }
        for (Step step : givenSteps) {
            if (step instanceof Step.Numeric numeric) {
                given(variant, step.id(), numeric.display(), false, html);
            } else {
                html.open("div", "class", "given")
                        .open("dt")
                        .inline(variant.fill(step.title()))
                        .close();
                html.open("dd").inline(variant.show(step.id())).close().close();
            }
        }
        html.close();
    }

    public static void table(Exhibit exhibit, Html html) {
        html.open(
                "div",
                "class",
                "table capped",
                "role",
                "group",
                "tabindex",
                "0",
                "aria-label",
                exhibit.title().in(html.lang()));
        html.open("table").open("thead").open("tr");
        for (Exhibit.Column column : exhibit.columns()) {
            html.open("th", "class", column.numeric() ? "num" : null)
                    .text(head(column))
                    .close();
        }
        html.close().close().open("tbody");
        for (int row = 0; row < exhibit.rowCount(); row++) {
            html.open("tr");
            for (Exhibit.Column column : exhibit.columns()) {
                String cell = column.cell(row).in(html.lang());
                String kind = column.numeric() ? "num" : cell.length() <= SHORT_TEXT ? "short" : null;
                html.open("td", "class", kind).text(cell).close();
            }
            html.close();
        }
        html.close().close().close();
    }

    /** A column's label, with its unit. */
    static Phrase head(Exhibit.Column column) {
        return lang -> {
            String sign = column.display().unit().sign().in(lang);
            String label = column.display().label().in(lang);
            return sign.isEmpty() || !column.numeric() ? label : label + " (" + sign + ")";
        };
    }

    private static void given(Variant variant, String name, Display display, boolean usable, Html html) {
        html.open("div", "class", "given").open("dt").inline(variant.fill(display.label()));
        if (!display.symbol().isEmpty()) {
            html.text(", ").tex(display.symbol());
        }
        Value value = variant.value(name);
        if (usable && !(value instanceof Value.Str)) {
            html.open("code").text(name).close();
        }
        html.close();
        List<Value> cells = value.cells();
        if (cells.size() > 1 && display.cells().size() == cells.size()) {
            html.open("dd", "class", "list");
            for (int cell = 0; cell < cells.size(); cell++) {
                html.open("span")
                        .open("small")
                        .inline(variant.fill(display.cells().get(cell)))
                        .close();
                // A long unit may go under its figure, so that the cells stay narrow.
                html.text(display.show(cells.get(cell)).in(html.lang()).replace('\u00a0', ' '))
                        .close();
            }
            html.close();
        } else {
            html.open("dd").text(display.show(value)).close();
        }
        html.close();
    }
}
