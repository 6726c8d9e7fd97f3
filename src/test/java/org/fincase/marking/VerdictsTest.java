package org.fincase.marking;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fincase.marking.Shop.mark;
import static org.fincase.marking.Shop.sheet;

import java.util.List;
import java.util.Map;
import org.fincase.exercise.ExerciseReader;
import org.fincase.exercise.Variant;
import org.fincase.text.Lang;
import org.fincase.text.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerdictsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            revenue=48.620 đ                                     # CORRECT        #
            revenue=48668                                        # CORRECT        #
            revenue=48669                                        # INCORRECT      #
            revenue=49.000                                       # IMPRECISE      #
            revenue=50.000                                       # INCORRECT      #
            revenue=26.620                                       # MISTAKE        # net-of-cost
            revenue=(48,620)                                     # MISTAKE        # sign
            revenue=48,62                                        # MISTAKE        # scale
            revenue=4862000                                      # MISTAKE        # scale
            revenue=48620 triệu                                  # MISTAKE        # scale
            revenue=486200                                       # INCORRECT      #
            revenue=$48620                                       # UNREADABLE     #
            margin=36,24                                         # CORRECT        #
            margin=0.3624                                        # CORRECT        #
            margin=37.02%                                        # CORRECT        #
            margin=36%                                           # IMPRECISE      #
            margin=0,36%                                         # MISTAKE        # scale
            after_tax=3524                                       # MISTAKE        # gave-the-tax
            after_tax=21296                                      # MISTAKE        # cost/no-rent
            after_tax=-3504                                      # MISTAKE        # revenue/net-of-cost
            profit=15000 & after_tax=3000                        # MISTAKE        # gave-the-tax
            profit=15000 & after_tax=-12000                      # MISTAKE        # sign
            revenue=48660 & profit=17660                         # CORRECT        #
            cost=22000 & profit=26620                            # FOLLOW_THROUGH #
            cost=22000 & profit=17620                            # CORRECT        #
            cost=30000 & after_tax=14896                         # FOLLOW_THROUGH #
            revenue=40000 & cost=30000 & profit=10000            # FOLLOW_THROUGH #
            revenue=40000 & cost=30000 & profit=9000             # FOLLOW_THROUGH #
            revenue=40000 & cost=30000 & profit=18620            # FOLLOW_THROUGH #
            revenue=40000 & profit=17620 & margin=44.05%         # FOLLOW_THROUGH #
            profit=1762 & after_tax=1410                         # FOLLOW_THROUGH #
            profit=176200 & after_tax=140960                     # FOLLOW_THROUGH #
            profit=1700 & after_tax=1360                         # INCORRECT      #
            profit=180000 & after_tax=144000                     # INCORRECT      #
            profit=17620000 & after_tax=14096000                 # FOLLOW_THROUGH #
            revenue=31100 & profit=100 & after_tax=80,000        # FOLLOW_THROUGH #
            profit=0.01762 & after_tax=0.7                       # INCORRECT      #
            profit=0 & after_tax=0                               # INCORRECT      #
            profit=0.01762 & after_tax=0                         # INCORRECT      #
            profit=0.01762 & after_tax=0.0141                    # FOLLOW_THROUGH #
            cost=0 & profit=48620                                # FOLLOW_THROUGH #
            revenue=31000 & profit=0                             # FOLLOW_THROUGH #
            forecast=19382|21320|23452                           # CORRECT        #
            forecast=19382|21144|22906                           # MISTAKE        # simple-growth
            forecast=19382|21320|                                # INCORRECT      #
            profit=10000 & forecast=11000|12100|13310            # FOLLOW_THROUGH #
            expand=stay                                          # CORRECT        #
            expand=go                                            # MISTAKE        # go
            expand=go|stay                                       # UNREADABLE     #
            expand=maybe                                         # UNREADABLE     #
            profit=25000 & expand=go                             # FOLLOW_THROUGH #
            profit=25000 & expand=stay                           # INCORRECT      #
            profit=15000 & expand=stay                           # CORRECT        #
            fixed_costs=licence|rent                             # CORRECT        #
            fixed_costs=rent|licence|stock                       # MISTAKE        # stock
            fixed_costs=licence                                  # MISTAKE        # rent
            fixed_costs=rent                                     # INCORRECT      #
            fixed_costs=                                         # UNREADABLE     #
            flows=in|out                                         # CORRECT        #
            flows=out|out                                        # MISTAKE        # sale
            flows=in|in                                          # INCORRECT      #
            flows=in|sideways                                    # UNREADABLE     #
            """)
    void givesTheFirstVerdictThatApplies(String answers, Verdict verdict, String mistake) {
        Mark mark = mark(answers.split(" & ", -1));
        assertThat(mark.verdict()).isEqualTo(verdict);
        assertThat(mark.mistake()).isEqualTo(mistake);
        for (Lang lang : Lang.values()) {
            assertThat(mark.say().in(lang)).hasSizeGreaterThan(8).endsWith(".").doesNotContain("{");
            assertThat(verdict.label().in(lang)).isNotBlank();
        }
    }

    @Test
    void marksAndShowsTheReadingNearestTheKey() {
        assertThat(mark("revenue=51.234").cells().get(0).read().in(Lang.EN)).isEqualTo("51,234\u00a0đ");
        assertThat(mark("margin=0,41").cells().get(0).read().in(Lang.VI)).isEqualTo("41%");
    }

    @Test
    void aSmallCountIsNotNearZero() {
        String yaml = """
                format: 1
                title: Earnings per share
                steps:
                  - {id: issued, ask: Shares, formula: "2 + 3", unit: shares}
                  - {id: per_share, ask: EPS, formula: 60000 / issued, unit: vnd}
                """;
        Variant variant = Variant.of(ExerciseReader.read("eps", Map.of("exercise.yaml", yaml.getBytes(UTF_8))), 0);
        MarkSheet blank = MarkSheet.blank(variant, Scoring.FREE);
        assertThat(Shop.then(blank, "issued=60000", "per_share=1").earned()).isZero();
        assertThat(Shop.then(blank, "issued=6", "per_share=10000").earned()).isEqualTo(1);
    }

    @Test
    void followThroughNamesWhatItRestsOn() {
        Mark mark = mark("revenue=40000", "cost=30000", "profit=18620");
        assertThat(mark.restsOn()).containsExactly("cost");
        assertThat(mark.say().in(Lang.EN)).contains("“Cost”").doesNotContain("Revenue");
        assertThat(mark("revenue=40000", "cost=30000", "after_tax=8000").restsOn())
                .containsExactly("revenue", "cost");
    }

    @Test
    void aCarriedMistakeTellsWhereItBegan() {
        Mark mark = mark("after_tax=21296");
        assertThat(mark.say().in(Lang.EN)).contains("“Cost”", "The rent of 9,000\u00a0đ is a cost.");
        NamedMistake named =
                NamedMistake.find(Shop.EXERCISE, "after_tax", mark.mistake()).orElseThrow();
        assertThat(List.of(named.origin().id(), named.name(), named.label().in(Lang.EN)))
                .containsExactly("cost", "no-rent", "left out the rent");
    }

    @ParameterizedTest
    @CsvSource({"revenue, sign, got the sign wrong", "expand, go, chose “Expand”", "flows, sale, misplaced “A sale”"})
    void everyKindOfMistakeHasALabel(String step, String id, String label) {
        assertThat(NamedMistake.find(Shop.EXERCISE, step, id)
                        .orElseThrow()
                        .label()
                        .in(Lang.EN))
                .isEqualTo(label);
        assertThat(NamedMistake.find(Shop.EXERCISE, step, "gone/" + id)).isEmpty();
    }

    @Test
    void knowsThePublishedAnswerOnAnotherVariant() {
        Variant other = Variant.of(Shop.EXERCISE, 7);
        MarkSheet sheet = Shop.then(MarkSheet.blank(other, Scoring.FREE), "revenue=48620");
        assertThat(sheet.step("revenue").last().orElseThrow().mark().mistake()).isEqualTo("published-answer");
        assertThat(AnswerKey.matches(other, "revenue", 48620)).isFalse();
        assertThat(AnswerKey.matches(Shop.PUBLISHED, "revenue", 48620)).isTrue();
    }

    @Test
    void aRowAndASortingShareTheirMark() {
        MarkSheet sheet = sheet("forecast=19382|5|", "flows=in|in");
        assertThat(sheet.credits()).containsEntry("forecast", 1.0 / 3).containsEntry("flows", 0.5);
        assertThat(sheet.step("forecast").triesUsed()).isEqualTo(1);
        assertThat(mark("forecast=19382|5|").say().in(Lang.EN)).startsWith("1 of 3 is right.");
    }

    @Test
    void anUnreadableCellHidesTheVerdictsOfTheOthers() {
        Mark right = mark("forecast=19382|oops|");
        assertThat(right).isEqualTo(mark("forecast=55555|oops|"));
        assertThat(right.cells()).allMatch(cell -> cell.verdict() == Verdict.UNREADABLE && cell.value() == null);
        assertThat(right.say().in(Lang.EN)).contains("digits");
        assertThat(sheet("forecast=19382|oops|").earned()).isZero();
    }

    @Test
    void aFinalAnswerKeepsTheCellsThatCanBeRead() {
        MarkSheet sheet = sheet().answerFinally("forecast", List.of("19382", "oops", "23452"));
        assertThat(sheet.credits()).containsEntry("forecast", 2.0 / 3);
    }

    @Test
    void leavesReflectionsToTheLecturer() {
        assertThat(sheet().possible()).isEqualTo(9);
        assertThat(sheet().credits()).doesNotContainKey("advice");
        assertThatThrownBy(() -> sheet("advice=Sell it.")).isInstanceOf(Refusal.class);
    }
}
