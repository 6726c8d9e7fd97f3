package org.fincase.marking;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fincase.exercise.Display;
import org.fincase.exercise.Variant;
import org.fincase.formula.ExcelPrinter;
import org.fincase.formula.Formula;
import org.fincase.formula.Node;
import org.fincase.formula.TexPrinter;
import org.fincase.formula.Value;
import org.fincase.marking.WorkedSolution.Calculation;
import org.fincase.marking.WorkedSolution.Term;
import org.fincase.text.Lang;
import org.fincase.text.Phrase;
import org.fincase.text.Quantity;
import org.fincase.text.Text;
import org.fincase.text.Unit;
import org.jspecify.annotations.Nullable;

/** Sets one variant's values and formulas in TeX, and for Excel. */
final class Typesetting {
    /** A longer list is shown by its ends, worked out for its first cell only, and stands in Excel as its name. */
    private static final int LONGEST_LIST = 12;

    private final Variant variant;
    private final Lang lang;

    Typesetting(Variant variant, Lang lang) {
        this.variant = variant;
        this.lang = lang;
    }

    Term term(String name) {
        boolean hasSymbol = display(name).filter(one -> !one.symbol().isEmpty()).isPresent();
        return new Term(label(name).in(lang), hasSymbol ? symbol(name) + " = " + value(name) : value(name));
    }

    Calculation calculation(String name, Formula written) {
        Formula general = Simplified.branchesTaken(written, variant);
        String symbol = symbol(name);
        if (Ingredients.isLookup(general.tree())) {
            return new Calculation(label(name).in(lang), List.of(symbol + " = " + value(name)), "");
        }
        Display display = display(name).orElseThrow();
        Formula formula = Simplified.lookedUp(general, variant);
        ShownFigures figures = ShownFigures.reproducing(variant, name, formula);
        TexPrinter numbers = TexPrinter.values(lang, figures, figures::quantity);
        String symbols = TexPrinter.symbols(lang, this::symbol).print(Simplified.byPeriod(general));
        List<String> lines = new ArrayList<>(List.of(symbol + " = " + symbols));
        List<Value> cells = variant.value(name).cells();
        if (cells.size() == 1) {
            String filledIn = numbers.print(formula);
            // Two long lists, cut short, fill the line and say nothing that the terms do not.
            boolean crowded = filledIn.indexOf("\\ldots") != filledIn.lastIndexOf("\\ldots");
            if (!crowded && !filledIn.equals(symbols)) {
                lines.add("= " + filledIn);
            }
            lines.add("= " + value(name));
        } else {
            for (int at = 0; at < (cells.size() > LONGEST_LIST ? 1 : cells.size()); at++) {
                String head = at < display.cells().size()
                        ? words(variant.fill(display.cells().get(at))) + "\\colon\\quad "
                        : "";
                String filledIn = numbers.print(formula, at);
                String result = cell(display, cells.get(at), true);
                boolean plain = filledIn.equals(cell(display, cells.get(at), false));
                lines.add(head + (plain ? "" : filledIn + " = ") + result);
            }
            if (cells.size() > LONGEST_LIST) {
                lines.add(symbol + " = " + value(name));
                return new Calculation(label(name).in(lang), List.copyOf(lines), "");
            }
        }
        return new Calculation(label(name).in(lang), List.copyOf(lines), excel(formula, figures));
    }

    /** Calculations set side by side stay calculations: the printer alone would leave only their results. */
    private String excel(Formula formula, ShownFigures figures) {

        if (formula.tree() instanceof Node.Call call && call.function().equals("HSTACK")) {
            return call.arguments().stream()
                    .map(part -> excel(Simplified.formulaOf(part), figures).substring(1))
                    .collect(Collectors.joining(lang == Lang.EN ? "," : ";", "=HSTACK(", ")"));
        }
        return ExcelPrinter.of(lang).print(formula, figures, input -> inExcel(input, figures));
    }

    private @Nullable String inExcel(String name, ShownFigures figures) {
        Value value = variant.value(name);
        if (value instanceof Value.Num number
                && display(name).filter(one -> one.unit() == Unit.PERCENT).isPresent()) {
            String digits = figures.quantity(name, number.value()).digits(lang);
            return digits.replace(String.valueOf(lang.groupMark()), "").replace('−', '-') + "%";
        }
        return value.cells().size() > LONGEST_LIST ? name : null;
    }

    private String value(String name) {
        Display display = display(name).orElse(null);
        if (display == null) {
            return words(variant.show(name));
        }
        List<Value> cells = variant.value(name).cells();
        if (cells.size() == 1) {
            return cell(display, cells.get(0), true);
        }
        List<String> shown = new ArrayList<>();
        for (int at = 0; at < cells.size(); at++) {
            if (cells.size() <= LONGEST_LIST / 2 || at < 2 || at == cells.size() - 1) {
                shown.add(cell(display, cells.get(at), false));
            } else if (at == 2) {
                shown.add("\\ldots");
            }
        }
        return shown.stream().collect(Collectors.joining(";\\ ", "\\{", "\\}"));
    }

    private String cell(Display display, Value value, boolean withUnit) {
        if (!(value instanceof Value.Num number) || !display.words().isEmpty()) {
            return words(display.show(value));
        }
        Quantity quantity = ShownFigures.usual(display, number.value());
        if (!withUnit || quantity.unit() == Unit.PERCENT) {
            return TexPrinter.number(quantity, lang);
        }
        Quantity size = new Quantity(Math.abs(number.value()), quantity.unit(), quantity.decimals());
        String written = size.in(lang);
        int start = written.indexOf(size.digits(lang));
        String before = written.substring(0, start);
        String after = written.substring(start + size.digits(lang).length());
        return (quantity.digits(lang).startsWith("−") ? "-" : "")
                + (before.isEmpty() ? "" : words(Text.of(before)))
                + TexPrinter.number(size, lang)
                + (after.isEmpty() ? "" : words(Text.of(after)));
    }

    private String symbol(String name) {
        for (String period : List.of(Simplified.THIS_PERIOD, Simplified.LAST_PERIOD)) {
            if (name.endsWith(period)) {
                String list = symbol(name.substring(0, name.length() - period.length()));
                return "{" + list + "}_{" + (period.equals(Simplified.THIS_PERIOD) ? "t" : "t-1") + "}";
            }
        }
        return display(name).map(Display::symbol).filter(tex -> !tex.isEmpty()).orElseGet(() -> words(label(name)));
    }

    private Phrase label(String name) {
        return variant.fill(display(name)
                .map(Display::label)
                .orElseGet(() -> variant.exercise().step(name).title()));
    }

    /** Markdown as upright words, its own TeX staying TeX. */
    private String words(Phrase markdown) {
        String[] parts = markdown.in(lang).replace('\u00a0', ' ').split("\\$\\$", -1);
        StringBuilder tex = new StringBuilder();
        for (int at = 0; at < parts.length; at++) {
            boolean formula = at % 2 == 1 && at < parts.length - 1;
            tex.append(formula ? "{" + parts[at] + "}" : TexPrinter.text(parts[at].replace("**", "")));
        }
        return tex.toString();
    }

    private Optional<Display> display(String name) {
        return variant.exercise().display(name);
    }
}
