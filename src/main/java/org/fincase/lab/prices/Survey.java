package org.fincase.lab.prices;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.fincase.lab.prices.Heading.Role;
import org.fincase.tabular.Cell;
import org.fincase.tabular.DateColumn;
import org.fincase.tabular.NumberColumn;
import org.fincase.tabular.Row;
import org.fincase.tabular.Table;
import org.fincase.tabular.Tables;
import org.fincase.text.Lang;
import org.fincase.text.Refusal;

/** A first look at a table of prices: where its data starts, and which columns hold dates, numbers and tickers. */
final class Survey {
    private static final int SAMPLE = 120;
    private static final int MOST_ROWS_ABOVE = 60;

    private final Table body;
    private final Table sample;
    private final Header header;
    private final List<Integer> dates;

    Survey(Table table) {
        // Columns are read from top to bottom, so empty cells count here.
        if ((long) table.width() * table.size() > 2L * Tables.MAX_CELLS) {
            throw Refusal.of("tabular.too-many-cells", Tables.MAX_CELLS);
        }
        Table whole = withNumbers(sample(table));
        List<Integer> spelled = columns(table)
                .filter(column -> share(whole, column, DateColumn::isDate) >= 0.5)
                .boxed()
                .toList();
        List<Integer> candidates = spelled.isEmpty() ? counted(table, whole) : spelled;
        if (candidates.isEmpty()) {
            throw Refusal.of(
                    table.size() == 1 ? "prices.one-row" : whole.size() == 0 ? "prices.no-numbers" : "prices.no-dates");
        }
        // A column that says when the file was made is a date too, but always the same one.
        long most = candidates.stream()
                .mapToLong(column -> distinct(whole, column))
                .max()
                .orElseThrow();
        List<Integer> varied = candidates.stream()
                .filter(column -> 4 * distinct(whole, column) >= most)
                .toList();
        int first = firstData(table, varied.get(0), spelled.isEmpty() ? DateColumn::isCount : DateColumn::isDate);
        dates = varied;
        header = new Header(table, first);
        body = table.from(first);
        sample = sample(body);
    }

    /** Dates kept as numbers look like prices, so they need a heading that says so. */
    private static List<Integer> counted(Table table, Table whole) {
        List<Integer> counts = columns(table)
                .filter(column -> share(whole, column, DateColumn::isCount) >= 0.5)
                .boxed()
                .toList();
        return counts.stream()
                .filter(column -> table.column(column).stream()
                        .limit(MOST_ROWS_ABOVE)
                        .anyMatch(cell -> Heading.of(cell.text()).role() == Role.DATE))
                .toList();
    }

    private static int firstData(Table table, int column, Predicate<Cell> isDate) {
        return IntStream.range(0, table.size())
                .filter(row -> isDate.test(table.cell(row, column)) && isData(table.row(row), column))
                .findFirst()
                .orElseThrow(() -> Refusal.of("prices.no-numbers"));
    }

    /** A title such as "From 01/01/2024 to 31/12/2024" has dates but no numbers. */
    private static boolean isData(Row row, int dateColumn) {
        return IntStream.range(0, row.cells().size())
                .anyMatch(column -> column != dateColumn && NumberColumn.isNumber(row.cell(column)));
    }

    private static Table sample(Table table) {
        int count = Math.min(SAMPLE, table.size());
        return table.select(IntStream.range(0, count).map(at -> (int) ((long) at * table.size() / count)));
    }

    /** Leaves out titles and headings, which may outnumber the prices of a short table. */
    private static Table withNumbers(Table table) {
        return table.select(IntStream.range(0, table.size()).filter(row -> isData(table.row(row), Columns.NONE)));
    }

    private static IntStream columns(Table table) {
        return IntStream.range(0, table.width());
    }

    private static long distinct(Table table, int column) {
        return table.column(column).stream().distinct().count();
    }

    /** The share of the column's cells, of those that hold something, that pass. */
    private static double share(Table table, int column, Predicate<Cell> test) {
        return table.column(column).stream()
                .filter(cell -> !cell.isMissing())
                .mapToInt(cell -> test.test(cell) ? 1 : 0)
                .average()
                .orElse(0);
    }

    /** The rows from the first price on. */
    Table body() {
        return body;
    }

    Header header() {
        return header;
    }

    /** Tables that stand side by side each have their own dates: the nearest column of them on the left. */
    int dateFor(int column) {
        int nearest = dates.stream()
                .filter(date -> date < column)
                .reduce((left, right) -> right)
                .orElse(dates.get(0));
        boolean startsTable = IntStream.range(dates.get(0), nearest)
                .anyMatch(at -> header.role(at).isPrice() || (holdsPrices(at) && header.role(at) == Role.UNKNOWN));
        return startsTable ? nearest : dates.get(0);
    }

    /** Numbers, and no negative ones. A column that is nearly empty is judged by all its cells. */
    boolean holdsPrices(int column) {
        if (dates.contains(column)) {
            return false;
        }
        Table judged =
                sample.column(column).stream().filter(cell -> !cell.isMissing()).count() < 3 ? body : sample;
        return share(judged, column, NumberColumn::isNumber) >= 0.5
                && share(
                                judged,
                                column,
                                cell -> cell.text().startsWith("-")
                                        || cell.text().endsWith("%"))
                        < 0.1;
    }

    /** A column headed as one; or, where that many rows share a date, the first that holds short names. */
    int tickerColumn() {
        Predicate<Cell> isName = cell -> Tickers.looksLikeOne(cell.text().toUpperCase(Locale.ROOT));
        return columns(body)
                .filter(column -> header.role(column) == Role.TICKER
                        && share(
                                        sample,
                                        column,
                                        cell -> !NumberColumn.isNumber(cell)
                                                || cell.text().matches("\\d{4,6}"))
                                >= 0.5)
                .findFirst()
                .orElseGet(() -> columns(body)
                        .filter(column -> share(sample, column, isName) >= 0.9 && distinct(sample, column) > 1)
                        .filter(column -> 3 * distinct(body, dates.get(0)) <= 2L * body.size())
                        .findFirst()
                        .orElse(Columns.NONE));
    }

    /** The decimal habit that the table as a whole shows. */
    Optional<Lang> habit() {
        return NumberColumn.habit(
                sample.rows().stream().flatMap(row -> row.cells().stream()).toList());
    }
}
