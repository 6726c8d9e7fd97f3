package org.fincase.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.fincase.formula.Node.Call;
import org.fincase.formula.Typeset.Binding;
import org.fincase.text.Lang;
import org.fincase.text.Message;
import org.fincase.text.Numbers;
import org.fincase.text.Quantity;
import org.fincase.text.Unit;
import org.jspecify.annotations.Nullable;

/** Typesets formulas as a textbook would, in symbols or with the numbers put in. */
public final class TexPrinter {
    /** A longer list or sum shows its first terms and its last. */
    static final int MOST_TERMS = 7;

    private static final int LEADING_TERMS = 3;
    private static final int MOST_DECIMALS = 10;
    private static final Map<Operator, String> RELATIONS = Map.of(
            Operator.UNEQUAL, "\\ne", Operator.AT_MOST, "\\le", Operator.AT_LEAST, "\\ge", Operator.JOIN, "\\;\\&\\;");

    private final Lang lang;
    private final Function<String, String> symbols;
    private final @Nullable Substitution substitution;

    private TexPrinter(Lang lang, Function<String, String> symbols, @Nullable Substitution substitution) {
        this.lang = lang;
        this.symbols = symbols;
        this.substitution = substitution;
    }

    /** Prints each name as the TeX that the function gives for it. */
    public static TexPrinter symbols(Lang lang, Function<String, String> symbols) {
        return new TexPrinter(lang, symbols, null);
    }

    /** Puts each name's value in. The function says how a number of that name is shown. */
    public static TexPrinter values(Lang lang, Scope scope, BiFunction<String, Double, Quantity> shown) {
        return new TexPrinter(lang, TexPrinter::text, new Substitution(new Elements(scope), shown));
    }

    /** The figure in the reader's habit, with % for a percentage and no other unit. */
    public static String number(Quantity quantity, Lang lang) {
        return digits(quantity.digits(lang)) + (quantity.unit() == Unit.PERCENT ? "\\%" : "");
    }

    /** Words in upright type, which stay words whatever signs they hold. */
    public static String text(String words) {
        StringBuilder tex = new StringBuilder("\\text{");
        for (int i = 0; i < words.length(); i++) {
            char letter = words.charAt(i);
            switch (letter) {
                case '\\' -> tex.append("\\textbackslash{}");
                case '^' -> tex.append("\\textasciicircum{}");
                case '~' -> tex.append("\\textasciitilde{}");
                case '{', '}', '$', '&', '#', '_', '%' -> tex.append('\\').append(letter);
                default -> tex.append(Character.isISOControl(letter) ? ' ' : letter);
            }
        }
        return tex.append('}').toString();
    }

    public String print(Formula formula) {
        return typeset(formula.tree()).tex();
    }

    /** How one cell of a row is worked out, counted from 0. In symbols, every cell has the row's formula. */
    public String print(Formula formula, int cell) {
        return typeset(substitution == null ? formula.tree() : substitution.cell(formula.tree(), cell))
                .tex();
    }

    Lang lang() {
        return lang;
    }

    Typeset typeset(Node node) {
        Typeset substituted = substitution == null ? null : substitution.typeset(node, this);
        if (substituted != null) {
            return substituted;
        } else if (node instanceof Node.Name name) {
            String symbol = symbols.apply(name.name());
            return new Typeset(symbol, isCompound(symbol) ? Binding.SUM : Binding.ATOM);
        } else if (node instanceof Node.Literal literal) {
            return constant(literal.value());
        } else if (node instanceof Node.Negation negation) {
            return typeset(negation.operand()).prefixed("-");
        } else if (node instanceof Node.Percent percent) {
            return Typeset.figure(typeset(percent.operand()).atLeast(Binding.ATOM) + "\\%");
        } else if (node instanceof Node.Binary binary) {
            return operation(binary.operator(), typeset(binary.left()), typeset(binary.right()));
        }
        return node instanceof Call call ? call(call) : Typeset.atom("0");
    }

    Typeset constant(Value value) {
        if (value instanceof Value.Array array) {
            return list(array.cells().size(), index -> constant(array.cells().get(index)));
        } else if (value instanceof Value.Num number) {
            return Typeset.figure(digits(Numbers.upTo(number.value(), MOST_DECIMALS, lang)));
        }
        return Typeset.atom(text(value instanceof Value.Fault fault ? fault.code() : Coercion.text(value)));
    }

