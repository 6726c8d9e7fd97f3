package org.fincase.text.reading;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.fincase.text.Lang;
import org.fincase.text.Refusal;
import org.fincase.text.reading.Token.Scale;
import org.fincase.text.reading.Token.Sign;
import org.fincase.text.reading.Token.Span;

/** Adds up figures and the words that multiply them: "1 tỷ 200 triệu", "2 nghìn tỷ", "1tr2", "2 năm rưỡi". */
final class Magnitude {
    private record Part(BigDecimal value, long factor) {}

    private Magnitude() {}

    /** Spans of time count in ticks. {@code unitNamed} tells "68 nghìn 5 đồng" from "68 nghìn 5", which is 68,500. */
    static BigDecimal of(List<Token> tokens, boolean unitNamed, Lang habit) {
        if (tokens.isEmpty() || tokens.get(0).meaning() != Sign.FIGURE) {
            throw Refusal.of("reading.order");
        }
        Deque<Part> parts = new ArrayDeque<>();
        for (int at = 0; at < tokens.size(); at++) {
            Token token = tokens.get(at);
            boolean multiplied = at + 1 < tokens.size() && factor(tokens.get(at + 1)) > 0;
            if (factor(token) > 0) {
                multiply(parts, token);
            } else if (at > 0 && factor(tokens.get(at - 1)) == 0) {
                throw Refusal.of("reading.several");
            } else if (token.meaning() == Sign.HALF) {
                parts.push(new Part(BigDecimal.valueOf(factor(tokens.get(at - 1)) / 2.0), 1));
            } else if (at == 0 || multiplied) {
                parts.push(new Part(Figure.value(token.text(), habit), 1));
            } else {
                parts.push(new Part(tail(token.text(), tokens.get(at - 1), unitNamed, habit), 1));
            }
        }
        return parts.stream().map(Part::value).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** A scale word multiplies every smaller part before it; a span of time, only its own figure. */
    private static void multiply(Deque<Part> parts, Token word) {
        long factor = factor(word);
        Part last = parts.pop();
        BigDecimal sum = last.value();
        while (word.meaning() instanceof Scale
                && !parts.isEmpty()
                && parts.getFirst().factor() < factor) {
            sum = sum.add(parts.pop().value());
        }
        boolean repeated = !parts.isEmpty() && parts.getFirst().factor() <= factor;
        if (repeated || (last.factor() > 1 && (word.meaning() instanceof Span || last.factor() >= factor))) {
            throw Refusal.of("reading.twice", word.text());
        }
        parts.push(new Part(sum.multiply(BigDecimal.valueOf(factor)), factor));
    }

    /** Bare digits after a scale word are its decimals, as in "1tr2", unless they are plainly a number of their own. */
    private static BigDecimal tail(String figure, Token before, boolean unitNamed, Lang habit) {
        BigDecimal scale = BigDecimal.valueOf(factor(before));
        BigDecimal own = Figure.value(figure, habit);
        boolean abbreviated = before.text().length() <= 2 && factor(before) < 1_000_000_000;
        boolean spelledOut = !abbreviated && (figure.length() > 3 || (unitNamed && factor(before) <= 1000));
        if (before.meaning() instanceof Scale && !spelledOut && figure.chars().allMatch(Character::isDigit)) {
            return own.movePointLeft(figure.length()).multiply(scale);
        }
        if (before.meaning() instanceof Span || own.compareTo(scale) >= 0) {
            throw Refusal.of("reading.several");
        }
        return own;
    }

    private static long factor(Token token) {
        if (token.meaning() instanceof Scale scale) {
            return scale.factor();
        }
        return token.meaning() instanceof Span span ? span.ticks() : 0;
    }
}
