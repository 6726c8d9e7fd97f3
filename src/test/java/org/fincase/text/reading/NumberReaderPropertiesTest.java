package org.fincase.text.reading;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.fincase.text.Lang;
import org.fincase.text.Quantity;
import org.fincase.text.Unit;

class NumberReaderPropertiesTest {
    @Property(seed = "1", tries = 500)
    void readsBackWhatTheProductPrints(
            @ForAll @LongRange(min = -999_999_999_999L, max = 999_999_999_999L) long digits,
            @ForAll @IntRange(max = 4) int decimals,
            @ForAll Unit unit,
            @ForAll Lang lang) {
        int places = unit == Unit.YEAR ? 0 : decimals;
        double value = Double.parseDouble(digits + "e-" + (places + (unit == Unit.PERCENT ? 2 : 0)));
        Quantity quantity = new Quantity(value, unit, places);
        assertThat(NumberReader.readOne(quantity.in(lang), unit, lang)).isEqualTo(value);
        assertThat(NumberReader.readOne(quantity.digits(lang), unit, lang)).isEqualTo(value);
    }

    @Property(seed = "2", tries = 3000)
    void anyTextGivesFiniteValuesOrAReason(@ForAll("noise") String typed, @ForAll Unit unit) {
        Reading reading = NumberReader.read(typed, unit);
        if (reading instanceof Reading.Values values) {
            assertThat(values.candidates()).isNotEmpty().doesNotHaveDuplicates().allMatch(Double::isFinite);
        } else {
            assertThat(((Reading.Unreadable) reading).why().in(Lang.VI)).isNotBlank();
        }
    }

    @Provide
    Arbitrary<String> noise() {
        String pieces = "0|1|25|999|.|,| |-|(|)|%|e|/|:|k|tr|tỷ|rưỡi|năm|tháng|đ|$|½|²|=|×10^|'|\t";
        return Arbitraries.oneOf(
                Arbitraries.strings().ofMaxLength(40),
                Arbitraries.of(pieces.split("\\|", -1)).list().ofMaxSize(7).map(list -> String.join("", list)));
    }
}
