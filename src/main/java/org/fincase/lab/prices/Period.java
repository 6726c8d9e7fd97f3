package org.fincase.lab.prices;

import java.time.LocalDate;
import java.util.Locale;
import java.util.stream.IntStream;
import org.fincase.tabular.DateColumn;
import org.fincase.text.Message;

/** The length of time that one return covers, from the shortest to the longest. */
public enum Period {
    DAY,
    /** From Sunday, which is the day on which some portals date a week's prices. */
    WEEK,
    MONTH;

    /** 1 January 1970 was a Thursday. */
    private static final int DAYS_SINCE_SUNDAY = 4;

    /** A number that is the same for days of the same period, and one more in the next. */
    public int of(int epochDay) {
        return switch (this) {
            case DAY -> epochDay;
            case WEEK -> Math.floorDiv(epochDay + DAYS_SINCE_SUNDAY, 7);
            case MONTH -> {
                LocalDate date = LocalDate.ofEpochDay(epochDay);
                yield date.getYear() * 12 + date.getMonthValue();
            }
        };
    }

    /** How often a file has a price, judged by all its dates: a share that seldom trades does not make it monthly. */
    static Period between(int[] days) {
        int[] known = IntStream.of(days)
                .filter(day -> day != DateColumn.NONE)
                .distinct()
                .sorted()
                .toArray();
        return MONTH.steps(known) ? MONTH : WEEK.steps(known) ? WEEK : DAY;
    }

    /** Whether nearly every date is in the period after that of the one before. */
    private boolean steps(int[] days) {
        long regular = IntStream.range(1, days.length)
                .filter(at -> of(days[at]) - of(days[at - 1]) == 1)
                .count();
        return days.length > 3 && regular >= 0.9 * (days.length - 1);
    }

    public Period orLonger(Period other) {
        return compareTo(other) >= 0 ? this : other;
    }

    /** "Daily", "weekly" or "monthly". */
    public Message label() {
        return Message.of("prices.period." + name().toLowerCase(Locale.ROOT));
    }
}
