package org.fincase.marking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fincase.marking.Shop.mark;
import static org.fincase.marking.Shop.sheet;

import java.util.Arrays;
import java.util.List;
import org.fincase.text.Lang;
import org.fincase.text.reading.Reading;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormulaAnswersTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            =2210*22                          | 48620
            2210 × 22                         | 48620
            22x2210                           | 48620
            22 x 2.210 đ                      | 48620 48.62
            S = 2 210 · 22                    | 48620
            ＝２２１０＊２２                      | 48620
            +10*5                             | 50
            100 − 30                          | 70
            [10 + 2] : 4                      | 3
            (10 + 2) ÷ 4                      | 3
            2(3+4)                            | 14
            10%*500                           | 50
            100*1,1²                          | 121
            1.10^2                            | 1.21
            =(5)                              | 5
            =5 nghìn                          | 5000
            =1,000,000/4                      | 250000
            =1.000.000/4                      | 250000
            =SUM(1,5)                         | 6 1.5
            =SUM(100,200,300)                 | 600
            =SUM(7,-1,000)                    | -993
            =SUM(1,500, 2,500)                | 4000 1003
            =SUM(10, 500,400)                 | 500410 910
            rent : unit_cost                  | 9
            =sum(0,5;1,5)                     | 2
            =SUM(0.5;1.5)                     | 2
            =SUM(1.500;500)                   | 2000 501.5
            =SUM({100,200})-1,000             | -700 99.2
            =IF(sold=22,1,2)                  | 1
            price*Sold                        | 48620
            rent                              | 9000
            =AVERAGE(past)                    | 300
            """)
    void readsArithmeticInEitherConvention(String typed, String meanings) {
        Reading reading = sheet().readings("revenue", List.of(typed)).get(0);
        assertThat(reading).isInstanceOf(Reading.Values.class);
        assertThat(((Reading.Values) reading).candidates().stream().map(value -> Math.round(value * 1e6) / 1e6))
                .containsExactlyInAnyOrderElementsOf(Arrays.stream(meanings.split(" ", -1))
                        .map(Double::valueOf)
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            =5/0       | error
            =5-        | formula
            =2>1       | TRUE/FALSE
            =past      | gives 3 values
            =SUMM(1)   | SUMM
            2*prise    | cannot use “prise”
            =SUM(B2:B5)| looks like a cell
            =10^200    | too large
            =$5        | does not fit
            forty      | digits
            =          | Nothing is typed
            """)
    void saysWhyAFormulaCannotBeRead(String typed, String why) {
        Mark mark = mark("revenue=" + typed);
        assertThat(mark.verdict()).isEqualTo(Verdict.UNREADABLE);
        assertThat(mark.say().in(Lang.EN)).containsIgnoringCase(why);
    }

    @ParameterizedTest
    @ValueSource(strings = {"=17620/48620", "=17620/48620*100", "17620/48620*100%", "=30%+6,24%", "30+6.24"})
    void aRateMayBeWorkedInPercentOrAsAFraction(String typed) {
        assertThat(mark("margin=" + typed).verdict()).isEqualTo(Verdict.CORRECT);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "=17620*1.1^{1,2,3}",
                "=17620*1,1^{1;2;3}||",
                "{19382, 21320, 23452}",
                "19.382\t21.320\t23.452",
                "19382\r\n21320\r\n23452\r\n",
                "19.382; 21.320; 23.452"
            })
    void aWholeRowMayStandInItsFirstCell(String typed) {
        assertThat(mark("forecast=" + typed).cells()).hasSize(3).allMatch(cell -> cell.verdict() == Verdict.CORRECT);
    }

    @Test
    void aRowOfTheWrongLengthIsNotMarked() {
        assertThat(mark("forecast=={1,2}").say().in(Lang.EN)).contains("2 values", "asks for 3");
        assertThat(mark("forecast=1|2|3|4").say().in(Lang.EN)).contains("4 values");
        assertThat(mark("forecast=19382\t\t23452").verdict()).isEqualTo(Verdict.UNREADABLE);
    }

    @Test
    void aNameIsTheStudentsOwnAnswerAndNeverAKey() {
        assertThat(mark("revenue=40.000", "cost=31000", "profit==revenue-cost")
                        .cells()
                        .get(0)
                        .number())
                .isEqualTo(9000);
        for (String formula : List.of("=profit", "=revenue-cost", "=after_tax/0.8")) {
            assertThat(mark("after_tax=14096", "profit=17620", "profit=" + formula)
                            .verdict())
                    .isEqualTo(Verdict.UNREADABLE);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"kept", "tax"})
    void aSecretNameIsRefusedAsIfItDidNotExist(String name) {
        assertThat(mark("profit==" + name).say().in(Lang.EN))
                .isEqualTo(mark("profit==nothing").say().in(Lang.EN).replace("nothing", name));
    }

    @Test
    void aPreviewDoesNotShowWhichReadingOfAnEarlierAnswerWasMarked() {
        assertThat(sheet("revenue=40.000").readings("profit", List.of("=revenue")))
                .containsExactly(new Reading.Values(List.of(40.0, 40000.0)));
    }

    @Test
    void aDivisionByARateIsNoFractionOfAPercent() {
        assertThat(sheet().readings("revenue", List.of("1000/10%")))
                .containsExactly(new Reading.Values(List.of(10_000.0)));
    }

    @Test
    void workingMayBeInPercentagePointsButAPercentIsWhatItSays() {
        assertThat(mark("margin=45.3*(1-20%)").verdict()).isEqualTo(Verdict.CORRECT);
        assertThat(mark("margin==3624%").verdict()).isEqualTo(Verdict.MISTAKE);
    }

    @Test
    void aPastedRowOfNegativeNumbersIsNoSum() {
        assertThat(sheet().readings("forecast", List.of("-100\t-200\t-300")))
                .map(reading -> ((Reading.Values) reading).candidates())
                .containsExactly(List.of(-100.0), List.of(-200.0), List.of(-300.0));
    }

    @Test
    void listsTheNamesThatCanBeUsed() {
        assertThat(sheet().names())
                .extracting(UsableName::name)
                .containsExactly("price", "sold", "unit_cost", "rent", "growth", "past");
    }

    @Test
    void refusesALongFormula() {
        assertThat(mark("revenue==1" + "+1".repeat(100_000)).say().in(Lang.EN)).contains("2,000 characters");
    }
}
