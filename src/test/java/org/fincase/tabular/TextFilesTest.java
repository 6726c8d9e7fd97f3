package org.fincase.tabular;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.List;
import org.fincase.text.Lang;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextFilesTest {
    private static final String LIST = "Mã,Tên\n007,Học viên Đứng Đầu\n";

    static List<List<String>> texts(Table table) {
        return table.rows().stream().map(Row::texts).toList();
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-8,false", "UTF-16LE,true", "UTF-16LE,false", "UTF-16BE,true", "UTF-16BE,false"})
    void readsUnicodeWithOrWithoutAMark(String charset, boolean marked) {
        String decomposed = Normalizer.normalize(LIST, Normalizer.Form.NFD);
        byte[] file = ((marked ? "\ufeff" : "") + decomposed).getBytes(Charset.forName(charset));
        assertThat(texts(Tables.read("a.csv", file)))
                .containsExactly(List.of("Mã", "Tên"), List.of("007", "Học viên Đứng Đầu"));
    }

    @Test
    void tellsTheTwoWindowsCodePagesApart() {
        byte[] vietnamese = "Ma\u0303,Đươ\u0300ng Văn".getBytes(Charset.forName("windows-1258"));
        byte[] western = "São Tomé,Niccolò".getBytes(Charset.forName("windows-1252"));
        assertThat(Tables.read("a", vietnamese).row(0).texts()).containsExactly("Mã", "Đường Văn");
        assertThat(Tables.read("a", western).row(0).texts()).containsExactly("São Tomé", "Niccolò");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a;b\r\nx;1,5\r\ny;2,5\r\n",
                "a\tb\rx\t1,5\ry\t2,5",
                "a|b\nx|1,5\ny|2,5",
                "a, b\nx, \"1,5\"\ny, \"2,5\"",
                "sep=:\na:b\nx:1,5\ny:2,5",
                "a;b;;\n;;;\nx;1,5;;\n\ny;=\"2,5\";;\n",
                "\"a,b\"\n\"x,\"\"1,5\"\"\"\n\"y,\"\"2,5\"\"\"",
                "<html><table><tr><th>a<th>b<tr><td><b>x</b></td><td>1,5&nbsp;</td></tr><tr><td>y<td>2&#44;5</table>"
            })
    void findsTheCellsWhateverSeparatesThem(String text) {
        assertThat(texts(Tables.paste(text)))
                .containsExactly(List.of("a", "b"), List.of("x", "1,5"), List.of("y", "2,5"));
    }

    @Test
    void aPastedColumnOfDecimalsIsOneColumn() {
        assertThat(texts(Tables.paste("Điểm\n7,5\n8,25")))
                .containsExactly(List.of("Điểm"), List.of("7,5"), List.of("8,25"));
    }

    @Test
    void rowsKeepTheirNumbersAndTitlesAndTotalsCanBeTrimmed() {
        Table table = Tables.paste("Doanh thu, 2024\n\nNăm;A;B\n1;2;3\n2;4;5\n3;6;7\nTổng cộng;12;15\n\nNgười lập")
                .trimmed();
        assertThat(table.rows()).extracting(Row::number).containsExactly(3, 4, 5, 6);
    }

    @Test
    void mergedCellsOfAWebTableKeepTheColumnsInLine() {
        Table table =
                Tables.paste("<table><tr><td rowspan=2>A<td colspan=\"2\">T&ecirc;n<td>D<tr><td>b<td>c<td>d</table>");
        assertThat(texts(table)).containsExactly(List.of("A", "Tên", "", "D"), List.of("", "b", "c", "d"));
    }

    @Test
    void readsTheXmlSpreadsheetOfExcel2003() {
        Table table = Tables.paste("""
                <?xml version="1.0"?><Workbook><Worksheet ss:Name="Giá 1"><Table><Row ss:Index="3">
                <Cell><Data ss:Type="DateTime">2024-03-05T00:00:00.000</Data></Cell>
                <Cell ss:Index="3"><Data ss:Type="Number">1.25E3</Data></Cell></Row></Table></Worksheet></Workbook>""");
        assertThat(table.name()).isEqualTo("Giá 1");
        assertThat(table.row(0).number()).isEqualTo(3);
        assertThat(table.row(0).texts()).containsExactly("2024-03-05", "", "1250");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            %PDF-1.7                  | a PDF document
            {"data": [1]}             | JSON data
            <html><p>Sign in</html>   | no table in it
            ' '                       | nothing in it
            a,b~1,"2~3,4              | Row 2 never ends
            """)
    void namesWhatItCannotRead(String content, String cause) {
        assertThatThrownBy(() -> Tables.read("x.csv", content.replace('~', '\n').getBytes(ISO_8859_1)))
                .hasMessageStartingWith("x.csv: ")
                .hasMessageContaining(cause);
    }

    @Test
    void refusesWhatIsPastALimit() {
        assertThatThrownBy(() -> Tables.read("a", new byte[Tables.MAX_BYTES + 1]))
                .hasMessageContaining("40 MB");
        assertThatThrownBy(() -> Tables.paste("a,".repeat(Tables.MAX_COLUMNS + 1)))
                .hasMessageContaining("2,000 columns");
        assertThatThrownBy(() -> Tables.paste("a\n".repeat(Tables.MAX_ROWS + 1)))
                .hasMessageContaining("750,000 rows");
        assertThatThrownBy(() -> Tables.paste("a".repeat(Tables.MAX_CELL_LENGTH + 1)))
                .hasMessageContaining("32,767");
    }

    @Test
    void writtenCsvKeepsFormulasAsTextAndNumbersAsNumbers() {
        byte[] file = Csv.write(List.of(List.of("=1+1", "@x", "Tên, họ", -2.5, 1e10)), Lang.VI);
        assertThat(new String(file, UTF_8)).isEqualTo("\ufeff'=1+1,'@x,\"Tên, họ\",-2.5,10000000000\r\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1,250 ~ 1,5        | 1.25
            1,250 ~ 2,000.5    | 1250
            1.250 ~ 1.000.000  | 1250
            1.250 ~ 0.125      | 1.25
            1,250 ~ 2,500      | 1250
            (1 250,5) ~ 1      | -1250.5
            $185.64 ~ 1        | 185.64
            3.60M ~ 1          | 3600000
            7,10E+08 ~ 1       | 710000000
            −12,5% ~ 1         | -0.125
            68.125 đ ~ 1,5     | 68125
            1.2.3 ~ 1          | NaN
            2.2(2.02 %) ~ 1    | NaN
            """)
    void aColumnIsReadByTheHabitThatItsValuesShow(String column, double first) {
        List<Cell> cells =
                Tables.paste("x\t\n" + column.replace("~", "\t\n")).from(1).column(0);
        assertThat(NumberColumn.read(cells, Lang.EN)).startsWith(first);
    }
}
