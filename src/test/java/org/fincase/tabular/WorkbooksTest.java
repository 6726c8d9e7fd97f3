package org.fincase.tabular;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.fincase.text.Lang;
import org.fincase.text.Quantity;
import org.fincase.text.Text;
import org.fincase.text.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbooksTest {
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void readsCodesDatesAndSavedResultsFromTheFirstVisibleSheet(boolean xlsx) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (Workbook workbook = WorkbookFactory.create(xlsx)) {
            workbook.createSheet("Hidden").createRow(0).createCell(0).setCellValue("secret");
            workbook.createSheet("Empty");
            var row = workbook.createSheet("Lớp").createRow(4);
            workbook.setSheetHidden(0, true);
            row.createCell(0).setCellValue(31211020001234d);
            row.createCell(1).setCellValue(4512);
            row.getCell(1).setCellStyle(format(workbook, "00000000"));
            row.createCell(2).setCellValue(LocalDate.of(2004, 2, 29));
            row.getCell(2).setCellStyle(format(workbook, "dd/mm/yyyy"));
            row.createCell(4).setCellFormula("0.1+0.2");
            row.createCell(5).setCellValue(" Te\u0302n ");
            workbook.getCreationHelper().createFormulaEvaluator().evaluateAll();
            workbook.write(file);
        }
        Table table = Tables.read("list.csv", file.toByteArray());
        assertThat(table.name()).isEqualTo("Lớp");
        assertThat(table.row(0).number()).isEqualTo(5);
        assertThat(table.row(0).texts()).containsExactly("31211020001234", "00004512", "2004-02-29", "", "0.3", "Tên");
        assertThat(table.cell(0, 2).kind()).isEqualTo(Cell.Kind.DATE);
    }

    private static CellStyle format(Workbook workbook, String format) {
        CellStyle style = workbook.createCellStyle();
        style.setDataFormat(workbook.createDataFormat().getFormat(format));
        return style;
    }

    @Test
    void writtenTextStaysTextAndFormulasCarryTheirValues() throws IOException {
        Sheets sheets = new Sheets(Lang.VI);
        Sheets.Sheet sheet = sheets.sheet(Text.of("A/B"));
        sheet.cells("=1+1", "007", new Quantity(0.125, Unit.PERCENT, 1), null, LocalDate.of(2024, 3, 5));
        sheets.sheet(Text.of("a b")).cells(new Sheets.Formula("'A B'!C1*2", Quantity.of(0.25, Unit.NUMBER)));
        byte[] file = sheets.bytes();
        try (Workbook workbook = WorkbookFactory.create(new ByteArrayInputStream(file))) {
            var row = workbook.getSheet("A B").getRow(0);
            assertThat(row.getCell(0).getCellType()).isEqualTo(CellType.STRING);
            assertThat(row.getCell(2).getCellStyle().getDataFormatString()).isEqualTo("#,##0.0%");
            assertThat(workbook.getSheet("a b (2)").getRow(0).getCell(0).getCellFormula())
                    .isEqualTo("'A B'!C1*2");
        }
        assertThat(Tables.sheets("a", file))
                .extracting(table -> table.row(0).texts())
                .containsExactly(List.of("=1+1", "007", "0.125", "", "2024-03-05"), List.of("0.25"));
        assertThatThrownBy(() -> Tables.read("a", Arrays.copyOf(file, file.length / 2)))
                .hasMessageContaining("damaged");
    }

    @Test
    void namesAPasswordAndOtherKindsOfFile() throws IOException {
        ByteArrayOutputStream locked = new ByteArrayOutputStream();
        try (POIFSFileSystem container = new POIFSFileSystem()) {
            container.createDocument(new ByteArrayInputStream(new byte[64]), "EncryptedPackage");
            container.writeFilesystem(locked);
        }
        assertThatThrownBy(() -> Tables.read("a", locked.toByteArray())).hasMessageContaining("password");
        assertThatThrownBy(() -> Tables.read("a", zip("word/document.xml", ""))).hasMessageContaining("Word");
        assertThatThrownBy(() -> Tables.read("a", zip("content.xml", ""))).hasMessageContaining("OpenDocument");
        assertThatThrownBy(() -> Tables.read("a", zip("prices.csv", ""))).hasMessageContaining("unpacked");
    }

    @Test
    void aWorkbookIsHeldToTheSizeThatItDeclares() throws IOException {
        String sheet = "<w>" + "<row><c><v>1</v></c></row>".repeat(1000) + "</w>";
        assertThat(Tables.read("a", workbook(sheet)).size()).isEqualTo(1000);
        assertThatThrownBy(() -> Tables.read("a", declaring(workbook(sheet), 1 << 30)))
                .hasMessageContaining("256 MB");
        assertThatThrownBy(() -> Tables.read("a", declaring(workbook(sheet), 100)))
                .hasMessageContaining("damaged");
    }

    @Test
    void entitiesAreNeverExpanded() {
        String sheet = "<!DOCTYPE w [<!ENTITY e \"5\">]><w><row><c><v>&e;</v></c></row></w>";
        assertThatThrownBy(() -> Tables.read("a", workbook(sheet))).hasMessageContaining("damaged");
    }

    /** Overwrites the unpacked size of the last entry in the zip's directory. */
    private static byte[] declaring(byte[] zip, int size) {
        int entry = new String(zip, ISO_8859_1).lastIndexOf("PK\u0001\u0002");
        ByteBuffer.wrap(zip).order(ByteOrder.LITTLE_ENDIAN).putInt(entry + 24, size);
        return zip;
    }

    private static byte[] workbook(String sheet) throws IOException {
        return zip(
                "xl/workbook.xml", "<w><sheet name='S' id='1'/></w>",
                "xl/_rels/workbook.xml.rels", "<r><R Id='1' Target='s.xml'/></r>",
                "xl/s.xml", sheet);
    }

    private static byte[] zip(String... namesAndContents) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(file)) {
            for (int at = 0; at < namesAndContents.length; at += 2) {
                zip.putNextEntry(new ZipEntry(namesAndContents[at]));
                zip.write(namesAndContents[at + 1].getBytes(UTF_8));
            }
        }
        return file.toByteArray();
    }
}
