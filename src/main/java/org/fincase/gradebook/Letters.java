package org.fincase.gradebook;

import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fincase.account.Typed;
import org.fincase.text.Lang;
import org.fincase.text.Numbers;
import org.fincase.text.Refusal;

/** The letters of a course, from the highest to the one that starts at 0. */
public record Letters(List<Band> bands) {
    public static final int MAX_BANDS = 20;
    private static final Pattern BAND = Pattern.compile("(\\p{L}{1,8}[-+]?)[\\s:=]*(\\d{1,2}(?:[.,]\\d{1,2})?)?");

    /** The scale of Circular 08/2021/TT-BGDĐT. */
    public static final Letters USUAL = new Letters(
            List.of(new Band("A", 8.5), new Band("B", 7), new Band("C", 5.5), new Band("D", 4), new Band("F", 0)));

    public record Band(String letter, double lowest) {}

    public Letters {
        bands = List.copyOf(bands);
    }

    /** Reads "A 8.5; B+ 8,0; …; F 0", in any order. The lowest letter needs no figure. */
    public static Letters parse(String typed) {
        List<Band> bands = Stream.of(typed.split("[;\\n]", -1))
                .map(Typed::tidy)
                .filter(band -> !band.isEmpty())
                .limit(MAX_BANDS + 1L)
                .map(Letters::band)
                .sorted(Comparator.comparingDouble(Band::lowest).reversed())
                .toList();
        if (bands.size() > MAX_BANDS) {
            throw Refusal.of("grades.letters.too-many", MAX_BANDS);
        }
        if (bands.isEmpty() || bands.get(bands.size() - 1).lowest() != 0) {
            throw Refusal.of("grades.letters.no-floor");
        }
        if (bands.stream().map(Band::letter).distinct().count() < bands.size()
                || bands.stream().map(Band::lowest).distinct().count() < bands.size()) {
            throw Refusal.of("grades.letters.repeated");
        }
        return new Letters(bands);
    }

    public String written(Lang lang) {
        return bands.stream()
                .map(band -> band.letter() + " " + Numbers.upTo(band.lowest(), 2, lang))
                .collect(Collectors.joining("; "));
    }

    public String lowest() {
        return bands.get(bands.size() - 1).letter();
    }

    /** For a total that has been rounded to one decimal. */
    String of(double total) {
        return bands.stream()
                .filter(band -> total >= band.lowest())
                .findFirst()
                .orElseThrow()
                .letter();
    }

    private static Band band(String typed) {
        Matcher parts = BAND.matcher(typed);
        if (parts.matches()) {
            double lowest = parts.group(2) == null
                    ? 0
                    : Double.parseDouble(parts.group(2).replace(',', '.'));
            if (lowest <= Grade.SCALE) {
                return new Band(parts.group(1), lowest);
            }
        }
        throw Refusal.of("grades.letters.unreadable", typed.substring(0, Math.min(typed.length(), 40)));
    }
}
