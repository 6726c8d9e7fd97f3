package org.fincase.tabular;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.fincase.text.Lang;
import org.fincase.text.Refusal;
import org.fincase.text.Text;

class TablesPropertiesTest {
    @Provide
    Arbitrary<List<List<String>>> grids() {
        Arbitrary<String> cell = Arbitraries.strings()
                .withChars("aĐữ1,;|\"=+-@ \n")
                .ofMaxLength(8)
                .map(text -> text.strip() + "x");
        return cell.list().ofSize(3).list().ofMinSize(2).ofMaxSize(6);
    }

    @Property(tries = 200, seed = "1")
    void whatIsWrittenAsCsvIsReadBack(@ForAll("grids") List<List<String>> grid) {
        assertThat(TextFilesTest.texts(Tables.read("a.csv", Csv.write(grid, Lang.EN))))
                .isEqualTo(grid);
    }

    @Property(tries = 200, seed = "2")
    void aColumnOfAmountsIsReadInEitherHabit(
            @ForAll @Size(min = 1, max = 8) List<Integer> cents, @ForAll boolean vietnamese) {
        var format = new DecimalFormat(
                "#,##0.00", DecimalFormatSymbols.getInstance(vietnamese ? Locale.GERMANY : Locale.US));
        List<Cell> cells = cents.stream()
                .map(amount -> Cell.of(format.format(amount / 100.0)))
                .toList();
        assertThat(NumberColumn.read(cells, vietnamese ? Lang.EN : Lang.VI))
                .containsExactly(
                        cents.stream().mapToDouble(amount -> amount / 100.0).toArray());
    }

    @Provide
    Arbitrary<String> spellings() {
        return Arbitraries.of("d/M/yyyy", "M/d/yyyy", "dd-MM-yy", "MM/dd/yy", "yyyyMMdd", "MMM d, yyyy", "dd.MM.yyyy");
    }

    @Property(tries = 200, seed = "3")
    void aQuarterOfWorkingDaysIsReadInAnySpelling(
            @ForAll @IntRange(min = 9000, max = 22000) int start, @ForAll("spellings") String spelling) {
        List<LocalDate> days = LocalDate.ofEpochDay(start)
                .datesUntil(LocalDate.ofEpochDay(start + 90))
                .filter(day -> day.getDayOfWeek().getValue() < 6)
                .toList();
        var format = DateTimeFormatter.ofPattern(spelling, Locale.US);
        DateColumn column = DateColumn.of(
                Tables.paste(
                        days.stream().map(day -> format.format(day) + "\t1\n").collect(Collectors.joining())),
                0);
        assertThat(column.days(column.order().orElse(DateColumn.Order.DAY_FIRST)))
                .containsExactly(
                        days.stream().mapToInt(day -> (int) day.toEpochDay()).toArray());
    }

    private static final List<byte[]> SOUND = List.of(
            "sep=;\na;\"b\"\n1,5;Tên\n".getBytes(StandardCharsets.UTF_16),
            "<table><tr><td colspan=2>a&#225;<td rowspan='2'>b<tr><td>1</table>".getBytes(StandardCharsets.UTF_8),
            workbook());

    private static byte[] workbook() {
        Sheets sheets = new Sheets(Lang.EN);
        sheets.sheet(Text.of("S")).cells("a", 1.5, LocalDate.of(2024, 1, 2));
        return sheets.bytes();
    }

    @Property(tries = 300, seed = "4")
    void aDamagedFileIsReadOrRefusedInBothLanguages(@ForAll long seed) {
        Random chance = new Random(seed);
        byte[] file = SOUND.get(chance.nextInt(SOUND.size())).clone();
        for (int damage = chance.nextInt(6); damage >= 0; damage--) {
            file[chance.nextInt(file.length)] = (byte) chance.nextInt();
        }
        try {
            assertThat(Tables.read("a", file).rows()).isNotEmpty().allMatch(row -> row.filled() > 0);
        } catch (Refusal refusal) {
            assertThat(refusal.why().in(Lang.VI)).isNotEqualTo(refusal.why().in(Lang.EN));
        }
    }
}
