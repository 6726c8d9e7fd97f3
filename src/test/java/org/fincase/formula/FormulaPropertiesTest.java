package org.fincase.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fincase.formula.FormulaTest.SCOPE;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.fincase.text.Lang;
import org.fincase.text.Quantity;
import org.fincase.text.Refusal;
import org.fincase.text.Unit;

class FormulaPropertiesTest {
    @Property(seed = "1", tries = 3000)
    void anyTextGivesAValueOrAReason(@ForAll("noise") String text, @ForAll Lang convention) {
        assertExplained(text, convention);
    }

    @Property(seed = "2", tries = 5000)
    void anyArgumentsGiveAValueOrAReason(@ForAll("calls") String call) {
        assertExplained(call, Lang.EN);
    }

    @Property(seed = "3", tries = 500)
    void theExcelFormulaHasTheSameValue(@ForAll("sound") String text, @ForAll Lang convention, @ForAll boolean named) {
        Formula formula = Formula.parse(text);
        String excel = ExcelPrinter.of(convention).print(formula, SCOPE, name -> named ? name : null);
        assertThat(excel).doesNotContain("CUMSUM");
        assertSame(Formula.parse(excel, convention).evaluate(SCOPE), formula.evaluate(SCOPE));
    }

    @Property(seed = "4", tries = 500)
    void eachCellsFormulaGivesThatCell(@ForAll("sound") String text) {
        Node tree = Formula.parse(text).tree();
        List<Value> cells = new Elements(SCOPE)
                .all(tree).stream().map(cell -> cell.evaluate(SCOPE)).toList();
        assertSame(Value.row(cells), tree.evaluate(SCOPE));
    }

    @Provide
    Arbitrary<String> noise() {
        return Arbitraries.oneOf(
                        Arbitraries.of("1 0 2.5 1,5 1e9 rate flows SUM( IF( ( ) { } , ; \\ \" % ^ - + * / & < = . $ :"
                                .split(" ")),
                        Arbitraries.strings().ofMaxLength(2))
                .list()
                .ofMaxSize(10)
                .map(parts -> String.join("", parts));
    }

    @Provide
    Arbitrary<String> calls() {
        Arbitrary<String> argument = Arbitraries.of(
                "",
                "0",
                "1",
                "-1",
                "2",
                "0.5",
                "1e308",
                "-1e308",
                "1e-308",
                "3e9",
                "\"a\"",
                "TRUE",
                "1/0",
                "flows",
                "{-1,2,-3}",
                "{1;2}",
                "{1,2;3,4}",
                "{\"a\"}",
                "1/{0,1,2}",
                "{-1e308,1e308,1e-308}");
        return Combinators.combine(
                        Arbitraries.of(Functions.names().stream().sorted().toList()),
                        argument.list().ofMaxSize(4))
                .as((function, arguments) -> function + "(" + String.join(",", arguments) + ")");
    }

    /** Single values and rows of three, combined in ways that cannot fail. */
    @Provide
    Arbitrary<String> sound() {
        Arbitrary<String> shapes = Arbitraries.of(
                "A+B",
                "A-(B)",
                "(A)*(B)",
                "-(A)/(1+ABS(B))",
                "(A)%^2",
                "IF(A>=0.123,B,2)+0*flows",
                "SUM(A)-B",
                "CUMSUM(flows+A)",
                "HSTACK(SUM(A),DROP(flows*(B),1))",
                "INDEX(flows-(A),{3,1,2})",
                "NPV(rate,A,B)",
                "TAKE(HSTACK(flows,A),-3)",
                "SUMIF(flows,\">350\",flows+A)");
        return Arbitraries.recursive(
                () -> Arbitraries.of("rate", "loss", "2.5", "flows", "{1,-2,3}", "SEQUENCE(1,3,rate)"),
                part -> Combinators.combine(shapes, part, part)
                        .as((shape, a, b) -> shape.replaceAll("\\bA\\b", a).replaceAll("\\bB\\b", b)),
                0,
                3);
    }

    private static void assertExplained(String text, Lang convention) {
        Formula formula;
        try {
            formula = Formula.parse(text, convention);
        } catch (Refusal refusal) {
            assertThat(refusal.why().in(convention)).isNotBlank();
            return;
        }
        for (Value cell : formula.evaluate(SCOPE).cells()) {
            if (cell instanceof Value.Fault fault) {
                assertThat(fault.why().in(Lang.VI)).isNotEqualTo(fault.why().in(Lang.EN));
            } else if (cell instanceof Value.Num number) {
                assertThat(number.value()).isFinite();
            }
        }
        assertThat(ExcelPrinter.of(convention).print(formula, SCOPE, name -> null))
                .startsWith("=");
        assertThat(TexPrinter.symbols(convention, TexPrinter::text).print(formula))
                .isNotBlank();
        assertThat(TexPrinter.values(convention, SCOPE, (name, value) -> Quantity.of(value, Unit.NUMBER))
                        .print(formula, 1))
                .isNotBlank();
    }

    private static void assertSame(Value actual, Value expected) {
        assertThat(expected.fault()).isEmpty();
        double[] numbers = expected.numbers();
        assertThat(actual.numbers()).hasSameSizeAs(numbers);
        for (int i = 0; i < numbers.length; i++) {
            assertThat(actual.numbers()[i]).isCloseTo(numbers[i], within(1e-9 * (1 + Math.abs(numbers[i]))));
        }
    }
}
