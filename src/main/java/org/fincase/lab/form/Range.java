package org.fincase.lab.form;

import java.util.Optional;
import org.fincase.text.Message;
import org.fincase.text.Quantity;
import org.fincase.text.Unit;

/** The values that make sense in a field, both ends included. */
public record Range(double least, double most, boolean whole) {
    private static final double LARGEST = 1e18;
    private static final double SMALLEST = 1e-9;

    public static final Range ANY = of(-LARGEST, LARGEST);
    public static final Range NOT_NEGATIVE = of(0, LARGEST);
    public static final Range POSITIVE = of(SMALLEST, LARGEST);
    /** From 0% to 100%. */
    public static final Range SHARE = of(0, 1);

    public static final Range RATE = of(-0.99, 10);

    public static Range of(double least, double most) {
        return new Range(least, most, false);
    }

    public static Range counting(int least, int most) {
        return new Range(least, most, true);
    }

    Optional<Message> objection(double value, Unit unit) {
        if (value >= least && value <= most && (!whole || value == Math.rint(value))) {
            return Optional.empty();
        }
        if (most == LARGEST) {
            return Optional.of(Message.of(
                    Math.abs(value) > LARGEST
                            ? "lab.fault.huge"
                            : least == 0 ? "lab.fault.negative" : "lab.fault.not-positive"));
        }
        return Optional.of(
                whole
                        ? Message.of("lab.fault.whole", least, most)
                        : Message.of("lab.fault.range", Quantity.of(least, unit), Quantity.of(most, unit)));
    }
}
