package org.fincase.web.lab;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasValidation;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.component.textfield.TextFieldBase;
import com.vaadin.flow.data.value.ValueChangeMode;
import java.util.List;
import java.util.function.Consumer;
import org.fincase.lab.form.Choice;
import org.fincase.lab.form.Choice.Option;
import org.fincase.lab.form.Field;
import org.fincase.lab.form.Outcome;
import org.fincase.text.Accents;
import org.fincase.text.Message;
import org.fincase.text.Unit;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.Say;
import org.jspecify.annotations.Nullable;

/** The control for one field. It tells what the user enters, and shows the field's fault and its present options. */
final class LabInput {
    private static final int TYPING_PAUSE_MILLIS = 300;

    private final Field field;
    private final Consumer<String> entered;
    private final Component component;
    private Consumer<List<Option>> offer = options -> {};
    private Consumer<@Nullable Option> select = option -> {};
    private List<Option> offered = List.of();

    LabInput(Field field, String text, Consumer<String> entered) {
        this.field = field;
        this.entered = entered;
        this.component = switch (field.kind()) {
            case NUMBER, NAME, DATE -> typed(new TextField(), text);
            case LIST -> Box.styled(typed(new TextArea(), text), "whole");
            case CHOICE -> menu();
            case SEARCH -> Box.styled(search(), "whole");
            case SWITCH ->
                Box.styled(
                        new Checkbox(
                                label(),
                                Boolean.parseBoolean(text),
                                change -> entered.accept(change.getValue().toString())),
                        "whole");
        };
        if (component instanceof HasValidation checked) {
            checked.setManualValidation(true);
        }
    }

    Component component() {
        return component;
    }

    void show(Outcome outcome) {
        Choice choice = outcome.choices().get(field.id());
        if (choice != null) {
            if (!choice.options().equals(offered)) {
                offered = choice.options();
                offer.accept(offered);
            }
            select.accept(offered.stream()
                    .filter(option -> option.id().equals(choice.chosen()))
                    .findFirst()
                    .orElse(null));
        }
        if (component instanceof HasValidation checked) {
            Message fault = outcome.faults().get(field.id());
            checked.setErrorMessage(fault == null ? "" : Say.of(fault));
            checked.setInvalid(fault != null);
        }
    }

    private <F extends TextFieldBase<F, String>> F typed(F box, String text) {
        box.setLabel(label());
        box.setHelperText(Say.of(field.hint()));
        box.setValue(text);
        box.setValueChangeMode(ValueChangeMode.LAZY);
        box.setValueChangeTimeout(TYPING_PAUSE_MILLIS);
        box.addValueChangeListener(change -> entered.accept(change.getValue()));
        box.getElement().setAttribute("autocomplete", "off").setAttribute("spellcheck", "false");
        String sign = Say.of(field.unit().sign());
        // A count of shares is long, and its label says what it counts.
        if (!sign.isEmpty() && field.unit() != Unit.SHARES) {
            box.setSuffixComponent(Box.span("unit", sign));
        }
        if (field.kind() == Field.Kind.DATE) {
            box.setPlaceholder(Say.of("lab.date-shape"));
        }
        return box;
    }

    private Component menu() {
        Select<Option> menu = new Select<>();
        menu.setLabel(label());
        menu.setItemLabelGenerator(option -> Say.of(option.label()));
        menu.addValueChangeListener(change -> picked(change.isFromClient(), change.getValue()));
        offer = menu::setItems;
        select = menu::setValue;
        return menu;
    }

    private Component search() {
        ComboBox<Option> box = new ComboBox<>(label());
        box.setItemLabelGenerator(option -> Say.of(option.label()));
        box.addValueChangeListener(change -> picked(change.isFromClient(), change.getValue()));
        offer = options -> box.setItems(
                (option, typed) -> Accents.fold(Say.of(option.label())).contains(Accents.fold(typed)), options);
        select = box::setValue;
        return box;
    }

    private void picked(boolean byUser, @Nullable Option option) {
        if (byUser) {
            entered.accept(option == null ? "" : option.id());
        }
    }

    private String label() {
        return Say.of(field.label());
    }
}
