package org.fincase.lab.prices;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fincase.lab.prices.Heading.Role;
import org.fincase.tabular.Row;
import org.fincase.tabular.Table;

/** The rows above the prices. A heading may take several of them, and a merged cell heads the columns to its right. */
final class Header {
    private static final int MOST_ROWS = 4;
    private static final int MOST_TITLES = 12;

    private final List<Heading> headings = new ArrayList<>();
    private final List<String> labels = new ArrayList<>();
    private final List<Row> titles;

    Header(Table table, int firstData) {
        List<Row> above = table.rows().subList(Math.max(0, firstData - MOST_TITLES), firstData);
        List<Row> rows = headerRows(above);
        titles = above.stream()
                .filter(row -> rows.stream().noneMatch(other -> other.number() == row.number()))
                .toList();
        for (int column = 0, width = table.width(); column < width; column++) {
            Heading heading = Heading.NONE;
            String label = "";
            for (int at = rows.size() - 1; at >= 0; at--) {
                String text = label.isEmpty() ? rows.get(at).text(column) : reaching(rows.get(at), column);
                heading = heading.under(Heading.of(text));
                label = (text + " " + label).strip();
            }
            headings.add(heading);
            labels.add(label.substring(0, Math.min(label.length(), Tickers.LONGEST)));
        }
    }

    /** The fullest of the last rows, all below it, and those just above it that group its columns. */
    private static List<Row> headerRows(List<Row> above) {
        int from = Math.max(0, above.size() - MOST_ROWS);
        int main = above.size() - 1;
        for (int at = main - 1; at >= from; at--) {
            main = above.get(at).filled() > above.get(main).filled() ? at : main;
        }
        int first = Math.max(0, main);
        while (first > from && groups(above.get(first - 1), above.get(first))) {
            first--;
        }
        return above.subList(first, above.size());
    }

    private static boolean groups(Row row, Row below) {
        return row.filled() > 1
                && row.number() == below.number() - 1
                && row.texts().stream()
                                .map(Heading::of)
                                .filter(heading -> !heading.equals(Heading.NONE))
                                .count()
                        > 1;
    }

    private static String reaching(Row row, int column) {
        return IntStream.iterate(column, at -> at >= 0, at -> at - 1)
                .mapToObj(row::text)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    }

    int width() {
        return headings.size();
    }

    Role role(int column) {
        return headings.get(column).role();
    }

    String ticker(int column) {
        return headings.get(column).ticker();
    }

    /** The heading as it is written; empty if there is none. */
    String label(int column) {
        return labels.get(column);
    }

    Optional<String> tickerInTitle() {
        return titles.stream()
                .flatMap(row -> Tickers.inTitle(row.texts()).stream())
                .findFirst();
    }
}
