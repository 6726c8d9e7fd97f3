package org.fincase.lab.prices;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fincase.lab.prices.Heading.Role;

/**
 * The columns that give one share's prices, or each share's where a ticker column divides the rows.
 *
 * @param name the share that the headings name, or empty
 * @param plain the close to fall back on if {@code price} is an adjusted close with gaps
 */
record Pick(String name, int date, int price, int plain, int volume) {
    private record Share(String name, int date) {}

    static List<Pick> of(Survey survey, Columns chosen) {
        List<Integer> prices = chosen.prices();
        List<Pick> picks = prices == null
                ? found(survey)
                : prices.stream()
                        .map(column -> single(survey, column, prices.size() > 1))
                        .toList();
        return picks.stream()
                .map(pick -> new Pick(
                        pick.name,
                        Objects.requireNonNullElse(chosen.date(), pick.date),
                        pick.price,
                        pick.plain,
                        Objects.requireNonNullElse(chosen.volume(), pick.volume)))
                .toList();
    }

    private static List<Pick> found(Survey survey) {
        Header header = survey.header();
        List<Integer> numeric = IntStream.range(0, header.width())
                .filter(survey::holdsPrices)
                .boxed()
                .toList();
        List<Integer> closes =
                numeric.stream().filter(column -> header.role(column).isPrice()).toList();
        List<Integer> unknown = numeric.stream()
                .filter(column -> header.role(column) == Role.UNKNOWN)
                .toList();
        List<Pick> picks = new ArrayList<>(headedAsPrices(survey, closes));
        if (closes.isEmpty()
                && numeric.size() == 1
                && unknown.size() == 1
                && header.ticker(unknown.get(0)).isEmpty()) {
            return List.of(single(survey, unknown.get(0), false));
        }
        // Beside a close, only an index counts. Without one, each column is a share, unless it is a day's open, high
        // and low.
        boolean onePerColumn = closes.isEmpty()
                && numeric.stream()
                                .filter(column -> header.role(column) == Role.OTHER)
                                .count()
                        < 3;
        for (int column : unknown) {
            boolean index = Tickers.isIndex(header.label(column))
                    && !header.label(column).equalsIgnoreCase("index");
            boolean share = onePerColumn
                    ? !header.label(column).isEmpty()
                    : closes.isEmpty() && !header.ticker(column).isEmpty();
            if (index || (share && !isRowCount(survey, column))) {
                picks.add(single(survey, column, true));
            }
        }
        return picks;
    }

    private static boolean isRowCount(Survey survey, int column) {
        return (survey.body().cell(0, column).text()
                        + survey.body()
                                .cell(Math.min(1, survey.body().size() - 1), column)
                                .text())
                .matches("01|12");
    }

    private static List<Pick> headedAsPrices(Survey survey, List<Integer> closes) {
        Header header = survey.header();
        Map<Share, List<Integer>> shares = new LinkedHashMap<>();
        for (int column : closes) {
            shares.computeIfAbsent(new Share(header.ticker(column), survey.dateFor(column)), share -> new ArrayList<>())
                    .add(column);
        }
        List<Pick> picks = new ArrayList<>();
        shares.forEach((share, columns) -> {
            // Beside a plain "Close", something like "Close MA20" is worked out from it, and is no share.
            boolean derived = !share.name.isEmpty()
                    && !Tickers.isIndex(share.name)
                    && shares.containsKey(new Share("", share.date));
            Optional<Integer> adjusted = columns.stream()
                    .filter(column -> header.role(column) == Role.ADJUSTED)
                    .reduce((left, right) -> right);
            int plain = first(header, columns, Role.CLOSE)
                    .or(() -> first(header, columns, Role.PRICE))
                    .orElse(Columns.NONE);
            int price = adjusted.orElse(plain);
            if (!derived) {
                picks.add(new Pick(
                        share.name,
                        share.date,
                        price,
                        adjusted.isPresent() ? plain : Columns.NONE,
                        volume(survey, price)));
            }
        });
        return picks;
    }

    private static Optional<Integer> first(Header header, List<Integer> columns, Role role) {
        return columns.stream().filter(column -> header.role(column) == role).findFirst();
    }

    private static Pick single(Survey survey, int column, boolean needsName) {
        Header header = survey.header();
        String name = header.ticker(column).isEmpty() && needsName ? header.label(column) : header.ticker(column);
        return new Pick(name, survey.dateFor(column), column, Columns.NONE, volume(survey, column));
    }

    private static int volume(Survey survey, int price) {
        Header header = survey.header();
        return IntStream.range(0, header.width())
                .filter(column -> header.role(column) == Role.VOLUME)
                .filter(column -> header.ticker(column).equals(header.ticker(price))
                        || header.ticker(price).isEmpty())
                .filter(column -> survey.dateFor(column) == survey.dateFor(price))
                .findFirst()
                .orElse(Columns.NONE);
    }
}
