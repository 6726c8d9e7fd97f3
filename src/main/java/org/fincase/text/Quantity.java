package org.fincase.text;

/** A number with its unit and the decimals to show: {@code 68.125 đ} or {@code 68,125 đ}. */
public record Quantity(double value, Unit unit, int decimals) implements Phrase {
    private static final int MOST_DECIMALS = 6;

    /** With as many decimals as the value needs, up to six. */
    public static Quantity of(double value, Unit unit) {
        if (!Double.isFinite(value)) {
            return new Quantity(value, unit, 0);
        }
        double shown = Numbers.round(value * unit.shownFactor(), MOST_DECIMALS);
        int decimals = Math.max(0, Numbers.decimal(shown).stripTrailingZeros().scale());
        return new Quantity(value, unit, unit == Unit.USD && decimals == 1 ? 2 : decimals);
    }

    @Override
    public String in(Lang lang) {
        String digits = digits(lang);
        boolean negative = digits.startsWith("−");
        String written = Message.of("unit.amount." + unit.id(), negative ? digits.substring(1) : digits, value)
                .in(lang);
        return negative ? "−" + written : written;
    }

    /** The figure without its unit, as it stands in a table or a field. */
    public String digits(Lang lang) {
        return unit == Unit.YEAR
                ? Long.toString(Math.round(value))
                : Numbers.fixed(value * unit.shownFactor(), decimals, lang);
    }
}
