package org.fincase.exercise;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fincase.formula.Value;
import org.fincase.tabular.Cell;
import org.fincase.tabular.NumberColumn;
import org.fincase.tabular.Row;
import org.fincase.tabular.Table;
import org.fincase.tabular.Tables;
import org.fincase.text.Accents;
import org.fincase.text.Lang;
import org.fincase.text.Message;
import org.fincase.text.Numbers;
import org.fincase.text.Quantity;
import org.fincase.text.Refusal;
import org.fincase.text.Text;
import org.fincase.text.Unit;
import org.jspecify.annotations.Nullable;

/** Reads one exhibit and its file. */
public final class ExhibitReader {
    public static final int MOST_ROWS = 2_000;
    public static final int MOST_COLUMNS = 30;

    private static final Pattern COLUMN_NAME = Pattern.compile("[a-z0-9_]{1," + Entry.MOST_NAME + "}");
    private static final int MOST_SHOWN_DECIMALS = 4;

    private final Entry entry;
    private final Notebook notebook;
    private final String id;
    private final String file;

    ExhibitReader(Entry entry, Notebook notebook) {
        this.entry = entry.shaped(Shape.EXHIBIT);
        this.notebook = notebook;
        this.id = entry.get("id").claim(entry.get("id").required().word());
        this.file = entry.get("file").required().word();
    }

    /** A name for each column of a file: "Giá đóng cửa" becomes {@code gia_dong_cua}. */
    public static List<String> namesFor(List<String> headers) {
        List<String> names = new ArrayList<>();
        for (String header : headers) {
            String name = Accents.fold(header).replaceAll("[^a-z0-9]+", "_").replaceAll("^_|_$", "");
            name = name.isEmpty() ? "column" : name.substring(0, Math.min(name.length(), Entry.MOST_NAME / 2));
            while (names.contains(name)) {
                name += "_" + (names.size() + 1);
            }
            names.add(name);
        }
        return names;
    }

    /** From the header on. A header may start with an empty cell, and rows below all stay: a statement ends in its total. */
    public static Table belowTitles(Table table) {
        Table proper = table.trimmed();
        int header = 0;
        while (proper.size() > 0
                && table.row(header).number() < proper.row(0).number()
                && !table.cell(header, 0).isEmpty()) {
            header++;
        }
        return table.from(header);
    }

    Exhibit read(Function<String, byte @Nullable []> files) {
        Entry rows = entry.get("rows").shaped(Shape.ROWS);
        Exhibit.Window window = rows.isWritten()
                ? new Exhibit.Window(rows.get("from").formula(), rows.get("to").formula())
                : null;
        Table table = table(files.apply(file));
        return new Exhibit(
                id,
                file,
                entry.get("title").text(id),
                entry.get("note").text(),
                window,
                table == null ? List.of() : columns(table));
    }

    private @Nullable Table table(byte @Nullable [] bytes) {
        if (bytes == null || !ExerciseFiles.belongs(file)) {
            entry.get("file").fault("exercise.exhibit.no-file", file);
            return null;
        }
        try {
            Table table = belowTitles(Tables.read(file, bytes));
            if (table.size() < 2) {
                throw Refusal.of("exercise.exhibit.no-rows", file);
            }
            if (table.size() - 1 > MOST_ROWS || table.width() > MOST_COLUMNS) {
                throw Refusal.of("exercise.exhibit.too-large", file, MOST_ROWS, MOST_COLUMNS);
            }
            int named = table.row(0).cells().size();
            for (Row row : table.rows()) {
                if (row.cells().stream().skip(named).anyMatch(cell -> !cell.isEmpty())) {
                    notebook.add(Finding.inFile(file, row.number(), Message.of("exercise.exhibit.long-row", named)));
                }
            }
            return table;
        } catch (Refusal e) {
            entry.get("file").fault(e.why());
            return null;
        }
    }

