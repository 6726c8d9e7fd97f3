package org.fincase.tabular;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fincase.text.Accents;

/** The rows of a file or of one sheet, without the empty ones. Immutable; its lists are views that cost no memory. */
public final class Table {
    private static final Pattern TOTAL = Pattern.compile("(grand )?totals?:?|sum:?|tong( cong| so)?:?|cong:?");

    private final String name;
    private final CellStore store;
    private final int[] numbers;
    private final int[] starts;
    private final int[] ends;

    Table(String name, CellStore store, int[] numbers, int[] starts, int[] ends) {
        this.name = name;
        this.store = store;
        this.numbers = numbers;
        this.starts = starts;
        this.ends = ends;
    }

    /** The sheet's name; empty for a text file. */
    public String name() {
        return name;
    }

    /** The number of rows. */
    public int size() {
        return numbers.length;
    }

    /** The number of columns in the longest row. */
    public int width() {
        return IntStream.range(0, size())
                .map(row -> ends[row] - starts[row])
                .max()
                .orElse(0);
    }

    public List<Row> rows() {
        return view(size(), this::row);
    }

    /** A row by its place in this table, from 0. */
    public Row row(int index) {
        return new Row(numbers[index], view(ends[index] - starts[index], column -> cell(index, column)));
    }

    /** One cell for each row. */
    public List<Cell> column(int column) {
        return view(size(), row -> cell(row, column));
    }

    public Cell cell(int row, int column) {
        return column < ends[row] - starts[row] ? store.get(starts[row] + column) : Cell.EMPTY;
    }

    /** The rows at these places, in the order given. They keep their numbers. */
    public Table select(IntStream places) {
        int[] kept = places.toArray();
        return new Table(name, store, pick(numbers, kept), pick(starts, kept), pick(ends, kept));
    }

    /** The rows from this place on: {@code from(1)} is what stands under a header. */
    public Table from(int index) {
        return select(IntStream.range(index, size()));
    }

    /**
     * The table proper, header first: without the titles above it, and the totals, notes and signatures below it. Those
     * are told by having a lone cell or under half as many cells as a typical row, or by the word "total".
     */
    public Table trimmed() {
        int[] filled = rows().stream().mapToInt(Row::filled).toArray();
        int typical =
                IntStream.of(filled).sorted().skip(size() * 3L / 4).findFirst().orElse(0);
        int least = typical < 2 ? 1 : Math.max(2, (typical + 1) / 2);
        int first = 0;
        while (first < size() && filled[first] < least && !holdsFigures(row(first))) {
            first++;
        }
        int end = size();
        while (end > first + 1 && (isTotal(row(end - 1)) || (filled[end - 1] < least && standsApart(end - 1)))) {
            end--;
        }
        return select(IntStream.range(first, end));
    }

    /** A short last row is data unless an empty row, or a total, comes shortly before it. */
    private boolean standsApart(int index) {
        return IntStream.rangeClosed(Math.max(1, index - 3), index)
                .anyMatch(at -> numbers[at] > numbers[at - 1] + 1 || isTotal(row(at - 1)));
    }

    /** A title may hold a number or two, such as a year, but not a run of them. */
    private static boolean holdsFigures(Row row) {
        return row.cells().stream().filter(NumberColumn::isNumber).count() > 2;
    }

    private static boolean isTotal(Row row) {
        return row.cells().stream()
                .filter(cell -> !cell.isEmpty())
                .limit(1)
                .anyMatch(cell -> TOTAL.matcher(Accents.fold(cell.text())).matches());
    }

    /** About how many bytes of memory the table holds. */
    public long weight() {
        return store.weight() + 3L * Integer.BYTES * size();
    }

    /** A column's name in a spreadsheet: 0 is A, and 26 is AA. */
    public static String letter(int column) {
        return (column < 26 ? "" : letter(column / 26 - 1)) + (char) ('A' + column % 26);
    }

    private static int[] pick(int[] values, int[] places) {
        return IntStream.of(places).map(place -> values[place]).toArray();
    }

    private static <T> List<T> view(int size, IntFunction<T> item) {
        class View extends AbstractList<T> implements RandomAccess {
            @Override
            public T get(int index) {
                return item.apply(Objects.checkIndex(index, size));
            }

            @Override
            public int size() {
                return size;
            }
        }
        return new View();
    }
}
