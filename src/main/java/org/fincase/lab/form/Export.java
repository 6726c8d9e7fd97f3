package org.fincase.lab.form;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fincase.exercise.Plot;
import org.fincase.tabular.Day;
import org.fincase.tabular.Sheets;
import org.fincase.text.Lang;
import org.fincase.text.Message;
import org.fincase.text.Phrase;
import org.fincase.text.Quantity;
import org.fincase.text.Text;
import org.fincase.text.Unit;

/** Writes an outcome as a workbook: its results, its inputs, and the figures behind its charts. */
public final class Export {
    private Export() {}

    public static Sheets of(Outcome outcome, Lang lang) {
        Sheets sheets = new Sheets(lang);
        Sheets.Sheet results = sheets.sheet(Message.of("lab.sheet.results"));
        Sheets.Sheet inputs = sheets.sheet(Message.of("lab.sheet.inputs"));
        Sheets.Sheet charts = sheets.sheet(Message.of("lab.sheet.charts"));
        outcome.parts().forEach((title, blocks) -> {
            results.title(Message.of(title));
            blocks.forEach(block -> write(block, results, charts));
            results.cells();
        });
        outcome.inputs().forEach(input -> inputs.row(labelled(input.label(), input.values())));
        return sheets;
    }

    private static void write(Block block, Sheets.Sheet results, Sheets.Sheet charts) {
        if (block instanceof Block.Figures figures) {
            figures.lines().forEach(line -> results.row(labelled(line.label(), List.of(line.value()))));
        } else if (block instanceof Block.Grid grid) {
            results.cells(grid.title());
            results.header(grid.header().stream().map(Export::cell).toList());
            grid.rows()
                    .forEach(row -> results.row(row.stream().map(Export::cell).toList()));
            results.cells();
        } else if (block instanceof Block.Remark remark) {
            results.cells(remark.words());
        } else if (block instanceof Block.Chart chart) {
            write(chart.plot(), charts);
        }
    }

    private static void write(Plot plot, Sheets.Sheet sheet) {
        sheet.title(plot.title());
        if (plot.categories().isEmpty()) {
            sheet.header(List.of(Text.EMPTY, plot.x().label(), plot.y().label()));
            for (Plot.Series series : plot.series()) {
                IntStream.range(0, series.y().size())
                        .forEach(at -> sheet.cells(
                                series.names().isEmpty()
                                        ? series.label()
                                        : series.names().get(at),
                                point(series.x().get(at), plot.x()),
                                point(series.y().get(at), plot.y())));
            }
        } else {
            sheet.header(Stream.concat(
                            Stream.of(plot.x().label()), plot.series().stream().map(Plot.Series::label))
                    .toList());
            IntStream.range(0, plot.categories().size())
                    .forEach(at -> sheet.row(Stream.concat(
                                    Stream.of(cell(plot.categories().get(at))),
                                    plot.series().stream()
                                            .map(series -> point(series.y().get(at), plot.y())))
                            .toList()));
        }
        sheet.cells();
    }

    private static Quantity point(double value, Plot.Axis axis) {
        return new Quantity(
                value, axis.unit(), axis.unit() == Unit.NUMBER ? 3 : axis.unit().usualDecimals());
    }

    /** A cell holds the bare number, so its unit follows in the next. */
    private static List<Object> labelled(Phrase label, List<Phrase> values) {
        List<Object> row = new ArrayList<>(List.of(label));
        values.forEach(value -> row.add(cell(value)));
        if (row.get(row.size() - 1) instanceof Quantity last && last.unit() != Unit.PERCENT) {
            row.add(last.unit().sign());
        }
        return row;
    }

    private static Object cell(Phrase phrase) {
        return phrase instanceof Block.Stressed stressed
                ? cell(stressed.value())
                : phrase instanceof Day day ? day.date() : phrase;
    }
}
