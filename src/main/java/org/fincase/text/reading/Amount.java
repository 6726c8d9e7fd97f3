package org.fincase.text.reading;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.fincase.text.Lang;
import org.fincase.text.Refusal;
import org.fincase.text.Unit;
import org.fincase.text.Unit.Dimension;
import org.fincase.text.reading.Token.Foreign;
import org.fincase.text.reading.Token.Measure;
import org.fincase.text.reading.Token.Scale;
import org.fincase.text.reading.Token.Sign;
import org.fincase.text.reading.Token.Span;
import org.jspecify.annotations.Nullable;

/** A typed amount taken apart: its sign, its unit, and the figures and scale words that give its size. */
final class Amount {
    private final Unit unit;
    private final List<Token> size = new ArrayList<>();
    private @Nullable Measure measure;
    private @Nullable Sign sign;
    private boolean signTrails;
    private int open;
    private boolean bracketed;

    private Amount(Unit unit) {
        this.unit = unit;
    }

    static Amount parse(String tidy, Unit unit) {
        Amount amount = new Amount(unit);
        Tokens.of(tidy, unit).forEach(amount::add);
        if (amount.open != 0) {
            throw Refusal.of("reading.brackets");
        }
        return amount;
    }

    /** Whether it names no unit and no scale, and so is taken to be in the unit asked for. */
    boolean isBare() {
        return measure == null && size.size() == 1;
    }

    /** In the unit asked for. A bare amount is just its number. */
    BigDecimal value(Lang habit) {
        BigDecimal value = Magnitude.of(size, measure != null, habit);
        if (size.stream().anyMatch(token -> token.meaning() instanceof Span)) {
            int ticks = unit.dimension() == Dimension.DAYS ? Span.DAY : Span.YEAR;
            value = value.divide(BigDecimal.valueOf(ticks), MathContext.DECIMAL128);
        } else if (!isBare()) {
            value = value.scaleByPowerOfTen(measure == null ? 0 : measure.power())
                    .divide(BigDecimal.valueOf(unit.scale()), MathContext.DECIMAL128);
        }
        boolean negative = sign == null ? bracketed : sign == Sign.MINUS;
        return negative ? value.negate() : value;
    }

    private void add(Token token) {
        if (isPeriodOfRate(token)) {
            return;
        }
        if (token.meaning() instanceof Sign kind) {
            addSign(token, kind);
        } else if (!fits(token)) {
            throw Refusal.of("reading.unit", token.text(), unit.label());
        } else if (token.meaning() instanceof Measure named) {
            if (measure != null && (!measure.equals(named) || named.power() != 0)) {
                throw Refusal.of("reading.twice", token.text());
            }
            measure = named;
        } else if (!(size.isEmpty() && token.meaning().equals(new Span(Span.YEAR)))) {
            // "năm 2007" and "year 3" lose their first word.
            size.add(token);
        }
    }

    private void addSign(Token token, Sign kind) {
        switch (kind) {
            case FIGURE, HALF -> {
                if (signTrails) {
                    throw Refusal.of("reading.several");
                }
                bracketed |= open > 0 && size.isEmpty();
                size.add(token);
            }
            case MINUS, PLUS -> {
                if (sign != null || (kind == Sign.PLUS && !size.isEmpty())) {
                    throw Refusal.of("reading.symbol", token.text());
                }
                sign = kind;
                signTrails = !size.isEmpty();
            }
            case OPEN -> open++;
            case CLOSE -> {
                if (--open < 0) {
                    throw Refusal.of("reading.brackets");
                }
            }
            case ASIDE -> {}
        }
    }

    /** "10% năm" is ten percent a year. */
    private boolean isPeriodOfRate(Token token) {
        return token.meaning() instanceof Span && measure != null && measure.dimension() == Dimension.RATE;
    }

    private boolean fits(Token token) {
        Dimension asked = unit.dimension();
        if (token.meaning() instanceof Measure named) {
            // A ratio such as R² or debt to equity is as often written in percent.
            boolean ratio = named.dimension() == Dimension.RATE && asked == Dimension.NONE;
            return unit != Unit.YEAR && (named.dimension() == asked || ratio);
        }
        if (token.meaning() instanceof Span span) {
            return asked == Dimension.TIME
                    || (asked == Dimension.DAYS && span.ticks() % Span.DAY == 0 && span.ticks() < Span.YEAR)
                    || (unit == Unit.YEAR && span.ticks() == Span.YEAR);
        }
        if (token.meaning() instanceof Scale) {
            return asked != Dimension.RATE && asked != Dimension.TIME && asked != Dimension.DAYS && unit != Unit.YEAR;
        }
        return !(token.meaning() instanceof Foreign);
    }
}
