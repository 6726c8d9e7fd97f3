package org.fincase.web.gradebook;

import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import org.fincase.text.Numbers;
import org.fincase.text.Refusal;
import org.fincase.text.Unit;
import org.fincase.text.reading.NumberReader;
import org.fincase.web.parts.Say;
import org.jspecify.annotations.Nullable;

/** A number, typed in either language's habit. */
final class NumberInput extends TextField {
    NumberInput(String label, @Nullable Double value) {
        super(label);
        addClassName("number-input");
        setValueChangeMode(ValueChangeMode.EAGER);
        setAutoselect(true);
        setValue(value == null ? "" : Numbers.upTo(value, 4, Say.lang()));
    }

    double number() {
        String name = getAriaLabel().orElseGet(this::getLabel);
        if (getValue().isBlank()) {
            throw Refusal.of("account.field.empty", name);
        }
        try {
            return NumberReader.readOne(getValue(), Unit.NUMBER, Say.lang());
        } catch (Refusal unreadable) {
            throw Refusal.of("assignment.refused.figure", name, unreadable.why());
        }
    }

    @Nullable
    Double numberIfAny() {
        return getValue().isBlank() ? null : number();
    }
}
