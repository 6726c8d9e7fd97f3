package org.fincase.lab.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fincase.testing.Refusals.assertRefused;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.fincase.lab.form.Bench;
import org.fincase.lab.form.Block;
import org.fincase.lab.form.Form;
import org.fincase.text.Lang;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Projects S and L are the textbook pair, with its published figures. */
class ProjectLabTest {
    private final Bench lab = new Bench(form -> new ProjectLab(form).outcome())
            .type(
                    "project.name#0=S",
                    "project.flows#0=-1000;500;400;300;100",
                    "project.name#1=L",
                    "project.flows#1=-1000;100;300;400;600");

    @Test
    void givesEveryCriterionAndTheCrossover() {
        assertThat(lab.lines(ProjectLab.CRITERIA))
                .startsWith(
                        "NPV | 78.82 | 49.18",
                        "IRR | 14.49% | 11.79%",
                        "MIRR | 12.11% | 11.33%",
                        "Profitability index | 1.079 | 1.049",
                        "Payback (years) | 2.33 | 3.33",
                        "Discounted payback (years) | 2.95 | 3.88");
        assertThat(lab.lines(ProjectLab.PROFILES)).containsExactly("S and L | 7.17%");
        assertThat(lab.text(ProjectLab.CRITERIA)).contains("take S").doesNotContain("disagree");
        assertThat(lab.type("project.rate=5").text(ProjectLab.CRITERIA)).contains("take L", "NPV and IRR disagree");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -1600;10000;-10000 | 25.00% and 400.00% | has 2 IRRs
            -100;250;-200      | none               | no discount rate makes its NPV zero
            100;50             | none               | never change sign
            100;-120           | 20.00%             | like a loan
            """)
    void saysInWordsWhenTheIrrMisleads(String flows, String irrs, String words) {
        assertThat(lab.type("project.flows#0=" + flows).text(ProjectLab.CRITERIA))
                .contains("IRR | " + irrs + " |", words);
    }

    @Test
    void theTornadoRanksTheEstimatesByTheirEffect() {
        var plot = ((Block.Chart) lab.outcome().parts().get(ProjectLab.TORNADO).get(0)).plot();
        assertThat(plot.categories())
                .map(label -> label.in(Lang.EN))
                .startsWith("All later inflows", "Initial outlay", "Year 1");
        assertThat(plot.series().get(0).y().get(0)).isCloseTo(0.2 * 1078.82, within(0.01));
        assertThat(plot.series().get(0).y().get(1)).isCloseTo(-200, within(1e-9));
        assertThat(lab.text(ProjectLab.TORNADO)).contains("inflows change by | −7.31%", "outlay changes by | 7.88%");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Năm→0→1→2~A→-1.000→500,5→700~B→-900→→1.100",
                "Year→A→B~0→(1,000)→(900)~1→500.5→0~2→700→1,100~Total→200.5→200",
                "→Year 0→Year 1→Year 2~A→-1000→500.5→700~B→-900→0→1100",
                "A→B~-1000→-900~500.5→0~700→1100",
                "A;-1000;500,5;700~B;-900;0;1100",
                "-1000→500.5→700~-900→0→1100",
                "-1000→-900~500.5→0~700→1100",
                "Năm 0→-1000→-900~Năm 1→500.5→0~Năm 2→700→1100",
                "Year 0→Year 1→Year 2~-1000→500.5→700~-900→0→1100",
                "A→-1000→500.5→700→-→-~B→-900→0→1100→-→-",
                "2025→-1000→-900~2026→500.5→0~2027→700→1100"
            })
    void aPastedTableMayRunEitherWay(String table) {
        FlowTable.paste(table.replace('~', '\n').replace('→', '\t'), lab.entries, Lang.EN);
        assertThat(lab.entries.rows(ProjectLab.PROJECTS))
                .map(row -> lab.entries.text(ProjectLab.flows(row), Lang.EN))
                .containsExactly("-1,000; 500.5; 700".replace('-', '−'), "-900; 0; 1,100".replace('-', '−'));
    }

    @Test
    void aShortProjectAboveALongOneIsNoTitle() {
        FlowTable.paste("A\t-100\t60\t70\nB\t-100" + "\t30".repeat(7), lab.entries, Lang.EN);

        assertThat(lab.entries.rows(ProjectLab.PROJECTS))
                .map(row -> lab.entries.text(ProjectLab.name(row), Lang.EN))
                .containsExactly("A", "B");
    }

    @Test
    void aRefusedTableLeavesTheProjectsAlone() {
        assertRefused("project.paste.year-one", () -> FlowTable.paste("Year\t1\t2\nA\t5\t7", lab.entries, Lang.EN));
        assertRefused("project.paste.no-flows", () -> FlowTable.paste("just words", lab.entries, Lang.EN));
        assertThat(lab.lines(ProjectLab.CRITERIA)).contains("NPV | 78.82 | 49.18");
    }

    @Test
    void theExportedModelRecalculatesToTheSameFigures() throws IOException {
        byte[] file = new ProjectLab(new Form(lab.entries, Lang.EN)).workbook().bytes();
        try (var workbook = WorkbookFactory.create(new ByteArrayInputStream(file))) {
            var excel = workbook.getCreationHelper().createFormulaEvaluator();
            var model = workbook.getSheet("Model");
            assertThat(IntStream.rangeClosed(10, 12)
                            .mapToDouble(row ->
                                    excel.evaluate(model.getRow(row).getCell(2)).getNumberValue())
                            .toArray())
                    .containsExactly(new double[] {49.17697, 0.11791, 0.11328}, within(1e-5));
        }
    }
}
