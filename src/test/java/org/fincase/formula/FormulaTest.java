package org.fincase.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.fincase.text.Lang;
import org.fincase.text.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormulaTest {
    static final Scope SCOPE = Map.of(
            "rate", Value.of(0.1),
            "loss", Value.of(-2),
            "cost", Value.of(1000),
            "flows", Value.row(500, 400, 300),
            "monthly.price", Value.row(10, 11, 12, 13, 14, 15, 16, 17, 18, 19))::get;

    static String shown(String formula, Lang convention) {
        return ExcelPrinter.of(Lang.EN).write(Formula.parse(formula, convention).evaluate(SCOPE));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            =1+2*3                  | 7
            -3^2                    | 9
            1-3^2                   | -8
            2^3^2                   | 64
            4^-50%                  | 0.5
            12/2/3                  | 2
            +-+-5                   | 5
            1.5e3 + .5              | 1500.5
            1,250.5*2               | 2501
            SUM(1,250)              | 251
            SUM(0.5; 2)             | 2.5
            6 × 2 − 8 ÷ 4           | 10
            Rate*COST               | 100
            1+1=2                   | TRUE
            1&2+3                   | "15"
            "a""b"                  | "a""b"
            "S"="s"                 | TRUE
            "a">9                   | TRUE
            "3"+TRUE                | 4
            20%-15%>=5%             | TRUE
            15%-10%>=5%             | TRUE
            0.1+0.2=0.3             | TRUE
            0.1+0.2-0.3             | 0
            SUM(0.1,0.2,-0.3)       | 0
            1.00000000000001>1      | TRUE
            2*{1,2;3,4}             | {2,4;6,8}
            {1,2}+{10;20}           | {11,12;21,22}
            {1,2,3}+{1,2}           | {2,4,#N/A}
            {-5%, "a", TRUE}        | {-0.05,"a",TRUE}
            {-cost, flows}          | {-1000,500,400,300}
            _xlfn.STDEV.P(1,3)      | 1
            1/0                     | #DIV/0!
            0^0                     | #NUM!
            1e308*10                | #NUM!
            "x"*2                   | #VALUE!
            nothing+flows           | #NAME?
            """)
    void followsExcel(String formula, String value) {
        assertThat(shown(formula, Lang.EN)).isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1,5*2                   | 3
            3.000*1,5               | 4500
            NPV(10%;1.100;1210)     | 2000
            PV(0,25;1;;-125)        | 100
            {1,5\\2;3\\4}           | {1.5,2;3,4}
            flows*{1;0;2}           | {500,0,600}
            """)
    void readsTheVietnameseConvention(String formula, String value) {
        assertThat(shown(formula, Lang.VI)).isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            =               | empty
            1+              | ends too soon
            (1+2            | closing )
            "abc            | closing "
            1+2)            | “)” is out of place at character 4
            2(1+rate)       | missing before “(1+rate)”
            NPV(0,1;5)      | With decimal points
            SUM(A1:A5)      | no cells
            $B$2*2          | no cells
            rate(1)         | RATE takes from 3 to 6 arguments, not 1
            SQRT(1,2)       | SQRT takes 1 argument, not 2
            cost(1+rate)    | no function COST
            {1,2;3}         | same length
            {1,rate;3,4}    | only numbers and texts
            1e999           | too large
            """)
    void refusesWithTheCause(String formula, String cause) {
        assertThatThrownBy(() -> Formula.parse(formula))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(cause);
    }

    @Test
    void refusesWhatIsPastALimit() {
        assertThatThrownBy(() -> Formula.parse("1".repeat(Limits.LENGTH + 1))).hasMessageContaining("8,192 characters");
        assertThatThrownBy(() -> Formula.parse("(".repeat(65) + "1" + ")".repeat(65)))
                .hasMessageContaining("64 deep");
        assertThatThrownBy(() -> Formula.parse("-".repeat(4000) + "1")).hasMessageContaining("500 operators");
        assertThatThrownBy(() -> Formula.parse('"' + "a".repeat(256) + '"')).hasMessageContaining("255 characters");
        assertThat(shown("1" + "+1".repeat(Limits.OPERATIONS), Lang.EN)).isEqualTo("501");
        assertThat(shown("SUM({" + "-50%,".repeat(999) + "-50%})", Lang.EN)).isEqualTo("-500");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SEQUENCE(1e9,1e9)                        | 10,000 cells
            IFERROR(SEQUENCE(200)*SEQUENCE(1,200),0) | 10,000 cells
            HSTACK(SEQUENCE(9000),SEQUENCE(9000))    | 10,000 cells
            IRR(SEQUENCE(9000)-5,SEQUENCE(9000))     | too much calculation
            T.INV.2T(5%,SEQUENCE(9000))              | too much calculation
            """)
    void boundsTheWork(String formula, String cause) {
        assertThat(Formula.parse(formula)
                        .evaluate(SCOPE)
                        .fault()
                        .orElseThrow()
                        .why()
                        .in(Lang.EN))
                .contains(cause);
    }

    @Test
    void listsItsNames() {
        assertThat(Formula.parse("NPV(Rate, monthly.price) - cost * rate").names())
                .containsExactly("rate", "monthly.price", "cost");
    }

    @ParameterizedTest
    @ValueSource(strings = {"d1", "npv2", "r", "c", "rc", "r2c3", "true", "Rate", "2x", "a.b", "lãi", ""})
    void refusesANameThatAWorkbookCouldNotHave(String name) {
        assertThat(Names.refusal(name)).isPresent();
    }

    @ParameterizedTest
    @ValueSource(strings = {"d_1", "npv", "rate", "year1", "yes1", "g"})
    void allowsOtherNames(String name) {
        assertThat(Names.refusal(name)).isEmpty();
    }
}
