package org.fincase.web.course;

import com.vaadin.flow.component.textfield.TextField;
import org.fincase.text.Message;
import org.fincase.text.Numbers;
import org.fincase.text.Refusal;
import org.fincase.text.Unit;
import org.fincase.text.reading.NumberReader;
import org.fincase.web.parts.Say;

/** A number, typed in either language's habit. Empty means zero. */
final class FigureField extends TextField {
    private final Message label;
    private final Unit unit;

    FigureField(Message label, Unit unit) {
        this.label = label;
        this.unit = unit;
        setLabel(Say.of(label));
    }

    /** For a count whose zero means that there is no limit. */
    static FigureField limit(Message label) {
        FigureField field = new FigureField(label, Unit.NUMBER);
        field.setPlaceholder(Say.of("assignment.noLimit"));
        return field;
    }

    void show(double value) {
        boolean blank = value == 0 && getPlaceholder() != null;
        setValue(blank ? "" : Numbers.upTo(value * unit.shownFactor(), 4, Say.lang()));
    }

    double figure() {
        try {
            return getValue().isBlank() ? 0 : NumberReader.readOne(getValue(), unit, Say.lang());
        } catch (Refusal unreadable) {
            throw Refusal.of("assignment.refused.figure", label, unreadable.why());
        }
    }

    int count() {
        double figure = figure();
        if (figure != Math.rint(figure)) {
            throw Refusal.of("assignment.refused.whole", label);
        }
        return (int) figure;
    }
}
