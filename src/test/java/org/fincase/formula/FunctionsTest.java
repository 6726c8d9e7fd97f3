package org.fincase.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fincase.text.Lang;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FunctionsTest {
    /** Each expected value is a closed form in plain arithmetic, or a figure from statistical tables. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            PV(10%,2,-110,-121)                      | 110/1.1+231/1.21
            PV(10%,2,-110,0,1)                       | 210
            FV(10%,2,-100,-1000)                     | 1420
            FV(0,3,-10)                              | 30
            PMT(10%,2,210)                           | -121
            NPER(10%,-121,210)                       | 2
            RATE(2,-121,210)                         | 0.1
            RATE(2.5,0,-1,32)                        | 3
            RATE(4,-25,100)                          | 0
            IPMT(10%,2,2,210)                        | -11
            IPMT(10%,2,2,210,0,1)                    | -10
            PPMT(10%,1,2,210)                        | -100
            NPV(10%,110,{121,133.1})                 | 300
            IRR({-100,60,72})                        | 0.2
            IRR({-100,230,-132},19%)                 | 0.2
            MIRR({-100,50,66},5%,10%)                | 0.1
            XNPV(10%,{-100,121},{45000,45730})       | 0
            XIRR({-100,121,0},{45000,45730,45001})   | 0.1
            PAYBACK({-100,40,40,40})                 | 2.5
            SLN(110,10,4)                            | 25
            EFFECT(20%,2)                            | 0.21
            NOMINAL(21%,2)                           | 0.2
            RRI(2,100,121)                           | 0.1
            GEOMEAN(2,8)                             | 4
            MEDIAN(9,1,4,2)                          | 3
            VAR(1,2,6)                               | 7
            STDEVP(1,2,6)                            | (14/3)^0.5
            DEVSQ({1,2,6})                           | 14
            SUMSQ(3,4)                               | 25
            COVAR({1,2,3},{2,4,9})                   | 7/3
            COVARIANCE.S({1,2,3},{2,4,9})            | 3.5
            CORREL({1,2,3},{9,4,2})                  | -7/52^0.5
            SLOPE({2,4,9},{1,2,3})                   | 3.5
            INTERCEPT({2,4,9},{1,2,3})               | -2
            RSQ({2,4,9},{1,2,3})                     | 49/52
            STEYX({2,4,9},{1,2,3})                   | 1.5^0.5
            FORECAST(4,{2,4,9},{1,2,3})              | 12
            INDEX(LINEST({2,4,9},{1,2,3},1,1),2,1)   | 0.75^0.5
            INDEX(LINEST({2,4,9},{1,2,3},1,1),4,1)   | 24.5/1.5
            TINV(50%,1)                              | 1
            T.INV.2T(5%,10)                          | 2.228138852
            NORM.S.DIST(1,TRUE)                      | 0.841344746
            NORM.DIST(5,5,2,FALSE)                   | 0.199471140
            NORM.S.INV(97.5%)                        | 1.959963985
            LOG(8,2)+LOG10(100)+LN(EXP(1))           | 6
            """)
    void givesExcelsNumbers(String formula, String expected) {
        assertThat(number(formula)).isCloseTo(number(expected), within(1e-8));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ROUND({1.005,-0.125},2)                  | {1.01,-0.13}
            ROUNDUP(0.1+0.2,1)                       | 0.3
            ROUNDDOWN(-1290,-2)                      | -1200
            INT({-1.5,4.35}*100/100)                 | {-2,4}
            TRUNC(4.35*100)                          | 435
            MOD(-7,3)                                | 2
            SIGN(loss)*ABS(loss)                     | -2
            PRODUCT(1+{10%,20%})                     | 1.32
            SUM({1,"2",TRUE},"2",TRUE)               | 4
            COUNT({1,"a"},2)                         | 2
            SUMPRODUCT(--(flows>350),flows)          | 900
            IF(flows>350,"y",0)                      | {"y","y",0}
            IF(TRUE,flows,1/0)                       | {500,400,300}
            IF(0,1)                                  | FALSE
            IFERROR(1/{0,2},9)                       | {9,0.5}
            AND(flows>0,NOT(OR(loss>0,FALSE)))       | TRUE
            CHOOSE(2,1,flows)                        | {500,400,300}
            CHOOSE(3,1,2)                            | #VALUE!
            INDEX(flows,{3,1})                       | {300,500}
            INDEX({1,2;3,4},2,1)                     | 3
            INDEX({1,2;3,4},0,2)                     | {2;4}
            INDEX(flows,4)                           | #REF!
            MATCH(400,flows,0)                       | 2
            MATCH(450,flows,-1)                      | 1
            MATCH(12.5,monthly.price)                | 3
            MATCH("x",flows,0)                       | #N/A
            LOOKUP(5,{0,3,8},{"c","b","a"})          | "b"
            VLOOKUP("bb",{"A",1;"BB",2},2,FALSE)     | 2
            HLOOKUP(4,{1,3,5;10,30,50},2)            | 30
            XLOOKUP(4,{5,3,9},flows,0,1)             | 500
            XLOOKUP(4,{5,3,9},flows,"none")          | "none"
            COUNTIF(flows,">="&400)                  | 2
            SUMIF({"a","b","A"},"a",flows)           | 800
            AVERAGEIF(flows,"<>400")                 | 400
            LARGE(flows,{1,3})                       | {500,300}
            SMALL(flows,2)+RANK(300,flows)           | 403
            DROP(flows,1)                            | {400,300}
            DROP({1;2;3},-1)                         | {1;2}
            DROP(flows,3)                            | #NUM!
            TAKE(flows,-2)                           | {400,300}
            TAKE(flows,,1)                           | {500}
            HSTACK(0,SEQUENCE(2),SEQUENCE(1,2,5,5))  | {0,1,2,5,10}
            TRANSPOSE({1,2;3,4})                     | {1,3;2,4}
            ROWS(flows)&COLUMNS(flows)               | "13"
            MMULT({1,2},{3;4})                       | {11}
            CUMSUM(flows)                            | {500,900,1200}
            NPV({0,100%},8,8)                        | {16,6}
            PAYBACK({-100,40})                       | #NUM!
            IRR(flows)                               | #NUM!
            SLOPE(flows,{1,1,1})                     | #DIV/0!
            STDEV.S(1)                               | #DIV/0!
            SQRT(loss)                               | #NUM!
            """)
    void givesExcelsValues(String formula, String expected) {
        assertThat(FormulaTest.shown(formula, Lang.EN)).isEqualTo(expected);
    }

    @Test
    void theManualListsEveryFunction() throws IOException {
        String manual = Files.readString(Path.of("docs/formulas.md"));
        assertThat(Functions.names()).allSatisfy(name -> assertThat(manual).containsPattern("`" + name + "[`(]"));
    }

    private static double number(String formula) {
        return Formula.parse(formula).evaluate(Scope.EMPTY).numbers()[0];
    }
}
