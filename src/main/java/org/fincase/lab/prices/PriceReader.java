package org.fincase.lab.prices;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fincase.lab.prices.Heading.Role;
import org.fincase.tabular.Cell;
import org.fincase.tabular.DateColumn;
import org.fincase.tabular.DateColumn.Order;
import org.fincase.tabular.Day;
import org.fincase.tabular.NumberColumn;
import org.fincase.tabular.Table;
import org.fincase.text.Lang;
import org.fincase.text.Refusal;
import org.jspecify.annotations.Nullable;

/** Takes the prices out of the picked columns. Every row that it leaves out is noted, with the cause. */
final class PriceReader {
    /** Past this share of rows, a fault is in the choice of columns and not in a few cells. */
    private static final double MOST_FAULTY = 0.2;

    private final Survey survey;
    private final Table body;
    private final Columns chosen;
    private final Notes notes;
    private final Optional<Lang> tableHabit;
    private final Map<Integer, int[]> daysByColumn = new HashMap<>();
    private final List<Integer> used = new ArrayList<>();
    private @Nullable Order order;
    private boolean sideBySide;

    PriceReader(Survey survey, Columns chosen, Notes notes) {
        this.survey = survey;
        this.body = survey.body();
        this.chosen = chosen;
        this.notes = notes;
        this.tableHabit = survey.habit();
        this.order = chosen.order();
    }

    List<Prices> read(List<Pick> picks, int tickerColumn, String fileTicker) {
        Map<String, int[]> rowsByTicker = rowsByTicker(tickerColumn);
        if ((long) picks.size() * rowsByTicker.size() > PriceFile.MAX_TICKERS) {
            throw Refusal.of("prices.too-many-tickers", PriceFile.MAX_TICKERS);
        }
        sideBySide = picks.size() > 1;
        List<Prices> all = new ArrayList<>();
        for (Pick pick : picks) {
            int[] days = daysByColumn.computeIfAbsent(pick.date(), this::days);
            Period spacing = Period.between(days);
            double[] prices = numbers(pick.price());
            double[] plain = pick.plain() == Columns.NONE ? prices : numbers(pick.plain());
            double[] volumes = pick.volume() == Columns.NONE
                    ? new double[0]
                    : NumberColumn.read(body.column(pick.volume()), Lang.EN);
            rowsByTicker.forEach((ticker, rows) -> {
                boolean byHeading =
                        ticker.isEmpty() || (picks.size() > 1 && !pick.name().isEmpty());
                String name = !byHeading ? ticker : pick.name().isEmpty() ? fileTicker : pick.name();
                int gap = IntStream.of(rows)
                        .filter(row -> days[row] != DateColumn.NONE && plain[row] > 0 && !(prices[row] > 0))
                        .findFirst()
                        .orElse(-1);
                if (gap >= 0) {
                    notes.add(
                            "prices.adjusted-incomplete", name, label(pick.price()), number(gap), label(pick.plain()));
                }
                int column = gap < 0 ? pick.price() : pick.plain();
                double[] closes = gap < 0 ? prices : plain;
                int[] usable = IntStream.of(rows)
                        .filter(row -> isUsable(row, pick.date(), days[row], column, closes[row]))
                        .toArray();
                if (usable.length > 0) {
                    used.add(column);
                    int[] kept = onceInOrder(name, usable, days, closes);
                    all.add(new Prices(
                            name,
                            IntStream.of(kept).map(row -> days[row]).toArray(),
                            IntStream.of(kept).mapToDouble(row -> closes[row]).toArray(),
                            untraded(kept, volumes),
                            survey.header().role(column) == Role.ADJUSTED,
                            spacing));
                }
            });
        }
        return all;
    }

    /** The price columns that the last reading took. */
    List<Integer> used() {
        return used.stream().distinct().toList();
    }

    /** Null if no date left its order in doubt. */
    @Nullable
    Order order() {
        return order;
    }

    /** A ticker may be written only on the first of its rows. */
    private Map<String, int[]> rowsByTicker(int column) {
        Map<String, IntStream.Builder> rows = new LinkedHashMap<>();
        String ticker = "";
        for (int row = 0; row < body.size() && rows.size() <= PriceFile.MAX_TICKERS; row++) {
            if (column != Columns.NONE && !body.cell(row, column).isEmpty()) {
                ticker = Notes.quote(body.cell(row, column).text()).toUpperCase(Locale.ROOT);
            }
            rows.computeIfAbsent(ticker, unseen -> IntStream.builder()).add(row);
        }
        Map<String, int[]> built = new LinkedHashMap<>();
        rows.forEach((name, builder) -> built.put(name, builder.build().toArray()));
        return built;
    }