    /** Semicolons part the items in either language, since a comma may stand within a number. */
    static Typeset list(int size, IntFunction<Typeset> item) {
        return Typeset.atom(elided(size, item, "\\ldots").stream()
                .map(Typeset::tex)
                .collect(Collectors.joining(";\\ ", "\\left\\{", "\\right\\}")));
    }

    static List<Typeset> elided(int size, IntFunction<Typeset> item, String dots) {
        List<Typeset> shown = new ArrayList<>();
        for (int index = 0; index < (size > MOST_TERMS ? LEADING_TERMS : size); index++) {
            shown.add(item.apply(index));
        }
        if (size > MOST_TERMS) {
            shown.add(Typeset.atom(dots));
            shown.add(item.apply(size - 1));
        }
        return shown;
    }

    private static Typeset operation(Operator operator, Typeset left, Typeset right) {
        return switch (operator) {
            case ADD -> left.plus(right);
            case SUBTRACT -> left.minus(right);
            case MULTIPLY -> left.times(right);
            case DIVIDE -> Typeset.fraction(left, right);
            case POWER -> Typeset.power(left, right);
            default ->
                new Typeset(
                        left.atLeast(Binding.SUM) + " " + RELATIONS.getOrDefault(operator, operator.symbol()) + " "
                                + right.atLeast(Binding.SUM),
                        Binding.COMPARISON);
        };
    }

    private Typeset call(Call call) {
        List<Typeset> parts = call.arguments().stream().map(this::typeset).toList();
        Typeset first = parts.isEmpty() ? Typeset.atom("") : parts.get(0);
        boolean single = parts.size() == 1;
        Typeset special = switch (call.function()) {
            case "SQRT" -> new Typeset("\\sqrt{" + first.tex() + "}", Binding.FRACTION);
            case "ABS" -> Typeset.atom("\\left|" + first.tex() + "\\right|");
            case "EXP" -> Typeset.power(Typeset.atom("e"), first);
            case "POWER" -> Typeset.power(first, parts.get(1));
            case "LN" -> applied("\\ln", parts);
            case "MIN" -> applied("\\min", parts);
            case "MAX" -> applied("\\max", parts);
            case "HSTACK" -> list(parts.size(), parts::get);
            case "SUM" -> single ? first.prefixed("\\sum ") : null;
            case "PRODUCT" -> single ? first.prefixed("\\prod ") : null;
            case "SUMPRODUCT" ->
                parts.stream().reduce(Typeset::times).orElseThrow().prefixed("\\sum ");
            case "AVERAGE" -> single && isSymbol(call) ? Typeset.atom("\\overline{" + first.tex() + "}") : null;
            case "INDEX" ->
                parts.size() == 2
                        ? Typeset.atom(
                                first.atLeast(Binding.ATOM) + "[" + parts.get(1).tex() + "]")
                        : null;
            case "IF" -> parts.size() == 3 ? cases(parts) : null;
            default -> null;
        };
        return special == null ? applied("\\operatorname{" + call.function() + "}", parts) : special;
    }

    private boolean isSymbol(Call call) {
        return substitution == null && call.arguments().get(0) instanceof Node.Name;
    }

    private Typeset applied(String function, List<Typeset> arguments) {
        String separator = lang == Lang.EN ? ",\\ " : ";\\ ";
        return Typeset.atom(function
                + Typeset.atom(arguments.stream().map(Typeset::tex).collect(Collectors.joining(separator)))
                        .bracketed());
    }

    private Typeset cases(List<Typeset> parts) {
        return new Typeset(
                "\\begin{cases}" + parts.get(1).tex() + " & "
                        + text(Message.of("formula.tex.if").in(lang)) + "\\ "
                        + parts.get(0).tex() + " \\\\ " + parts.get(2).tex() + " & "
                        + text(Message.of("formula.tex.otherwise").in(lang)) + "\\end{cases}",
                Binding.SUM);
    }

    /** Whether a symbol such as {@code R_m - R_f} has a + or − outside any bracket. */
    private static boolean isCompound(String symbol) {
        int depth = 0;
        for (int i = 0; i < symbol.length(); i++) {
            char sign = symbol.charAt(i);
            depth += "{([".indexOf(sign) >= 0 ? 1 : "})]".indexOf(sign) >= 0 ? -1 : 0;
            if (depth == 0 && (sign == '+' || sign == '-')) {
                return true;
            }
        }
        return false;
    }

    private static String digits(String written) {
        return written.replace("−", "-").replace(",", "{,}");
    }
}
