package org.fincase.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.ZoneId;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuantityTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            68125     | VND         | 0 | 68.125 đ        | 68,125 đ
            0.269539  | PERCENT     | 2 | 26,95%          | 26.95%
            -1078.824 | USD         | 2 | −1.078,82 USD   | −$1,078.82
            2.675     | NUMBER      | 2 | 2,68            | 2.68
            -0.0001   | NUMBER      | 2 | 0,00            | 0.00
            1         | YEARS       | 0 | 1 năm           | 1 year
            2011      | YEAR        | 0 | 2011            | 2011
            20017.3   | VND_BILLION | 1 | 20.017,3 tỷ đ   | 20,017.3 billion đ
            """)
    void followsTheReadersLanguage(double value, Unit unit, int decimals, String vietnamese, String english) {
        Quantity quantity = new Quantity(value, unit, decimals);
        assertThat(quantity.in(Lang.VI).replace('\u00a0', ' ')).isEqualTo(vietnamese);
        assertThat(quantity.in(Lang.EN).replace('\u00a0', ' ')).isEqualTo(english);
    }

    @Test
    void showsOnlyTheDecimalsThatAValueNeeds() {
        assertThat(Quantity.of(0.07, Unit.PERCENT).in(Lang.EN)).isEqualTo("7%");
        assertThat(Quantity.of(0.1 + 0.025, Unit.PERCENT).in(Lang.VI)).isEqualTo("12,5%");
    }

    @Test
    void aTimeNamesItsZone() {
        Moment due = new Moment(Instant.parse("2027-03-08T16:59:00Z"), ZoneId.of("Asia/Ho_Chi_Minh"));
        assertThat(due.in(Lang.EN)).isEqualTo("8 Mar 2027, 23:59 (GMT+7)");
        assertThat(due.in(Lang.VI)).isEqualTo("23:59 08/03/2027 (GMT+7)");
    }

    @Test
    void anArgumentIsNeverTakenForAPattern() {
        assertThat(Message.of("cli.no-file", "{0} $1 \\").in(Lang.EN)).isEqualTo("There is no file {0} $1 \\.");
    }
}
