package org.fincase.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fincase.exercise.ExerciseFiles;
import org.fincase.exercise.ExhibitReader;
import org.fincase.tabular.Cell;
import org.fincase.tabular.Csv;
import org.fincase.tabular.NumberColumn;
import org.fincase.tabular.Table;
import org.fincase.tabular.Tables;
import org.fincase.text.Lang;
import org.fincase.text.Numbers;
import org.fincase.text.Quantity;
import org.fincase.text.Refusal;
import org.fincase.text.Unit;

/** Turns an uploaded or pasted table into an exhibit, whose CSV file then reads the same for everyone. */
public final class ExhibitTables {
    private static final Field EXHIBITS = Field.of("exhibits");

    private ExhibitTables() {}

    /** Returns the new exhibit's field. {@code habit} settles numbers such as 1.250, if nothing in the table does. */
    public static Field add(Manuscript manuscript, String title, Table table, Lang habit) {
        Outline outline = manuscript.outline();
        String id = Naming.freshName(outline, title, "table");
        String file = id + ".csv";
        for (int count = 2; manuscript.hasFile(file); count++) {
            file = id + "-" + count + ".csv";
        }
        Field exhibit = outline.next(EXHIBITS);
        outline.set(exhibit.at("id"), id);
        outline.set(exhibit.at("file"), file);
        outline.set(exhibit.at("title"), title);
        replace(manuscript, exhibit, table, habit);
        return exhibit;
    }

    /** Columns that the new table also has keep their names and formats, and those that were left out stay out. */
    public static void replace(Manuscript manuscript, Field exhibit, Table whole, Lang habit) {
        Outline outline = manuscript.outline();
        Table table = ExhibitReader.belowTitles(whole);
        if (table.size() < 2) {
            throw Refusal.of("catalog.table.no-rows");
        }
        if (table.size() - 1 > ExhibitReader.MOST_ROWS || table.width() > ExhibitReader.MOST_COLUMNS) {
            throw Refusal.of("catalog.table.too-large", ExhibitReader.MOST_ROWS, ExhibitReader.MOST_COLUMNS);
        }
        List<String> headers = new ArrayList<>();
        for (int column = 0; column < table.width(); column++) {
            headers.add(
                    table.row(0).text(column).isEmpty()
                            ? Table.letter(column)
                            : table.row(0).text(column));
        }
        if (!ExerciseFiles.belongs(outline.get(exhibit.at("file")))) {
            outline.set(exhibit.at("file"), Naming.slug(outline.get(exhibit.at("id")), "_", "table") + ".csv");
        }
        String file = outline.get(exhibit.at("file"));
        String old = outline.within(exhibit.at("columns")).isEmpty() ? "" : manuscript.read(file);
        List<String> known = old.isBlank()
                ? List.of()
                : ExhibitReader.namesFor(
                        ExhibitReader.belowTitles(Tables.paste(old)).row(0).texts());
        manuscript.write(file, csv(headers, table.from(1), habit));
        listColumns(manuscript, exhibit.at("columns"), headers, known);
    }

    /** Takes the exhibit's file away with it, unless another exhibit reads it too. */
    public static void remove(Manuscript manuscript, Field exhibit) {
        Outline outline = manuscript.outline();
        String file = outline.get(exhibit.at("file"));
        outline.remove(exhibit);
        if (file.endsWith(".csv")
                && outline.within(EXHIBITS).stream()
                        .noneMatch(other -> outline.get(other.at("file")).equals(file))) {
            manuscript.write(file, "");
        }
    }

    private static void listColumns(Manuscript manuscript, Field columns, List<String> headers, List<String> known) {
        Outline outline = manuscript.outline();
        List<String> names = ExhibitReader.namesFor(headers);
        List<String> unlisted = new ArrayList<>(names);
        unlisted.removeAll(known);
        for (Field column : outline.within(columns)) {
            boolean found = false;
            for (Lang lang : Lang.values()) {
                String from = outline.has(column.at("from"))
                        ? manuscript.text(column.at("from")).in(lang)
                        : column.last().toString();
                int at = headers.contains(from) ? headers.indexOf(from) : names.indexOf(from);
                found = at >= 0;
                if (!found) {
                    break;
                }
                unlisted.remove(names.get(at));
            }
            if (!found) {
                outline.remove(column);
            }
        }
        for (String name : unlisted) {
            if (!outline.has(columns.at(name))) {
                outline.set(columns.at(name).at("label"), headers.get(names.indexOf(name)));
            }
        }
    }

    private static String csv(List<String> headers, Table body, Lang otherwise) {
        Lang habit = NumberColumn.habit(body.rows().stream()
                        .flatMap(row -> row.cells().stream())
                        .toList())
                .orElse(otherwise);
        List<List<Object>> rows = new ArrayList<>();
        rows.add(List.copyOf(headers));
        body.rows().forEach(row -> rows.add(Arrays.asList(new Object[headers.size()])));
        for (int column = 0; column < headers.size(); column++) {
            List<Cell> cells = body.column(column);
            boolean numeric = cells.stream().allMatch(cell -> cell.isMissing() || NumberColumn.isNumber(cell));
            double[] numbers = NumberColumn.read(cells, habit);
            for (int row = 0; row < cells.size(); row++) {
                Cell cell = cells.get(row);
                rows.get(row + 1)
                        .set(column, numeric && !Double.isNaN(numbers[row]) ? plain(cell, numbers[row]) : cell.text());
            }
        }
        return new String(Csv.write(rows, Lang.EN), UTF_8);
    }

    /** A percentage keeps its sign, from which the column takes its unit. */
    private static Object plain(Cell cell, double number) {
        if (!cell.text().endsWith("%")) {
            return number;
        }
        int decimals = Math.max(
                0,
                Numbers.decimal(number).movePointRight(2).stripTrailingZeros().scale());
        return new Quantity(number, Unit.PERCENT, decimals);
    }
}
