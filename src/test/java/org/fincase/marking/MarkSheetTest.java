package org.fincase.marking;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fincase.marking.Shop.sheet;
import static org.fincase.marking.Shop.then;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fincase.exercise.Exercise;
import org.fincase.exercise.ExerciseReader;
import org.fincase.exercise.Variant;
import org.junit.jupiter.api.Test;

class MarkSheetTest {
    private static final Scoring HOMEWORK = new Scoring(0.25, 0.125, 0.5);

    @Test
    void eachEarlierTryAndHintCosts() {
        MarkSheet sheet = then(sheet(HOMEWORK, "revenue=1").hint("revenue"), "revenue=2", "revenue=48620");
        assertThat(sheet.earned()).isEqualTo(0.375);
        assertThat(sheet.step("revenue").triesUsed()).isEqualTo(3);
    }

    @Test
    void costsNeverGoBelowNothing() {
        assertThat(sheet(new Scoring(0.75, 0, 1), "cost=1", "cost=2", "cost=31000")
                        .earned())
                .isZero();
    }

    @Test
    void nothingAfterARightAnswerTakesItAway() {
        MarkSheet sheet =
                sheet(HOMEWORK, "revenue=48620", "revenue=5").hint("revenue").reveal("revenue");
        assertThat(sheet.earned()).isEqualTo(1);
        assertThat(sheet.step("revenue").isCorrect()).isTrue();
    }

    @Test
    void thereAreOnlySoManyHints() {
        assertThat(sheet().hint("revenue")
                        .hint("revenue")
                        .hint("revenue")
                        .step("revenue")
                        .hintsUsed())
                .isEqualTo(2);
    }

    @Test
    void triesAfterTheSolutionEarnNothing() {
        MarkSheet sheet = then(sheet().reveal("revenue"), "revenue=48620");
        assertThat(sheet.step("revenue").isCorrect()).isTrue();
        assertThat(sheet.earned()).isZero();
    }

    @Test
    void anUnreadableOrRepeatedAnswerUsesNoTry() {
        MarkSheet sheet = sheet(HOMEWORK, "revenue=", "revenue=41000", "revenue=oops", "revenue=41.000 đ");
        assertThat(sheet.step("revenue").tries()).extracting(Try::usedTry).containsExactly(false, true, false, false);
        assertThat(then(sheet, "revenue=48620").earned()).isEqualTo(0.75);
    }

    @Test
    void roundingTooFarIsFreeOnce() {
        assertThat(sheet(HOMEWORK, "margin=36", "margin=36.24").earned()).isEqualTo(1);
        assertThat(sheet(HOMEWORK, "margin=36", "margin=36.2", "margin=36.24").earned())
                .isEqualTo(0.75);
    }

    @Test
    void followThroughIsWorthWhatTheAssignmentSays() {
        assertThat(sheet(HOMEWORK, "profit=10000", "after_tax=8000").earned()).isEqualTo(0.5);
    }

    /** Thirty inputs, each the student's own or the key, would be a billion mixes. */
    @Test
    void aStepThatRestsOnManyWrongAnswersStillFollowsThrough() {
        List<String> parts =
                IntStream.rangeClosed(1, 30).mapToObj(nth -> "part_" + nth).toList();
        StringBuilder yaml = new StringBuilder("format: 1\ntitle: Many\nsteps:\n");
        parts.forEach(id -> yaml.append("  - {id: ").append(id).append(", ask: Part, formula: '1000'}\n"));
        yaml.append("  - {id: total, ask: Total, formula: ")
                .append(String.join(" + ", parts))
                .append("}");
        Exercise many = ExerciseReader.read(
                "many", Map.of("exercise.yaml", yaml.toString().getBytes(UTF_8)));
        MarkSheet sheet = MarkSheet.blank(Variant.of(many, 0), Scoring.FREE);
        for (String part : parts) {
            sheet = sheet.answer(part, List.of("1230"));
        }

        Mark total = sheet.answer("total", List.of("36900"))
                .step("total")
                .last()
                .orElseThrow()
                .mark();

        assertThat(total.verdict()).isEqualTo(Verdict.FOLLOW_THROUGH);
    }

    @Test
    void aCorrectionReopensTheWholeChainAndKeepsTheScore() {
        MarkSheet slipped = sheet("revenue=48620", "cost=22000", "profit=26620", "after_tax=21296", "expand=go");
        assertThat(slipped.earned()).isEqualTo(4);

        MarkSheet corrected = then(slipped, "cost=31000");
        assertThat(corrected.earned()).isEqualTo(4);
        assertThat(corrected.credits()).containsEntry("cost", 0.0).containsEntry("profit", 1.0);
        for (String id : new String[] {"profit", "after_tax", "expand"}) {
            assertThat(corrected.step(id).reopened()).isTrue();
            assertThat(corrected.step(id).hasFreeTry()).isTrue();
            assertThat(corrected.step(id).credit()).isZero();
        }

        MarkSheet redone = then(corrected, "profit=17620", "after_tax=14096", "expand=stay");
        assertThat(redone.earned()).isEqualTo(5);
        assertThat(redone.step("expand").triesUsed()).isEqualTo(1);
        assertThat(redone.step("expand").reopened()).isFalse();
    }

    @Test
    void aFreeTryCostsNothingAndComesOnce() {
        MarkSheet reopened = sheet(HOMEWORK, "profit=10000", "after_tax=8000", "profit=17620");
        assertThat(then(reopened, "after_tax=oops", "after_tax=14096")
                        .step("after_tax")
                        .credit())
                .isEqualTo(1);
        assertThat(then(reopened, "after_tax=5", "after_tax=14096")
                        .step("after_tax")
                        .credit())
                .isEqualTo(0.75);
    }

    @Test
    void easyInventedNumbersCannotBeBanked() {
        MarkSheet sheet = sheet("profit=10000", "after_tax=8000", "forecast=11000|12100|13310", "profit=17620");
        assertThat(sheet.earned()).isEqualTo(2);
        assertThat(sheet("profit=17620", "profit=10000", "after_tax=8000").earned())
                .isEqualTo(1);
    }

    @Test
    void workElsewhereStillCountsAfterACorrection() {
        MarkSheet sheet = sheet("profit=10000", "after_tax=8000", "forecast=11000|12100|13310", "profit=17620");
        assertThat(then(sheet, "flows=in|out").earned()).isEqualTo(3);
    }

    @Test
    void aChangeThatTheLaterAnswerStillFitsReopensNothing() {
        MarkSheet sheet = sheet("profit=10000", "after_tax=8000", "revenue=5", "profit=10001");
        assertThat(sheet.step("after_tax").reopened()).isFalse();
        assertThat(sheet.earned()).isEqualTo(1);
    }

    @Test
    void theCorrectCellsOfAReopenedRowKeepTheirCredit() {
        MarkSheet sheet = sheet("profit=10000", "forecast=19382|12100|13310", "profit=17620");
        assertThat(sheet.step("forecast").reopened()).isTrue();
        assertThat(sheet.step("forecast").credit()).isCloseTo(1.0 / 3, within(1e-12));
    }

    @Test
    void anAnswerSentAgainIsJudgedOnTheWorkShownSince() {
        MarkSheet sheet = sheet(new Scoring(0.25, 0, 1), "after_tax=8000", "profit=10000", "after_tax=8000");
        assertThat(sheet.step("after_tax").credit()).isEqualTo(1);
        assertThat(sheet.step("after_tax").triesUsed()).isEqualTo(1);
    }
}
