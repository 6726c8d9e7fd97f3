package org.fincase.text.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fincase.text.Accents;
import org.fincase.text.Refusal;
import org.fincase.text.Unit;
import org.fincase.text.reading.Token.Meaning;
import org.fincase.text.reading.Token.Sign;

/** Splits tidy text into figures and the words around them. */
final class Tokens {
    private static final String DIGITS = "\\d(?:[\\d.,'_ ]*\\d)?";
    private static final Pattern PIECE = Pattern.compile("(?<figure>(?:(?<![\\p{L}.,])[.,])?" + DIGITS
            + "(?:[eE][+-]?\\d+| ?[/:÷] ?" + DIGITS + ")?)|(?<stop>[.,;!?'\"])|[\\p{L}\\p{M}]+|\\S");

    /** A dot multiplies only after a decimal comma, as schools write "6,8.10^4": "1.10^4" is compounding. */
    private static final Pattern TIMES_TEN =
            Pattern.compile("(?:(?<=\\d) ?[xX×*·⋅] ?|(?<=\\d,\\d{1,9})\\.)10 ?\\^ ?(?:\\(([+-]?\\d+)\\)|([+-]?\\d+))");

    private Tokens() {}

    static List<Token> of(String tidy, Unit unit) {
        String text = tidy.indexOf('^') < 0 ? tidy : TIMES_TEN.matcher(tidy).replaceAll("e$1$2");
        List<String> pieces = new ArrayList<>();
        for (Matcher piece = PIECE.matcher(text); piece.find(); ) {
            boolean strayMark = pieces.isEmpty() && ".,".contains(piece.group());
            if (piece.group("stop") == null || strayMark) {
                pieces.add(piece.group());
            }
        }
        List<Token> tokens = new ArrayList<>();
        for (int at = 0; at < pieces.size(); ) {
            at += take(pieces.subList(at, Math.min(pieces.size(), at + Vocabulary.MOST_PIECES)), unit, tokens);
        }
        return tokens;
    }

    /** Adds the longest token that the pieces start with, and tells how many it took. */
    private static int take(List<String> pieces, Unit unit, List<Token> tokens) {
        String first = pieces.get(0);
        char last = first.charAt(first.length() - 1);
        if (last >= '0' && last <= '9') {
            tokens.add(new Token(Sign.FIGURE, first));
            return 1;
        }
        for (int count = pieces.size(); count > 0; count--) {
            String words = String.join(" ", pieces.subList(0, count));
            Meaning meaning = Vocabulary.find(Accents.fold(words), unit);
            if (meaning != null) {
                tokens.add(new Token(meaning, words));
                return count;
            }
        }
        throw Refusal.of(Character.isLetter(first.codePointAt(0)) ? "reading.word" : "reading.symbol", first);
    }
}