    private List<Exhibit.Column> columns(Table table) {
        List<Exhibit.Column> columns = new ArrayList<>();
        List<String> headers = table.row(0).texts();
        Map<String, Entry> written = entry.get("columns").map(MOST_COLUMNS);
        if (written.isEmpty()) {
            List<String> names = namesFor(headers);
            for (int at = 0; at < names.size(); at++) {
                columns.add(column(table, names.get(at), entry.get("columns").get(names.get(at)), at, at));
            }
        }
        written.forEach((name, column) -> {
            if (!COLUMN_NAME.matcher(name).matches()) {
                column.fault("exercise.read.bad-name", name, Entry.MOST_NAME);
            }
            Entry from = column.shaped(Shape.COLUMN).get("from");
            Text header = from.isMap()
                    ? new Text(
                            from.shaped(Shape.TEXT).get("vi").word(),
                            from.get("en").word())
                    : Text.of(from.isWritten() ? from.word() : name);
            int vi = find(headers, header.in(Lang.VI), from);
            int en = find(headers, header.in(Lang.EN), from);
            columns.add(column(table, name, column, vi, en));
        });
        return List.copyOf(columns);
    }

    private int find(List<String> headers, String header, Entry from) {
        int at = headers.contains(header)
                ? headers.indexOf(header)
                : namesFor(headers).indexOf(header);
        if (at < 0) {
            from.fault("exercise.exhibit.no-column", file, header, String.join(", ", headers));
        }
        return Math.max(0, at);
    }

    private Exhibit.Column column(Table table, String name, Entry column, int vi, int en) {
        Table body = table.from(1);
        List<Cell> cells = body.column(en);
        Text label = column.get("label").text(table.row(0).text(en));
        Display display =
                GivenReader.display(column, label, List.of("year", "nam").contains(name) ? Unit.YEAR : Unit.NUMBER);
        double[] numbers = NumberColumn.read(cells, habit(body));
        OptionalInt stray = IntStream.range(0, numbers.length)
                .filter(row -> Double.isNaN(numbers[row]) && !cells.get(row).isMissing())
                .findFirst();
        boolean declared = column.get("unit").isWritten()
                || column.get("decimals").isWritten()
                || column.get("scale").isWritten();
        if (stray.isPresent() && declared) {
            Message why = Message.of(
                    "exercise.exhibit.not-number",
                    cells.get(stray.getAsInt()).text(),
                    table.row(0).text(en));
            notebook.add(Finding.inFile(file, body.row(stray.getAsInt()).number(), why));
        }
        boolean numeric = stray.isEmpty();
        BigDecimal scale = column.get("scale").number(1);
        List<Value> values = new ArrayList<>();
        List<Text> written = new ArrayList<>();
        for (int row = 0; row < numbers.length; row++) {
            boolean blank = Double.isNaN(numbers[row]);
            Text words = new Text(body.cell(row, vi).text(), cells.get(row).text());
            written.add(numeric && blank ? Text.EMPTY : words);
            values.add(
                    numeric
                            ? Value.of(
                                    blank
                                            ? 0
                                            : Numbers.decimal(numbers[row])
                                                    .multiply(scale)
                                                    .doubleValue())
                            : new Value.Str(words.in(Lang.EN)));
        }
        boolean percent = !column.get("unit").isWritten()
                && cells.stream().anyMatch(cell -> cell.text().endsWith("%"));
        Display shown = numeric ? aligned(display, percent ? Unit.PERCENT : display.unit(), values) : display;
        return new Exhibit.Column(id + "." + name, shown, numeric, List.copyOf(values), List.copyOf(written));
    }

    /** For a column that shows no habit of its own, as 1.250 does not: that of the whole file, or else the point. */
    private static Lang habit(Table body) {
        return NumberColumn.habit(body.rows().stream()
                        .flatMap(row -> row.cells().stream())
                        .toList())
                .orElse(Lang.EN);
    }

    /** Every cell of a column has the same decimals: by default, as many as the longest needs. */
    private static Display aligned(Display display, Unit unit, List<Value> values) {
        int needed = values.stream()
                .mapToInt(value -> Quantity.of(Values.number(value), unit).decimals())
                .max()
                .orElse(0);
        int decimals = display.decimals().orElse(Math.min(needed, MOST_SHOWN_DECIMALS));
        return new Display(display.label(), display.symbol(), unit, OptionalInt.of(decimals), List.of(), Map.of());
    }
}
