package org.fincase.lab.beta;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.fincase.lab.form.Bench;
import org.fincase.lab.form.Form;
import org.fincase.lab.prices.Market;
import org.fincase.text.Lang;
import org.junit.jupiter.api.Test;

/** The expected figures are those of the published FPT case. */
class BetaLabTest {
    private static final Market SAMPLE = Market.of(List.of(FptSample.PRICES));
    private final Bench lab = new Bench(form -> new BetaLab(form, SAMPLE).outcome());

    @Test
    void theSampleGivesTheCasesFigures() {
        assertThat(lab.faults()).isEmpty();
        assertThat(lab.lines(BetaLab.ESTIMATE))
                .startsWith("Beta of FPT | 1.194", "Standard error of beta | 0.132", "95% interval | 0.929 to 1.460")
                .contains("Adjusted R² | 0.623", "Observations | 50", "Cost of equity by CAPM | 26.95%");
        assertThat(lab.lines(IndirectMethod.PART)).contains("Weighted beta | 1.122", "Cost of equity in dong | 19.52%");
    }

    @Test
    void aSecondCopyOfTheIndexIsNoShare() {
        Market twice = Market.of(List.of(FptSample.PRICES, FptSample.PRICES));

        assertThat(new Bench(form -> new BetaLab(form, twice).outcome()).lines(BetaLab.COMPARISON))
                .anyMatch(line -> line.startsWith("FPT (2)"))
                .noneMatch(line -> line.startsWith("VN"));
    }

    @Test
    void withoutItsPayoutsTheBonusIssueShowsAsAJump() {
        lab.entries.removeAll(ActionFields.ROWS);
        assertThat(lab.text(BetaLab.ESTIMATE)).contains("Beta of FPT | 1.163", "−17.9% on 31 May 2007");
    }

    @Test
    void impossibleInputIsExplainedAtItsField() {
        lab.type("beta.from=1/1/2010", "beta.to=1/1/2009", "beta.action.dividend#0=600", "beta.action.date#1=1/1/2020");
        assertThat(lab.faults()).containsOnlyKeys("beta.to", "beta.action.dividend#0", "beta.action.date#1");
        assertThat(lab.text(BetaLab.ESTIMATE)).doesNotContain("Beta of");
        assertThat(lab.text(IndirectMethod.PART)).contains("19.52%");
    }

    @Test
    void ownFiguresReplaceTheTables() {
        lab.entries.removeAll(IndirectMethod.SEGMENTS);
        lab.entries.add(IndirectMethod.SEGMENTS);
        lab.type("beta.segment-size#0=1", "beta.own-beta#0=2", "beta.us-premium=5", "beta.rating=Ba2");
        assertThat(lab.lines(IndirectMethod.PART)).contains("Cost of equity in dong | 21.50%");
        assertThat(lab.type("beta.own-spread=1").lines(IndirectMethod.PART))
                .contains("Cost of equity in dong | 19.75%");
    }

    @Test
    void theExportsOwnSlopeFormulaGivesTheSameBeta() throws IOException {
        byte[] file =
                new BetaLab(new Form(lab.entries, Lang.VI), SAMPLE).workbook().bytes();
        try (var workbook = WorkbookFactory.create(new ByteArrayInputStream(file))) {
            var slope = workbook.getSheet("FPT").getRow(0).getCell(1);
            assertThat(workbook.getCreationHelper()
                            .createFormulaEvaluator()
                            .evaluate(slope)
                            .getNumberValue())
                    .isCloseTo(1.194344, within(1e-6));
        }
    }
}