    private int[] days(int column) {
        DateColumn dates = DateColumn.of(body, column);
        if (chosen.order() == null) {
            order = dates.order().orElse(order);
        }
        Order taken = Objects.requireNonNullElse(order, Order.DAY_FIRST);
        if (!chosen.swapBack()) {
            dates.requireUnswapped(taken);
        }
        int[] days = chosen.swapBack() ? dates.swappedBack(taken) : dates.days(taken);
        int[] unread = IntStream.range(0, days.length)
                .filter(row ->
                        days[row] == DateColumn.NONE && !body.cell(row, column).isMissing())
                .toArray();
        if (unread.length > 5 && unread.length > MOST_FAULTY * days.length) {
            throw Refusal.of("prices.not-dates", label(column), number(unread[0]), text(unread[0], column));
        }
        return days;
    }

    /** Where neither the column nor the table shows a habit, "950" beside "1.050" does: prices do not leap a thousandfold. */
    private double[] numbers(int column) {
        List<Cell> cells = body.column(column);
        Optional<Lang> habit = NumberColumn.habit(cells);
        if (habit.isEmpty()) {
            double[] withPoint = NumberColumn.read(cells, Lang.EN);
            double[] withComma = NumberColumn.read(cells, Lang.VI);
            double ratio = spread(withPoint) / spread(withComma);
            return ratio > 2 || (ratio > 0.5 && tableHabit.orElse(Lang.EN) == Lang.VI) ? withComma : withPoint;
        }
        return cells.stream()
                .mapToDouble(cell -> NumberColumn.value(cell, habit.get()))
                .toArray();
    }

    private static double spread(double[] values) {
        DoubleSummaryStatistics prices =
                Arrays.stream(values).filter(value -> value > 0).summaryStatistics();
        return prices.getMax() / prices.getMin();
    }

    private boolean isUsable(int row, int dateColumn, int day, int priceColumn, double price) {
        if (day == DateColumn.NONE) {
            if (price > 0) {
                notes.add("prices.bad-date", number(row), text(row, dateColumn));
            }
            return false;
        }
        if (!(price > 0) && !body.cell(row, priceColumn).isMissing()) {
            notes.add("prices.bad-price", number(row), text(row, priceColumn), label(priceColumn));
        }
        // In a table of several shares side by side, a gap is just a day on which one did not trade.
        if (body.cell(row, priceColumn).isMissing() && !sideBySide) {
            notes.add("prices.no-price", number(row), label(priceColumn));
        }
        return price > 0;
    }

    /** Of rows with the same date, the last in the file counts. */
    private int[] onceInOrder(String name, int[] rows, int[] days, double[] closes) {
        int[] sorted = IntStream.of(rows)
                .mapToLong(row -> ((long) days[row] << 32) + row)
                .sorted()
                .mapToInt(key -> (int) key)
                .toArray();
        IntStream.Builder once = IntStream.builder();
        int clashes = 0;
        for (int at = 0; at < sorted.length; at++) {
            int row = sorted[at];
            if (at == sorted.length - 1 || days[sorted[at + 1]] != days[row]) {
                once.add(row);
            } else if (closes[sorted[at + 1]] != closes[row]) {
                notes.add("prices.two-prices", name, Day.of(days[row]), number(row), number(sorted[at + 1]));
                if (++clashes > Math.max(2, MOST_FAULTY * sorted.length)) {
                    throw Refusal.of(
                            "prices.many-prices-a-day", Day.of(days[row]), number(row), number(sorted[at + 1]));
                }
            }
        }
        return once.build().toArray();
    }

    private static BitSet untraded(int[] kept, double[] volumes) {
        BitSet untraded = new BitSet();
        // Some portals give no volume at all for an index, and write zeros.
        if (volumes.length > 0 && IntStream.of(kept).anyMatch(row -> volumes[row] > 0)) {
            IntStream.range(0, kept.length).filter(at -> volumes[kept[at]] == 0).forEach(untraded::set);
        }
        return untraded;
    }

    private String label(int column) {
        String label = survey.header().label(column);
        return label.isEmpty() ? Table.letter(column) : label;
    }

    private String number(int row) {
        return Integer.toString(body.row(row).number());
    }

    private String text(int row, int column) {
        return Notes.quote(body.cell(row, column).text());
    }
}
