package org.fincase.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fincase.formula.FormulaTest.SCOPE;

import java.util.Map;
import org.fincase.text.Lang;
import org.fincase.text.Quantity;
import org.fincase.text.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrintersTest {
    private static final Map<String, String> SYMBOLS =
            Map.of("rate", "r", "cost", "I_0", "flows", "CF_t", "loss", "a - b");

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            (cost*(1+rate))/(rate-5%)  ¦ \\frac{I_0 \\times (1 + r)}{r - 5\\%}
            (1+rate)^(2+1)             ¦ (1 + r)^{2 + 1}
            (cost/2)^2                 ¦ (\\frac{I_0}{2})^{2}
            1-(2-3)+(4+5)              ¦ 1 - (2 - 3) + 4 + 5
            -rate^2                    ¦ (-r)^{2}
            2*loss                     ¦ 2 \\times (a - b)
            SUMPRODUCT(flows,flows)    ¦ \\sum CF_t \\times CF_t
            SQRT(AVERAGE(flows))       ¦ \\sqrt{\\overline{CF_t}}
            NPV(rate,flows)>=0         ¦ \\operatorname{NPV}(r,\\ CF_t) \\ge 0
            "50%_$"                    ¦ \\text{50\\%\\_\\$}
            """)
    void typesetsSymbols(String formula, String tex) {
        assertThat(bare(TexPrinter.symbols(Lang.EN, SYMBOLS::get).print(Formula.parse(formula))))
                .isEqualTo(tex);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            cost*1.5                    ¦ 1.000 \\times 1{,}5
            loss*3-loss+loss^2          ¦ (-2) \\times 3 - (-2) + (-2)^{2}
            NPV(rate,TAKE(flows,2))     ¦ \\frac{500}{1 + 10\\%} + \\frac{400}{(1 + 10\\%)^{2}}
            2*SUM(flows)                ¦ 2 \\times (500 + 400 + 300)
            SUMPRODUCT({1,2},{3,4})     ¦ 1 \\times 3 + 2 \\times 4
            AVERAGE(monthly.price)      ¦ \\frac{10 + 11 + 12 + \\cdots + 19}{10}
            MAX(DROP(monthly.price,1))  ¦ \\max(\\{11;\\ 12;\\ 13;\\ \\ldots;\\ 19\\})
            INDEX(flows,2)              ¦ 400
            PAYBACK(HSTACK(-cost,flows)) ¦ 2 + \\frac{100}{300}
            """)
    void putsTheNumbersIn(String formula, String tex) {
        assertThat(bare(values().print(Formula.parse(formula)))).isEqualTo(tex);
    }

    @Test
    void typesetsOneCellOfARow() {
        assertThat(bare(values().print(Formula.parse("flows/(1+rate)^{1,2,3}"), 2)))
                .isEqualTo("\\frac{300}{(1 + 10\\%)^{3}}");
        assertThat(values().print(Formula.parse("cost + {-1, 1} * rate * 2"), 0))
                .isEqualTo("1.000 - 10\\% \\times 2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            NPV(rate,flows)-cost            ¦ =NPV(0.1,{500,400,300})-1000          ¦ =NPV(0,1;{500\\400\\300})-1000
            loss^2-(1-loss)                 ¦ =(-2)^2-(1--2)                        ¦ =(-2)^2-(1--2)
            IRR(HSTACK(-cost,DROP(flows,1))) ¦ =IRR({-1000,400,300})                ¦ =IRR({-1000\\400\\300})
            PAYBACK({-cost,flows})          ¦ =2+ABS(SUM({-1000,500,400}))/300      ¦ =2+ABS(SUM({-1000\\500\\400}))/300
            COUNTIF(flows,">"&cost)         ¦ =SUMPRODUCT(--({500,400,300}>1000))   ¦ =SUMPRODUCT(--({500\\400\\300}>1000))
            ROUND(PV(rate,2,,1.5))&"a.b"    ¦ =ROUND(PV(0.1,2,,1.5),0)&"a.b"        ¦ =ROUND(PV(0,1;2;;1,5);0)&"a.b"
            """)
    void writesPlainExcelInEitherConvention(String formula, String english, String vietnamese) {
        assertThat(ExcelPrinter.of(Lang.EN).print(Formula.parse(formula), SCOPE, name -> null))
                .isEqualTo(english);
        assertThat(ExcelPrinter.of(Lang.VI).print(Formula.parse(formula), SCOPE, name -> null))
                .isEqualTo(vietnamese);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            DROP(flows,1)  ¦ =DROP(B2:D2,,1)
            CUMSUM(flows)  ¦ =MMULT(B2:D2,--(SEQUENCE(3)<=SEQUENCE(1,3)))
            """)
    void writesReferencesForNames(String formula, String excel) {
        assertThat(ExcelPrinter.of(Lang.EN).print(Formula.parse(formula), SCOPE, name -> "B2:D2"))
                .isEqualTo(excel);
    }

    private static TexPrinter values() {
        return TexPrinter.values(
                Lang.VI, SCOPE, (name, value) -> Quantity.of(value, name.equals("rate") ? Unit.PERCENT : Unit.NUMBER));
    }

    private static String bare(String tex) {
        return tex.replace("\\left", "").replace("\\right", "");
    }
}
