package org.fincase.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fincase.workbook.Books.type;
import static org.fincase.workbook.UploadTest.BLANK;
import static org.fincase.workbook.UploadTest.SHOP;

import java.util.List;
import java.util.function.Consumer;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.fincase.text.Lang;
import org.fincase.workbook.ModelFinding.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCellFormula;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellFormulaType;

class ModelCheckTest {
    /** NPV(20%, 110, 121, 133.1). */
    private static final double VALUE = 110 / 1.2 + 121 / 1.44 + 133.1 / 1.728;

    /** The flows are typed in, which must not count against the value. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            NPV(rate,flows)                                 | LIVE    | follows
            ROUND(SUMPRODUCT(flows/(1+rate)^{1,2,3}),2)     | LIVE    | follows
            -PV((1+rate)/(1+growth)-1,3,sales)              | LIVE    | follows
            NPV(rate,flows)*COUNTIFS(flows,">0")/COUNTA(flows) | LIVE | follows
            _xlfn.IFS(rate>0,NPV(rate,flows))               | LIVE    | follows
            NPV(rate,flows)+SUM(Scratch!C:C)                | LIVE    | follows
            NPV(20%,110,121,133.1)                          | TYPED   | typed number
            NPV(20%,flows)                                  | BROKEN  | has 20% typed in, so this answer breaks when “Discount rate”
            NPV(rate,flows,0)-INDEX(flows,3)*(1/(1+rate)^3-1/1.2^3) | BROKEN | has 20% typed in
            NPV(Scratch!A1,flows)                           | BROKEN  | Cell Scratch!A1 has 20% typed in
            NPV(rate,110,121,133.1)                         | BROKEN  | does not move when “Sales”
            NPV(rate,OFFSET(flows,0,0))                     | UNKNOWN | cannot recalculate
            NPV(rate,[1]Other!A1:C1)                        | UNKNOWN | cannot recalculate
            value+0                                         | UNKNOWN | cannot recalculate
            NPV(rate,flows)*0+sales                         | UNKNOWN | differs
            """)
    void tellsAModelFromTypedNumbers(String formula, Status status, String says) {
        List<ModelFinding> findings = model(book -> {
            book.createSheet("Scratch").createRow(0).createCell(0).setCellValue(0.2);
            type(book, "flows", 110, 121, 133.1);
            type(book, "value", "=" + formula);
            Books.cell(book, "value", 0).setCellValue(VALUE);
        });
        assertThat(findings.subList(0, 3)).allMatch(finding -> finding.status() == Status.TYPED);
        assertThat(findings.get(3).why().in(Lang.EN)).contains(says);
        assertThat(findings.get(3).status()).isEqualTo(status);
    }

    @Test
    void aWrongFormulaIsStillLive() {
        assertThat(model(book -> type(book, "value", "=sales*(1+growth)/rate")))
                .extracting(ModelFinding::status)
                .containsExactly(Status.LIVE);
    }

    @Test
    void followsAFormulaThatWasFilledAcross() {
        List<ModelFinding> findings = model(book -> {
            XSSFCell first = Books.cell(book, "flows", 0);
            type(book, "flows", "=sales*(1+growth)", "=" + first.getReference() + "*(1+growth)", "=0");
            for (int index = 1; index <= 2; index++) {
                CTCellFormula shared =
                        Books.cell(book, "flows", index).getCTCell().getF();
                shared.setT(STCellFormulaType.SHARED);
                shared.setSi(0);
            }
            Books.cell(book, "flows", 1)
                    .getCTCell()
                    .getF()
                    .setRef(range(book, 1).formatAsString());
            Books.cell(book, "flows", 2).getCTCell().getF().setStringValue("");
        });
        assertThat(findings).hasSize(3).allMatch(finding -> finding.status() == Status.LIVE);
    }

    @Test
    void followsAFormulaThatSpills() {
        List<ModelFinding> findings = model(book -> {
            book.getSheetAt(1).setArrayFormula("sales*(1+growth)^{1,2,3}", range(book, 0));
            double[] saved = {110, 121, 133.1};
            for (int index = 0; index < saved.length; index++) {
                Books.cell(book, "flows", index).setCellValue(saved[index]);
            }
        });
        assertThat(findings).hasSize(3).allMatch(finding -> finding.status() == Status.LIVE);
    }

    @Test
    void followsALongChainAndGivesUpOnTooMuchWork() {
        assertThat(chain("A%d+0")).isEqualTo(Status.LIVE);
        assertThat(chain("A%d+0*SUM(SEQUENCE(9000)*2*2*2*2*2*2*2*2)")).isEqualTo(Status.UNKNOWN);
    }

    private static Status chain(String link) {
        return model(book -> {
                    XSSFSheet sheet = book.createSheet("Chain");
                    for (int row = 0; row < 3000; row++) {
                        XSSFCell cell = sheet.createRow(row).createCell(0);
                        cell.setCellFormula(row == 0 ? "NPV(rate,flows)" : link.formatted(row));
                        cell.setCellValue(VALUE);
                    }
                    type(book, "flows", 110, 121, 133.1);
                    type(book, "value", "=Chain!A3000");
                    Books.cell(book, "value", 0).setCellValue(VALUE);
                })
                .get(3)
                .status();
    }

    private static CellRangeAddress range(XSSFWorkbook book, int from) {
        XSSFCell first = Books.cell(book, "flows", 0);
        return new CellRangeAddress(
                first.getRowIndex(), first.getRowIndex(), first.getColumnIndex() + from, first.getColumnIndex() + 2);
    }

    private static List<ModelFinding> model(Consumer<XSSFWorkbook> work) {
        return Upload.read(Books.edit(BLANK, work)).model(SHOP);
    }
}
