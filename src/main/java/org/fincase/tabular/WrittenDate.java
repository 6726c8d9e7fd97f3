package org.fincase.tabular;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fincase.tabular.DateColumn.Order;
import org.fincase.text.Accents;
import org.jspecify.annotations.Nullable;

/**
 * A date as one cell spells it, before its column has settled the order of the parts. A month without a day is its last
 * day. The time of day is dropped.
 *
 * @param open whether the order is in doubt; if not, the parts are year, month and day
 */
record WrittenDate(int first, int second, int third, boolean open) {
    private static final int LONGEST = 64;
    private static final int FIRST_YEAR = 1800;
    private static final int LAST_YEAR = 2100;
    /** Two-digit years below this are in the 2000s. */
    private static final int CENTURY_PIVOT = 50;

    private static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);
    private static final LocalTime MIDNIGHT_IN_VIETNAM = LocalTime.of(17, 0);
    private static final List<String> MONTHS =
            List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");

    private static final Pattern TIME = Pattern.compile("(?:t|,? +)\\d{1,2}[:h]\\d\\d.*");
    private static final Pattern UTC_MIDNIGHT_IN_VIETNAM =
            Pattern.compile("[t ]17:00(:00(\\.0+)?)? ?(z|utc|\\+00(:?00)?)");
    private static final Pattern WEEKDAY = Pattern.compile(
            "^((mon|tue|wed|thu|fri|sat|sun)[a-z]*|thu (\\d|hai|ba|tu|nam|sau|bay)|chu nhat|t[2-7]|cn)\\.?, *"
                    + "|^(mon|tue|wed|thu|fri|sat|sun)[a-z]* |^ngay ");
    private static final Pattern THREE = Pattern.compile("(\\d{1,4})([-/. ]) ?(\\d{1,2})\\2 ?(\\d{1,4})\\.?");
    private static final Pattern COMPACT = Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)(?:\\.0+)?");
    /** 20241231, after a spreadsheet has taken it for a number and grouped its digits. */
    private static final Pattern GROUPED = Pattern.compile("(19|20)([., ])\\d{3}\\2\\d{3}");

    private static final Pattern YEAR_MONTH = Pattern.compile("(\\d{4})[-/m](\\d{1,2})");
    private static final Pattern MONTH_YEAR = Pattern.compile("(\\d{1,2})[-/](\\d{4})");
    private static final String MONTH =
            "(?<month>(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}|(?:thang|thg|th|t) ?\\d{1,2})";
    private static final String DAY = "(?<day>\\d{1,2})(?:st|nd|rd|th)?";
    private static final String YEAR = "(?:nam )?'?(?<year>\\d{4}|\\d\\d)";
    private static final String GAP = "[-/., ]+";
    private static final List<Pattern> WORDED = List.of(
            Pattern.compile(DAY + "[-/., ]*" + MONTH + GAP + YEAR),
            Pattern.compile(MONTH + GAP + DAY + GAP + YEAR),
            Pattern.compile("(?<year>\\d{4})" + GAP + MONTH + GAP + DAY),
            Pattern.compile(MONTH + GAP + YEAR + "(?<day>)"));
    private static final Pattern COUNT = Pattern.compile("(\\d{5}|\\d{9,10}|\\d{12,13})(?:[.,]\\d+)?");

    static @Nullable WrittenDate parse(String written) {
        if (written.length() < 6 || written.length() > LONGEST) {
            return null;
        }
        String text = WEEKDAY.matcher(Accents.fold(written)).replaceFirst("");
        Matcher time = TIME.matcher(text);
        if (!time.find()) {
            return parseDay(text);
        }
        WrittenDate date = parseDay(text.substring(0, time.start()));
        boolean eve = UTC_MIDNIGHT_IN_VIETNAM.matcher(time.group()).matches();
        LocalDate day = date != null && !date.open && eve ? date.in(Order.YEAR_FIRST) : null;
        return day == null ? date : of(day.plusDays(1));
    }

    /** A spreadsheet's day number, or seconds or milliseconds since 1970. */
    static @Nullable WrittenDate parseCount(String text) {
        Matcher count = COUNT.matcher(text);
        if (!count.matches()) {
            return null;
        }
        long value = Long.parseLong(count.group(1));
        if (count.group(1).length() == 5) {
            return of(SERIAL_ZERO.plusDays(value));
        }
        var time = Instant.ofEpochSecond(count.group(1).length() > 10 ? value / 1000 : value)
                .atOffset(ZoneOffset.UTC);
        return of(time.toLocalDate().plusDays(time.toLocalTime().equals(MIDNIGHT_IN_VIETNAM) ? 1 : 0));
    }

    private static @Nullable WrittenDate parseDay(String text) {
        Matcher parts = THREE.matcher(text);
        if (parts.matches()) {
            boolean yearFirst = parts.group(1).length() == 4;
            boolean hasYear =
                    yearFirst ? parts.group(4).length() <= 2 : parts.group(4).length() % 2 == 0;
            return hasYear ? new WrittenDate(number(parts, 1), number(parts, 3), number(parts, 4), !yearFirst) : null;
        }
        if (GROUPED.matcher(text).matches()) {
            return parseDay(text.replaceAll("\\D", ""));
        }
        if (parts.usePattern(COMPACT).matches()) {
            return new WrittenDate(number(parts, 1), number(parts, 2), number(parts, 3), false);
        }
        if (parts.usePattern(YEAR_MONTH).matches()) {
            return monthEnd(number(parts, 1), number(parts, 2));
        }
        if (parts.usePattern(MONTH_YEAR).matches()) {
            return monthEnd(number(parts, 2), number(parts, 1));
        }
        for (Pattern pattern : WORDED) {
            if (parts.usePattern(pattern).matches()) {
                String name = parts.group("month");
                int month = name.startsWith("t")
                        ? Integer.parseInt(name.replaceAll("\\D", ""))
                        : MONTHS.indexOf(name.substring(0, 3)) + 1;
                int year = fullYear(Integer.parseInt(parts.group("year")));
                return parts.group("day").isEmpty()
                        ? monthEnd(year, month)
                        : new WrittenDate(year, month, Integer.parseInt(parts.group("day")), false);
            }
        }
        return null;
    }

    /** Null if there is no such day in that order. */
    @Nullable
    LocalDate in(Order order) {
        return switch (open ? order : Order.YEAR_FIRST) {
            case DAY_FIRST -> day(third, second, first);
            case MONTH_FIRST -> day(third, first, second);
            case YEAR_FIRST -> day(first, second, third);
        };
    }

    private static @Nullable LocalDate day(int shortYear, int month, int day) {
        int year = fullYear(shortYear);
        boolean exists = year >= FIRST_YEAR
                && year <= LAST_YEAR
                && month >= 1
                && month <= 12
                && YearMonth.of(year, month).isValidDay(day);
        return exists ? LocalDate.of(year, month, day) : null;
    }

    private static @Nullable WrittenDate monthEnd(int year, int month) {
        return month < 1 || month > 12 ? null : of(YearMonth.of(year, month).atEndOfMonth());
    }

    private static WrittenDate of(LocalDate date) {
        return new WrittenDate(date.getYear(), date.getMonthValue(), date.getDayOfMonth(), false);
    }

    private static int fullYear(int year) {
        return year >= 100 ? year : year + (year < CENTURY_PIVOT ? 2000 : 1900);
    }

    private static int number(Matcher parts, int group) {
        return Integer.parseInt(parts.group(group));
    }
}
