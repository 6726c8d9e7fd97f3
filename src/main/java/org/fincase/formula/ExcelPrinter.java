package org.fincase.formula;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.fincase.text.Lang;
import org.jspecify.annotations.Nullable;

/** Writes formulas that work when pasted into an Excel that is set to the given convention. */
public final class ExcelPrinter {
    private static final int SIGN = 6;
    private static final int PERCENT = 7;
    private static final int ATOM = 8;

    private final Lang convention;

    private ExcelPrinter(Lang convention) {
        this.convention = convention;
    }

    public static ExcelPrinter of(Lang convention) {
        return new ExcelPrinter(convention);
    }

    /**
     * With its leading =, and with FinCase's own functions turned into Excel's.
     *
     * @param standsFor the reference, name or number to write for a name, or null to put its value in. A list must lie
     *     along a row.
     */
    public String print(Formula formula, Scope scope, Function<String, @Nullable String> standsFor) {
        return "=" + write(new PlainExcel(scope, standsFor).rewrite(formula.tree()));
    }

    /** The tree as it stands, with no leading =. Names are written as they are, so they may be cell references. */
    public String write(Node node) {
        if (node instanceof Node.Name name) {
            return name.name();
        } else if (node instanceof Node.Literal literal) {
            return write(literal.value());
        } else if (node instanceof Node.Negation negation) {
            return "-" + operand(negation.operand(), SIGN);
        } else if (node instanceof Node.Percent percent) {
            return operand(percent.operand(), PERCENT) + "%";
        } else if (node instanceof Node.Binary binary) {
            int precedence = binary.operator().precedence();
            // Other programs read -2^2 and 2^3^2 differently from Excel, so a power's base is always bracketed.
            return operand(binary.left(), binary.operator() == Operator.POWER ? PERCENT : precedence)
                    + binary.operator().symbol()
                    + operand(binary.right(), precedence + 1);
        } else if (node instanceof Node.Call call) {
            return withDigits(call).arguments().stream()
                    .map(this::write)
                    .collect(Collectors.joining(convention == Lang.EN ? "," : ";", call.function() + "(", ")"));
        }
        return "";
    }

    /** A constant: {@code {1.5,2}} in the English convention and {@code {1,5\2}} in the Vietnamese. */
    public String write(Value value) {
        if (value instanceof Value.Array array) {
            StringBuilder written = new StringBuilder();
            List<Value> cells = array.cells();
            for (int i = 0; i < cells.size(); i++) {
                written.append(i == 0 ? '{' : i % array.columns() == 0 ? ';' : convention == Lang.EN ? ',' : '\\');
                written.append(write(cells.get(i)));
            }
            return written.append('}').toString();
        } else if (value instanceof Value.Str text) {
            return '"' + text.value().replace("\"", "\"\"") + '"';
        } else if (value instanceof Value.Fault fault) {
            return fault.code();
        }
        return Coercion.text(value).replace('.', convention.decimalMark());
    }

    /** Excel's ROUND must be told the decimals. */
    private static Node.Call withDigits(Node.Call call) {
        return call.function().startsWith("ROUND") && call.arguments().size() == 1
                ? new Node.Call(call.function(), List.of(call.arguments().get(0), Node.number(0)))
                : call;
    }

    private String operand(Node node, int needed) {
        return precedence(node) < needed ? "(" + write(node) + ")" : write(node);
    }

    private static int precedence(Node node) {
        if (node instanceof Node.Binary binary) {
            return binary.operator().precedence();
        } else if (node instanceof Node.Percent) {
            return PERCENT;
        }
        boolean negative = node instanceof Node.Negation
                || (node instanceof Node.Name name && name.name().startsWith("-"))
                || (node instanceof Node.Literal literal && literal.value() instanceof Value.Num n && n.value() < 0);
        return negative ? SIGN : ATOM;
    }
}
