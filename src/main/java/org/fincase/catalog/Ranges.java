package org.fincase.catalog;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

/** Sets a given's ranges to something sensible, for its author to adjust. */
public final class Ranges {
    private static final BigDecimal REACH = new BigDecimal("0.2");
    private static final List<String> ENDS = List.of("from", "to", "step");

    private Ranges() {}

    /** About a fifth either side of the stored figure, in steps of its second digit. */
    public static void around(Outline outline, Field range, String figure) {
        String sign = figure.endsWith("%") ? "%" : "";
        BigDecimal middle = Typed.isNumber(figure) ? new BigDecimal(figure.replaceAll("[%_]", "")) : BigDecimal.ZERO;
        boolean smallCount =
                sign.isEmpty() && middle.scale() <= 0 && middle.abs().compareTo(BigDecimal.TEN) < 0;
        BigDecimal step = smallCount || middle.signum() == 0
                ? BigDecimal.ONE
                : BigDecimal.ONE.scaleByPowerOfTen(middle.precision() - middle.scale() - 2);
        BigDecimal reach = middle.abs()
                .multiply(REACH)
                .divide(step, 0, RoundingMode.CEILING)
                .max(BigDecimal.ONE)
                .multiply(step);
        List<BigDecimal> values = List.of(middle.subtract(reach), middle.add(reach), step);
        for (int at = 0; at < ENDS.size(); at++) {
            outline.set(
                    range.at(ENDS.get(at)), values.get(at).stripTrailingZeros().toPlainString() + sign);
        }
    }

    /** Keeps one entry of {@code each} for each value of a list, and the fixed ones at their values. */
    public static void followList(Outline outline, Field given) {
        Field each = given.at("vary").at("each");
        List<String> values = outline.values(given.at("value"));
        while (outline.within(each).size() > values.size()) {
            outline.remove(each.at(values.size()));
        }
        for (int at = 0; at < values.size(); at++) {
            if (!outline.isMap(each.at(at))) {
                outline.set(each.at(at), values.get(at));
            }
        }
    }

    /** Someone who types 12 and then picks "percent" means 12%, and someone who picks dong for 12% means 12. */
    public static void changeUnit(Outline outline, Field given, boolean toPercent) {
        List<Field> figures = outline.all().stream()
                .filter(field -> given.at("value").holds(field.toString())
                        || given.at("vary").holds(field.toString()))
                .filter(field -> Typed.isNumber(outline.get(field)))
                .toList();
        boolean fractions = figures.stream().map(outline::get).allMatch(figure -> figure.matches("[-+]?0?(\\.\\d+)?"));
        for (Field figure : fractions ? List.<Field>of() : figures) {
            outline.set(figure, outline.get(figure).replace("%", "") + (toPercent ? "%" : ""));
        }
    }
}
