package org.fincase.tabular;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.fincase.text.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * The dates of a column of a time series. Whether the day or the month comes first is decided from all of them: by which
 * order gives real dates, then dates in sequence, then working days, then even steps. What that leaves open is refused.
 */
public final class DateColumn {
    /** Stands for a cell that holds no date. */
    public static final int NONE = Integer.MIN_VALUE;

    private static final int MOST_REMEMBERED = 20_000;

    /** The order of the parts in a date such as 03/04/24. */
    public enum Order {
        DAY_FIRST,
        MONTH_FIRST,
        YEAR_FIRST
    }

    private final Table table;
    private final int column;
    private final @Nullable WrittenDate[] written;

    private DateColumn(Table table, int column) {
        this.table = table;
        this.column = column;
        this.written = new WrittenDate[table.size()];
        // A file of many tickers repeats each date once for every ticker.
        Map<String, Optional<WrittenDate>> seen = new HashMap<>();
        for (int row = 0; row < written.length; row++) {
            if (seen.size() > MOST_REMEMBERED) {
                seen.clear();
            }
            written[row] = seen.computeIfAbsent(table.cell(row, column).text(), DateColumn::parse)
                    .orElse(null);
        }
    }

    public static DateColumn of(Table table, int column) {
        return new DateColumn(table, column);
    }

    /** Whether the cell is spelled as a date, in some order. */
    public static boolean isDate(Cell cell) {
        return exists(WrittenDate.parse(cell.text()));
    }

    /** Whether it could be a date kept as a number: a spreadsheet's day number or a Unix time. So could many prices. */
    public static boolean isCount(Cell cell) {
        return exists(WrittenDate.parseCount(cell.text()));
    }

    /** One date by itself, in the order given if that is in doubt. */
    public static Optional<LocalDate> parse(String text, Order order) {
        return Optional.ofNullable(WrittenDate.parse(text.strip())).map(date -> date.in(order));
    }

    private static Optional<WrittenDate> parse(String text) {
        return Optional.ofNullable(WrittenDate.parse(text)).or(() -> Optional.ofNullable(WrittenDate.parseCount(text)));
    }

    private static boolean exists(@Nullable WrittenDate date) {
        return date != null && Arrays.stream(Order.values()).anyMatch(order -> date.in(order) != null);
    }

    /** Empty if no date's order is in doubt. Throws a {@link Refusal} naming a row if the column does not settle it. */
    public Optional<Order> order() {
        if (first(WrittenDate::open) < 0) {
            return Optional.empty();
        }
        List<Order> orders = List.of(Order.values());
        orders = best(
                orders,
                order -> IntStream.of(days(order)).filter(day -> day == NONE).count(),
                0);
        orders = best(orders, order -> turns(days(order)), 0);
        orders = best(orders, order -> weekendShare(days(order)), 0.1);
        orders = best(orders, order -> unevenness(days(order)), 1);
        Order order = orders.get(0);
        int[] days = days(order);
        if (orders.stream().anyMatch(other -> !Arrays.equals(days, days(other)))) {
            int row = first(WrittenDate::open);
            throw Refusal.of("tabular.date-order", number(row), text(row));
        }
        requireOneOrder(order);
        return Optional.of(order);
    }

    /** A day counted from 1970 for each row, or {@link #NONE}. */
    public int[] days(Order order) {
        return Arrays.stream(written)
                .mapToInt(date -> date == null ? NONE : epochDay(date.in(order)))
                .toArray();
    }

    /**
     * A spreadsheet that expects the other order turns 02/09 into the wrong date, and leaves 02/19 as text. Refuses a column
     * with that mix, if swapping the dates back would put it in better sequence.
     */
    public void requireUnswapped(Order order) {
        int converted = first(date -> !date.open() && date.second() != date.third());
        int left = first(WrittenDate::open);
        if (converted >= 0 && left >= 0 && first(date -> !date.open() && date.third() > 12) < 0) {
            int[] asStored = days(order);
            int[] swapped = swappedBack(order);
            if (turns(swapped) < turns(asStored)
                    || (turns(swapped) == turns(asStored) && unevenness(swapped) + 1 < unevenness(asStored))) {
                throw new SwappedDates(
                        number(converted), asStored[converted], swapped[converted], number(left), text(left));
            }
        }
    }

    /** Like {@link #days}, with day and month exchanged in the cells that a spreadsheet converted. */
    public int[] swappedBack(Order order) {
        return Arrays.stream(written)
                .map(date -> date == null || date.open() || date.third() > 12
                        ? date
                        : new WrittenDate(date.first(), date.third(), date.second(), false))
                .mapToInt(date -> date == null ? NONE : epochDay(date.in(order)))
                .toArray();
    }

    private void requireOneOrder(Order order) {
        Order other = order == Order.DAY_FIRST ? Order.MONTH_FIRST : Order.DAY_FIRST;
        int against = first(date -> date.in(order) == null && date.in(other) != null);
        int with = first(date -> date.in(order) != null && date.in(other) == null);
        if (against >= 0 && with >= 0) {
            throw Refusal.of("tabular.date-orders-mixed", number(with), text(with), number(against), text(against));
        }
    }

    /** Those whose cost is within the margin of the lowest. */
    private static List<Order> best(List<Order> orders, ToDoubleFunction<Order> cost, double margin) {
        if (orders.size() == 1) {
            return orders;
        }
        double[] costs = orders.stream().mapToDouble(cost).toArray();
        double lowest = Arrays.stream(costs).min().orElseThrow();
        return IntStream.range(0, costs.length)
                .filter(at -> costs[at] <= lowest + margin)
                .mapToObj(orders::get)
                .toList();
    }

    /** How many steps run against the column's main direction. */
    private static long turns(int[] days) {
        return Math.min(
                steps(days).filter(step -> step > 0).count(),
                steps(days).filter(step -> step < 0).count());
    }

    /** Monthly and weekly series may be dated on any day of the week, so only daily ones are judged by it. */
    private static double weekendShare(int[] days) {
        double share = IntStream.of(days)
                .filter(day -> day != NONE)
                .map(day -> LocalDate.ofEpochDay(day).getDayOfWeek().getValue() >= 6 ? 1 : 0)
                .average()
                .orElse(0);
        return unevenness(days) < 0.2 ? 0 : share;
    }

    /** The logarithm of the longest step over the shortest. */
    private static double unevenness(int[] days) {
        var sizes = steps(days).map(Math::abs).filter(step -> step > 0).summaryStatistics();
        return sizes.getCount() == 0 ? 0 : Math.log((double) sizes.getMax() / sizes.getMin());
    }

    private static IntStream steps(int[] days) {
        int[] known = IntStream.of(days).filter(day -> day != NONE).toArray();
        return IntStream.range(1, known.length).map(at -> known[at] - known[at - 1]);
    }

    private static int epochDay(@Nullable LocalDate date) {
        return date == null ? NONE : (int) date.toEpochDay();
    }

    private int first(Predicate<WrittenDate> test) {
        return IntStream.range(0, written.length)
                .filter(row -> written[row] != null && test.test(Objects.requireNonNull(written[row])))
                .findFirst()
                .orElse(-1);
    }

    private String number(int row) {
        return Integer.toString(table.row(row).number());
    }

    private String text(int row) {
        return table.cell(row, column).text();
    }
}
