package org.fincase.text.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import org.fincase.text.Lang;
import org.fincase.text.Refusal;
import org.fincase.text.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumberReaderTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '§', textBlock = """
            41250                     | VND         | 41250
            41.250                    | VND         | 41.25 41250
            41,250                    | VND         | 41.25 41250
            1.041.250,5               | VND         | 1041250.5
            1,041,250.5               | VND         | 1041250.5
            1 041 250,5               | VND         | 1041250.5
            1'041’250.5               | VND         | 1041250.5
            0.250                     | NUMBER      | 0.25
            1041.250                  | NUMBER      | 1041.25
            ,5                        | NUMBER      | 0.5
            -.5                       | NUMBER      | -0.5
            12, 5                     | NUMBER      | 12.5
            0.123 456                 | NUMBER      | 0.123456
            ４１２５０                  | VND         | 41250
            '41250                    | VND         | 41250
            "41250"                   | VND         | 41250
            41250.                    | VND         | 41250
            41250,-                   | VND         | 41250
            4.125E4                   | VND         | 41250 41250000
            4,1e+4                    | VND         | 41000
            4.1×10^4                  | VND         | 41000
            4,1 x 10⁴                 | VND         | 41000
            4,1.10^4                  | VND         | 41000
            5*10^(-2)                 | NUMBER      | 0.05
            5·10⁻²                    | NUMBER      | 0.05
            P0 = 41250                | VND         | 41250
            P₀ ≈ 41250 đ.             | VND         | 41250
            Đáp án: 41250             | VND         | 41250
            giá là 41250 đồng         | VND         | 41250
            => 41250                  | VND         | 41250
            NPV = 120 - 100 = 20      | USD         | 20
            ~41250                    | VND         | 41250
            khoảng 41k                | VND         | 41000
            approx. $12.5             | USD         | 12.5
            41250₫                    | VND         | 41250
            41250 VNĐ/CP              | VND         | 41250
            VND 41250                 | VND         | 41250
            41250 (đồng/cổ phiếu)     | VND         | 41250
            41250 dong per share      | VND         | 41250
            41250đ/1cp                | VND         | 41250
            US$12.50 a share          | USD         | 12.5
            12,5 đô la Mỹ             | USD         | 12.5
            $12.5 USD                 | USD         | 12.5
            -$12.5                    | USD         | -12.5
            $-12.5                    | USD         | -12.5
            ($12.5)                   | USD         | -12.5
            $ (12.5)                  | USD         | -12.5
            (12,5) USD                | USD         | -12.5
            (-12.5)                   | USD         | -12.5
            12.5-                     | USD         | -12.5
            âm 12,5                   | USD         | -12.5
            — 12.5                    | USD         | -12.5
            +12.5                     | USD         | 12.5
            -0                        | USD         | 0
            41 ngàn                   | VND         | 41000
            41k25                     | VND         | 41250
            41 nghìn 5                | VND         | 41500
            41 nghìn 50 đồng          | VND         | 41050
            1tr2                      | VND         | 1200000
            1 triệu rưỡi              | VND         | 1500000
            1 triệu 50000             | VND         | 1050000
            1 tỷ 2                    | VND         | 1200000000
            1 tỉ 200 triệu đồng       | VND         | 1200000000
            3 trăm triệu              | VND         | 300000000
            2,5 nghìn tỷ              | VND_BILLION | 2500
            1 nghìn 200 tỷ            | VND_BILLION | 1200
            1.2bn                     | VND_MILLION | 1200
            350 trđ                   | VND_MILLION | 350
            350 tr.đ                  | VND_MILLION | 350
            350 (trieu dong)          | VND_MILLION | 350
            350.000.000 đ             | VND_MILLION | 350
            350                       | VND_MILLION | 350
            $1.5m                     | USD_THOUSAND| 1500
            12,5                      | PERCENT     | 0.125 12.5
            250                       | PERCENT     | 2.5
            12,5 (%)                  | PERCENT     | 0.125
            12.5％ p.a.               | PERCENT     | 0.125
            12,5 phần trăm một năm    | PERCENT     | 0.125
            12,5% năm                 | PERCENT     | 0.125
            12.5 per cent             | PERCENT     | 0.125
            (12.5)%                   | PERCENT     | -0.125
            12½%                      | PERCENT     | 0.125
            125bps                    | PERCENT     | 0.0125
            125 diem co ban           | PERCENT     | 0.0125
            62%                       | NUMBER      | 0.62
            30 lần                    | TIMES       | 30
            30x                       | TIMES       | 30
            4,5 vòng/năm              | TIMES       | 4.5
            3:2                       | TIMES       | 1.5
            4,5 nghìn cổ phần         | SHARES      | 4500
            9/4                       | YEARS       | 2.25
            2 1/4 years               | YEARS       | 2.25
            2 100/400                 | YEARS       | 2.25
            2¼                        | YEARS       | 2.25
            2 năm rưỡi                | YEARS       | 2.5
            2 nam, 3 thang            | YEARS       | 2.25
            2 years and 3 months      | YEARS       | 2.25
            2y3m                      | YEARS       | 2.25
            27 months                 | YEARS       | 2.25
            1 năm 73 ngày             | YEARS       | 1.2
            45 ngày                   | DAYS        | 45
            năm 2007                  | YEAR        | 2007
            """)
    void readsEveryMeaning(String typed, Unit unit, String meanings) {
        List<Double> expected =
                Arrays.stream(meanings.split(" ", -1)).map(Double::valueOf).toList();
        for (Normalizer.Form form : List.of(Normalizer.Form.NFC, Normalizer.Form.NFD)) {
            assertThat(NumberReader.read(Normalizer.normalize(typed, form), unit))
                    .isInstanceOfSatisfying(
                            Reading.Values.class,
                            values -> assertThat(values.candidates()).containsExactlyInAnyOrderElementsOf(expected));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0x20, 0xA0, 0x2007, 0x2009, 0x202F, 0x3000, 0x200B, 0x200E, 0x202C, 0x2060, 0xFEFF})
    void anySpaceOrInvisibleMarkMayGroupOrSurround(int point) {
        String gap = Character.toString(point);
        assertThat(NumberReader.read(gap + "41" + gap + "250" + gap + "\r\n", Unit.VND))
                .isEqualTo(new Reading.Values(List.of(41250.0)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''            | VND     | reading.blank
            bốn mươi      | VND     | reading.digits
            Infinity      | VND     | reading.digits
            '#DIV/0!'     | VND     | reading.excel
            41..250       | VND     | reading.marks
            4,12,50       | VND     | reading.marks
            1.234,567.8   | VND     | reading.marks
            41 25         | VND     | reading.several
            '500\t400'    | VND     | reading.several
            40-42         | VND     | reading.several
            2 năm 3       | YEARS   | reading.several
            41 or 42      | VND     | reading.word
            4l250         | VND     | reading.word
            0x1F          | NUMBER  | reading.word
            >=41          | VND     | reading.symbol
            --41          | VND     | reading.symbol
            1.10^4        | NUMBER  | reading.symbol
            (41           | VND     | reading.brackets
            triệu 41      | VND     | reading.order
            41 triệu triệu| VND     | reading.twice
            5%%           | PERCENT | reading.twice
            41 USD        | VND     | reading.unit
            41đ           | USD     | reading.unit
            €41           | USD     | reading.unit
            41%           | YEARS   | reading.unit
            41k           | PERCENT | reading.unit
            41 năm        | VND     | reading.unit
            7/0           | YEARS   | reading.zero
            1e400         | VND     | reading.range
            1e99999999999 | VND     | reading.range
            """)
    void saysWhyItCannotRead(String typed, Unit unit, String why) {
        assertThat(NumberReader.read(typed, unit)).isInstanceOfSatisfying(Reading.Unreadable.class, unreadable -> {
            assertThat(unreadable.why().key()).isEqualTo(why);
            assertThat(unreadable.why().in(Lang.VI))
                    .isNotEqualTo(unreadable.why().in(Lang.EN));
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1.500 | VND     | VI | 1500
            1.500 | VND     | EN | 1.5
            1,500 | VND     | VI | 1.5
            1.5   | VND     | VI | 1.5
            0.5   | PERCENT | EN | 0.005
            12    | PERCENT | VI | 0.12
            """)
    void aFormFollowsItsReadersHabit(String typed, Unit unit, Lang lang, double value) {
        assertThat(NumberReader.readOne(typed, unit, lang)).isEqualTo(value);
    }

    @Test
    void refusesTextPastTheLimit() {
        assertThatThrownBy(() -> NumberReader.readOne("1".repeat(1_000_000), Unit.VND, Lang.EN))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("300 characters");
    }
}
