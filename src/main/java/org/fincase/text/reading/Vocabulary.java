package org.fincase.text.reading;

import java.util.HashMap;
import java.util.Map;
import org.fincase.text.Unit;
import org.fincase.text.Unit.Dimension;
import org.fincase.text.reading.Token.Foreign;
import org.fincase.text.reading.Token.Meaning;
import org.fincase.text.reading.Token.Measure;
import org.fincase.text.reading.Token.Scale;
import org.fincase.text.reading.Token.Sign;
import org.fincase.text.reading.Token.Span;
import org.jspecify.annotations.Nullable;

/** The words and signs that may stand around a number: lower case, without accents, their pieces parted by spaces. */
final class Vocabulary {
    static final int MOST_PIECES = 4;

    private static final String DONG = "d|dong|vnd|₫|vn d|vn dong|dongs|viet nam dong|dong viet nam|vietnamese dong";
    private static final String DOLLARS =
            "$|usd|us $|$ us|do|do la|dola|do la my|do my|dollar|dollars|us dollar" + "|us dollars|dolar|dolla";
    private static final String SHARES = "cp|co phieu|co phan|cophieu|share|shares|shs|sh|stocks";
    private static final String UNITS = "sp|san pham|don vi|dv|chiec|cai|unit|units|item|items|pcs";
    private static final String YEARS = "nam|year|years|yr|yrs|y";
    private static final String MONTHS = "thang|thg|month|months|mo|mos|mth|mths";
    private static final String DAYS = "ngay|day|days";

    private static final Map<String, Meaning> WORDS = new HashMap<>();
    /** Abbreviations that mean something else where a time is asked for. */
    private static final Map<String, Meaning> TIME_WORDS = Map.of(
            "m", new Span(Span.YEAR / 12),
            "th", new Span(Span.YEAR / 12),
            "d", new Span(Span.DAY),
            "ng", new Span(Span.DAY));

    static {
        add(Sign.MINUS, "-|am|minus|negative");
        add(Sign.PLUS, "+|duong|plus|positive");
        add(Sign.OPEN, "(");
        add(Sign.CLOSE, ")");
        add(Sign.HALF, "ruoi|and a half");
        add(Sign.ASIDE, "~|∼|≈|khoang|xap xi|gan|gan bang|tam|chung|about|approx|approximately|around|roughly|circa");
        add(Sign.ASIDE, "va|and|thu|p a|pa|annually|yearly|monthly|hang nam|hang thang|each|[|]");
        for (String per : "/|/ 1|per|a|each|moi|mot|tren|tren mot|tren moi".split("\\|", -1)) {
            for (String what : String.join("|", SHARES, UNITS, YEARS, MONTHS, DAYS, "annum|quy|quarter|ky|period")
                    .split("\\|", -1)) {
                WORDS.put(per + " " + what, Sign.ASIDE);
            }
        }
        add(new Scale(100), "tram|hundred");
        add(new Scale(10_000), "van");
        scale(3, "k|nghin|ngan|ngh|ng|thousand|thousands");
        scale(6, "tr|trieu|m|mn|mm|mil|mln|mio|million|millions");
        scale(9, "ty|ti|b|bn|bil|bln|billion|billions");
        scale(12, "tn|trillion|trillions");
        add(new Measure(Dimension.DONG, 0), DONG);
        add(new Measure(Dimension.DOLLARS, 0), DOLLARS);
        add(new Measure(Dimension.DOLLARS, -2), "cent|cents|¢");
        add(new Measure(Dimension.SHARES, 0), SHARES);
        add(new Measure(Dimension.UNITS, 0), UNITS);
        add(new Measure(Dimension.NONE, 0), "x|×|lan|times|time|vong|turns|diem|point|points");
        add(new Measure(Dimension.RATE, -2), "%|٪|phan tram|phantram|percent|per cent|pct|pc");
        add(new Measure(Dimension.RATE, -2), "pp|diem %|diem phan tram|percentage point|percentage points");
        add(new Measure(Dimension.RATE, -3), "‰|phan nghin|phan ngan");
        add(new Measure(Dimension.RATE, -4), "‱|bp|bps|b p|dcb|diem co ban|basis point|basis points");
        add(new Span(Span.YEAR), YEARS);
        add(new Span(Span.YEAR / 4), "quy|quarter|quarters");
        add(new Span(Span.YEAR / 12), MONTHS);
        add(new Span(7 * Span.DAY), "tuan|week|weeks");
        add(new Span(Span.DAY), DAYS);
        add(new Foreign(), "€|£|¥|₩|eur|euro|euros|gbp|jpy|yen|cny");
    }

    private Vocabulary() {}

    static @Nullable Meaning find(String words, Unit unit) {
        boolean time = unit.dimension() == Dimension.TIME || unit.dimension() == Dimension.DAYS;
        return time && TIME_WORDS.containsKey(words) ? TIME_WORDS.get(words) : WORDS.get(words);
    }

    /** A scale word alone, and run together with a currency as in "trđ". */
    private static void scale(int power, String spellings) {
        add(new Scale(Math.round(Math.pow(10, power))), spellings);
        for (String word : spellings.split("\\|", -1)) {
            add(new Measure(Dimension.DONG, power), word + "d|" + word + "dong|" + word + "vnd");
            add(new Measure(Dimension.DOLLARS, power), word + "usd");
        }
    }

    private static void add(Meaning meaning, String spellings) {
        for (String word : spellings.split("\\|", -1)) {
            WORDS.put(word, meaning);
        }
    }
}
