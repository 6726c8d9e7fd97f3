package org.fincase.text;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** What a number counts. A percent is held as a fraction; money is held in the unit named, so 300 million đ is 300. */
public enum Unit {
    NUMBER(Dimension.NONE, 1, 2),
    TIMES(Dimension.NONE, 1, 2),
    PERCENT(Dimension.RATE, 1, 2),
    VND(Dimension.DONG, 1, 0),
    VND_THOUSAND(Dimension.DONG, 1e3, 2),
    VND_MILLION(Dimension.DONG, 1e6, 2),
    VND_BILLION(Dimension.DONG, 1e9, 2),
    USD(Dimension.DOLLARS, 1, 2),
    USD_THOUSAND(Dimension.DOLLARS, 1e3, 2),
    USD_MILLION(Dimension.DOLLARS, 1e6, 2),
    SHARES(Dimension.SHARES, 1, 0),
    UNITS(Dimension.UNITS, 1, 0),
    YEARS(Dimension.TIME, 1, 2),
    DAYS(Dimension.DAYS, 1, 0),
    /** A calendar year, which is never grouped. */
    YEAR(Dimension.NONE, 1, 0);

    /** Units of one dimension convert into each other. */
    public enum Dimension {
        NONE,
        RATE,
        DONG,
        DOLLARS,
        SHARES,
        UNITS,
        TIME,
        DAYS
    }

    private final Dimension dimension;
    private final double scale;
    private final int usualDecimals;

    Unit(Dimension dimension, double scale, int usualDecimals) {
        this.dimension = dimension;
        this.scale = scale;
        this.usualDecimals = usualDecimals;
    }

    public static Optional<Unit> parse(String id) {
        return Arrays.stream(values()).filter(unit -> unit.id().equals(id)).findFirst();
    }

    /** The name in exercise files. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Dimension dimension() {
        return dimension;
    }

    /** How many of the dimension's base unit (dong, dollars) one of this unit is. */
    public double scale() {
        return scale;
    }

    public int usualDecimals() {
        return usualDecimals;
    }

    /** What a held value is multiplied by to be shown: 100 for a percent. Decimals count in the shown value. */
    public double shownFactor() {
        return this == PERCENT ? 100 : 1;
    }

    /** The short sign beside a field or in a column head; empty for a plain number. */
    public Message sign() {
        return Message.of("unit.sign." + id());
    }

    /** The name in a list of units. */
    public Message label() {
        return Message.of("unit.label." + id());
    }
}
