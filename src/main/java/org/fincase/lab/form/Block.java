package org.fincase.lab.form;

import java.util.List;
import org.fincase.exercise.Plot;
import org.fincase.text.Lang;
import org.fincase.text.Message;
import org.fincase.text.Phrase;
import org.fincase.text.Quantity;
import org.fincase.text.Unit;

/** A piece of a lab's results. A page and a workbook each know how to show every kind. */
public sealed interface Block {
    /** Labelled figures, one under another. */
    record Figures(List<Line> lines) implements Block {
        public static Figures of(Line... lines) {
            return new Figures(List.of(lines));
        }
    }

    /** The first cell of each row names it. */
    record Grid(Phrase title, List<Phrase> header, List<List<Phrase>> rows) implements Block {}

    record Chart(Plot plot) implements Block {}

    record Remark(boolean warning, Phrase words) implements Block {
        public static Remark note(String key, Object... args) {
            return new Remark(false, Message.of(key, args));
        }

        public static Remark warning(String key, Object... args) {
            return new Remark(true, Message.of(key, args));
        }
    }

    record Line(Phrase label, Phrase value) {
        public static Line of(String labelKey, double value, Unit unit) {
            return new Line(Message.of(labelKey), figure(value, unit));
        }

        public static Line of(String labelKey, Phrase value) {
            return new Line(Message.of(labelKey), value);
        }

        public Line stressed() {
            return new Line(label, new Stressed(value));
        }
    }

    /** The figure that the reader came for. */
    record Stressed(Phrase value) implements Phrase {
        @Override
        public String in(Lang lang) {
            return value.in(lang);
        }
    }

    /** With the unit's usual decimals; a dash if it is not finite. */
    static Phrase figure(double value, Unit unit) {
        return figure(value, unit, unit.usualDecimals());
    }

    static Phrase figure(double value, Unit unit, int decimals) {
        return Double.isFinite(value) ? new Quantity(value, unit, decimals) : Message.of("lab.no-figure");
    }
}
