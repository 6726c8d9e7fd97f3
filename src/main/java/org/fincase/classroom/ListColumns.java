package org.fincase.classroom;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fincase.account.Typed;
import org.fincase.tabular.Cell;
import org.fincase.tabular.Row;
import org.fincase.tabular.Table;
import org.fincase.text.Accents;

/** Which column of a class list holds what, and the place in the table of the first row under the header. */
record ListColumns(Map<Heading, Integer> columns, int firstRow) {
    private static final int HEADER_WITHIN = 40;
    private static final Pattern WORD = Pattern.compile("\\p{L}+");
    private static final Pattern WORDS = Pattern.compile("[\\p{L}.,'’-]+ [\\p{L}.,'’ -]+");
    private static final Pattern NUMBER = Pattern.compile("(?=.{5,20}$)\\p{Alnum}*\\d{3}\\p{Alnum}*");

    /** By the fullest header near the top, or else by what the cells look like. */
    static Optional<ListColumns> find(Table table) {
        return IntStream.range(0, Math.min(table.size(), HEADER_WITHIN))
                .mapToObj(index -> underHeader(table, index))
                .filter(ListColumns::hasNames)
                .reduce((best, next) -> next.columns.size() > best.columns.size() ? next : best)
                .or(() -> byContent(table))
                .map(found -> found.withGivenNamesBeside(table));
    }

    boolean has(Heading heading) {
        return columns.containsKey(heading);
    }

    String text(Row row, Heading heading) {
        Cell cell = row.cell(columns.getOrDefault(heading, Integer.MAX_VALUE));
        // "Na" and "Nan" are also names.
        boolean placeholder =
                cell.isMissing() && (heading == Heading.NUMBER || heading == Heading.EMAIL || heading == Heading.GROUP);
        return placeholder ? "" : Typed.tidy(cell.text());
    }

    private boolean hasNames() {
        return has(Heading.FULL_NAME) || has(Heading.GIVEN_NAME) || has(Heading.FIRST_NAME);
    }

    /** A header may run over two rows, with "Họ và tên" above "Họ đệm" and "Tên". */
    private static ListColumns underHeader(Table table, int index) {
        Map<Heading, Integer> columns = headings(table.row(index));
        if (!columns.isEmpty() && index + 1 < table.size()) {
            Map<Heading, Integer> lower = headings(table.row(index + 1));
            if (lower.containsKey(Heading.FAMILY_NAME) && lower.containsKey(Heading.GIVEN_NAME)) {
                columns.remove(Heading.FULL_NAME);
                columns.putAll(lower);
                return new ListColumns(columns, index + 2);
            }
        }
        return new ListColumns(columns, index + 1);
    }

    private static Map<Heading, Integer> headings(Row row) {
        List<String> plain = row.texts().stream().map(Heading::plain).toList();
        Map<Heading, Integer> columns = new EnumMap<>(Heading.class);
        for (Heading heading : Heading.values()) {
            int column = heading.columnIn(plain);
            if (column >= 0) {
                columns.put(heading, column);
            }
        }
        return columns;
    }

    /** Rows pasted without their header need names, and numbers or e-mails. */
    private static Optional<ListColumns> byContent(Table table) {
        Map<Heading, Integer> columns = new EnumMap<>(Heading.class);
        for (int column = 0; column < table.width(); column++) {
            if (mostly(table, 0, column, Listing::isEmail)) {
                columns.putIfAbsent(Heading.EMAIL, column);
            } else if (mostly(table, 0, column, NUMBER.asMatchPredicate())) {
                columns.putIfAbsent(Heading.NUMBER, column);
            } else if (mostly(table, 0, column, WORDS.asMatchPredicate())) {
                columns.putIfAbsent(Heading.FULL_NAME, column);
            }
        }
        return Optional.of(new ListColumns(columns, 0)).filter(found -> found.hasNames() && columns.size() > 1);
    }

    /** Registrars merge one heading over two columns, so the given names stand under an empty cell. */
    private ListColumns withGivenNamesBeside(Table table) {
        Integer names = columns.get(Heading.FULL_NAME);
        if (names == null
                || has(Heading.GIVEN_NAME)
                || (firstRow > 0 && !table.cell(firstRow - 1, names + 1).isEmpty())) {
            return this;
        }
        boolean sexes = mostly(
                table,
                firstRow,
                names + 1,
                cell -> Set.of("nam", "nu", "male", "female").contains(Accents.fold(cell)));
        if (sexes || !mostly(table, firstRow, names + 1, WORD.asMatchPredicate())) {
            return this;
        }
        Map<Heading, Integer> split = new EnumMap<>(columns);
        split.remove(Heading.FULL_NAME);
        split.put(Heading.FAMILY_NAME, names);
        split.put(Heading.GIVEN_NAME, names + 1);
        return new ListColumns(split, firstRow);
    }

    /** Judged on the first rows that are more than a title or a signature. */
    private static boolean mostly(Table table, int from, int column, Predicate<String> test) {
        List<Row> sample = table.rows().stream()
                .skip(from)
                .limit(HEADER_WITHIN)
                .filter(row -> row.filled() > 1)
                .toList();
        long passing = sample.stream()
                .map(row -> row.text(column))
                .filter(text -> text.length() <= Typed.MAX_NAME && test.test(text))
                .count();
        return 2 * passing > sample.size();
    }
}
