package org.fincase.tabular;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fincase.testing.Refusals.assertRefused;

import java.time.LocalDate;
import java.util.stream.IntStream;
import org.fincase.tabular.DateColumn.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DateColumnTest {
    private static DateColumn column(String dates) {
        return DateColumn.of(Tables.paste(dates.replace("~", "\t1\n") + "\t1"), 0);
    }

    private static LocalDate first(DateColumn column) {
        return LocalDate.ofEpochDay(column.days(column.order().orElse(Order.DAY_FIRST))[0]);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2024-03-25",
                "2024/3/25",
                "20240325",
                "20,240,325",
                "25/03/2024",
                "3/25/2024 0:00",
                "25.03.2024",
                "25-03-2024 15:00:00",
                "Mar 25, 2024",
                "25-Mar-24",
                "25 March 2024",
                "Monday, March 25th, 2024",
                "25 thg 3, 2024",
                "25-Thg3-24",
                "Thứ Hai, 25/03/2024",
                "ngày 25 tháng 03 năm 2024",
                "2024-03-25T09:00:00+07:00",
                "2024-03-25 00:00:00-04:00",
                "2024-03-24T17:00:00.000Z",
                "2024-03-25T20:00:00Z",
                "45376",
                "45376.625",
                "1711332000",
                "1711299600",
                "1711324800000"
            })
    void readsEveryUsualSpelling(String date) {
        assertThat(first(column(date))).isEqualTo("2024-03-25");
    }

    @ParameterizedTest
    @ValueSource(strings = {"2024-02", "02/2024", "Feb 2024", "Feb-24", "Tháng 2/2024", "2024M02"})
    void aMonthStandsOnItsLastDay(String month) {
        assertThat(first(column(month))).isEqualTo("2024-02-29");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            03/04/2024~13/04/2024                                  | 2024-04-03 | a day past 12
            03/04/2024~03/13/2024                                  | 2024-03-04 | a day past 12
            03/04/2024~12/04/2024~02/05/2024~10/05/2024            | 2024-04-03 | the sequence
            02/04/2024~03/04/2024~05/04/2024~08/04/2024            | 2024-04-02 | 4 February is a Sunday
            11/01/2023~12/01/2023~01/01/2024~02/01/2024            | 2023-11-01 | monthly steps
            24/01/30~24/01/31~24/02/01~24/02/02                    | 2024-01-30 | the sequence
            """)
    void theWholeColumnSettlesTheOrder(String dates, LocalDate first, String settledBy) {
        assertThat(first(column(dates))).as(settledBy).isEqualTo(first);
    }

    @Test
    void whatTheColumnLeavesOpenIsRefused() {
        assertRefused("tabular.date-order", column("02/04/2024~03/04/2024")::order);
        // Five days running, or the fourth of five months.
        assertRefused("tabular.date-order", column("01/04/2024~02/04/2024~03/04/2024~04/04/2024~05/04/2024")::order);
        assertRefused("tabular.date-orders-mixed", column("13/04/2024~15/04/2024~04/16/2024")::order);
    }

    @Test
    void noticesAndUndoesASpreadsheetsSwap() {
        DateColumn damaged = column("30/01/2024~31/01/2024~2024-01-02~2024-02-02~2024-05-02~13/02/2024");
        assertThatThrownBy(() -> damaged.requireUnswapped(Order.DAY_FIRST))
                .hasMessageContainingAll("row 3 holds 2 Jan 2024", "1 Feb 2024");
        assertThat(IntStream.of(damaged.swappedBack(Order.DAY_FIRST))
                        .map(day -> LocalDate.ofEpochDay(day).getDayOfYear()))
                .containsExactly(30, 31, 32, 33, 36, 44);
    }

    @Test
    void twoSpellingsInGoodSequenceAreNoDamage() {
        DateColumn mixed = column("30/01/2024~31/01/2024~2024-02-01~2024-02-05~13/02/2024");
        mixed.requireUnswapped(Order.DAY_FIRST);
        assertThat(mixed.days(Order.DAY_FIRST)).isSorted();
    }
}
