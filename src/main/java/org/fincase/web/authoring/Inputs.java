package org.fincase.web.authoring;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasValidation;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.component.textfield.TextFieldBase;
import com.vaadin.flow.data.value.ValueChangeMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fincase.catalog.Field;
import org.fincase.catalog.Manuscript;
import org.fincase.catalog.Outline;
import org.fincase.catalog.Typed;
import org.fincase.text.Lang;
import org.fincase.text.Text;
import org.fincase.text.Unit;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.Say;

/** Makes the inputs of the forms. Each is tied to one field: it saves as it is typed in, and shows that field's findings. */
final class Inputs {
    private static final int PAUSE_MILLIS = 500;

    private final Editor editor;

    Inputs(Editor editor) {
        this.editor = editor;
    }

    /** A few words, in one input for each language of the exercise. */
    Div line(Field field, String label) {
        return text(field, label, TextField::new);
    }

    Div paragraph(Field field, String label) {
        return text(field, label, TextArea::new);
    }

    /** A value that is stored as it is typed. */
    TextField word(Field field, String label) {
        TextField input = typed(
                new TextField(),
                label,
                editor.outline().get(field),
                (draft, typed) -> draft.outline().set(field, typed));
        return judged(input, field);
    }

    TextField number(Field field, String label, Supplier<Unit> unit) {
        String shown = Typed.shown(List.of(editor.outline().get(field)), unit.get(), Say.lang());
        return judged(
                typed(
                        new TextField(),
                        label,
                        shown,
                        (draft, typed) -> draft.outline().set(field, Typed.number(typed, unit.get(), Say.lang()))),
                field);
    }

    /** One value or a list. {@code then} is part of the same change. */
    TextField numbers(Field field, String label, Supplier<Unit> unit, Consumer<Outline> then) {
        String shown = Typed.shown(editor.outline().values(field), unit.get(), Say.lang());
        TextField input = typed(new TextField(), label, shown, (draft, typed) -> {
            draft.outline().setValues(field, Typed.numbers(typed, unit.get(), Say.lang()));
            then.accept(draft.outline());
        });
        return judged(input, field);
    }

    /** A formula, with its value under it, shown as the named value is. */
    TextArea formula(Field field, String label, String shownAs) {
        TextArea input = formula(field, label);
        editor.watch(
                input, () -> input.setHelperText(LiveValue.of(editor.outline().get(field), editor.variant(), shownAs)));
        return input;
    }

    /** A formula that has no one value, as in a chart's sweep. */
    TextArea formula(Field field, String label) {
        TextArea input = typed(
                code(new TextArea()),
                label,
                editor.outline().get(field),
                (draft, typed) -> draft.outline().set(field, Typed.formula(typed)));
        return judged(input, field);
    }

    Checkbox flag(Field field, String label, boolean usual) {
        String stored = editor.outline().get(field);
        Checkbox input = new Checkbox(label, stored.isEmpty() ? usual : Boolean.parseBoolean(stored));
        input.addValueChangeListener(changed -> editor.type(draft -> draft.outline()
                .set(
                        field,
                        changed.getValue() == usual ? "" : changed.getValue().toString())));
        return input;
    }

    /** One of some stored values, given with their labels. */
    Select<String> oneOf(Field field, String label, Map<String, String> labels, String usual) {
        String stored = editor.outline().get(field);
        return judged(
                way(label, labels, stored.isEmpty() ? usual : stored, (outline, value) -> outline.set(field, value)),
                field);
    }

    /** While none is written it follows {@code implied}, as a given does that is typed with a percent sign. */
    Select<String> unit(Field field, Supplier<Unit> implied, BiConsumer<Outline, Unit> then) {
        Map<String, String> labels = new LinkedHashMap<>();
        Stream.of(Unit.values()).forEach(unit -> labels.put(unit.id(), Say.of(unit.label())));
        Select<String> input =
                way(Say.of("authoring.unit"), labels, editor.outline().get(field), (outline, id) -> {
                    outline.set(field, id);
                    then.accept(outline, Unit.parse(id).orElseThrow());
                });
        editor.watch(input, () -> {
            if (!editor.outline().has(field)) {
                input.setValue(implied.get().id());
            }
        });
        return judged(input, field);
    }

    /** A choice between ways of writing something, each of which rewrites the outline. */
    Select<String> way(String label, Map<String, String> labels, String chosen, BiConsumer<Outline, String> rewrite) {
        Select<String> input = new Select<>();
        input.setLabel(label);
        input.setItems(List.copyOf(labels.keySet()));
        input.setItemLabelGenerator(value -> labels.getOrDefault(value, value));
        input.setValue(labels.containsKey(chosen) ? chosen : null);
        input.addValueChangeListener(changed -> {
            if (changed.isFromClient() && changed.getValue() != null) {
                editor.type(draft -> rewrite.accept(draft.outline(), changed.getValue()));
            }
        });
        return input;
    }

    /** Labels in order, for values whose messages are the prefix and the value. */
    static Map<String, String> labels(String prefix, List<String> values) {
        Map<String, String> labels = new LinkedHashMap<>();
        values.forEach(value -> labels.put(value, Say.of(prefix + value)));
        return labels;
    }

    /** One input, or one for each language, for words that the callers keep. */
    <I extends TextFieldBase<I, String>> List<I> inLanguages(
            String label, Text text, Supplier<I> kind, BiConsumer<Manuscript, String> setAll, LanguageSetter setOne) {
        if (!editor.manuscript().isBilingual() && text.vi().equals(text.en())) {
            return List.of(typed(kind.get(), label, text.en(), setAll));
        }
        List<I> inputs = new ArrayList<>();
        for (Lang lang : Lang.values()) {
            String named = Say.of("authoring.in-" + lang.code(), label);
            inputs.add(typed(
                    kind.get(),
                    named,
                    lang == Lang.VI ? text.vi() : text.en(),
                    (draft, words) -> setOne.set(draft, lang, words)));
        }
        return inputs;
    }

    interface LanguageSetter {
        void set(Manuscript draft, Lang lang, String words);
    }

    <I extends TextFieldBase<I, String>> I typed(
            I input, String label, String value, BiConsumer<Manuscript, String> save) {
        input.setLabel(label);
        input.setValue(value);
        live(input).addValueChangeListener(changed -> editor.type(draft -> save.accept(draft, changed.getValue())));
        return input;
    }

    /** Tells the server what is typed whenever the typist pauses. */
    static <I extends TextFieldBase<I, String>> I live(I input) {
        input.setValueChangeMode(ValueChangeMode.LAZY);
        input.setValueChangeTimeout(PAUSE_MILLIS);
        // The next click may replace the input before the pause is over. Any plain event sends what is pending.
        input.getElement().addEventListener("change", left -> {});
        return input;
    }

    static TextArea code(TextArea input) {
        input.addClassName("code");
        input.setMinRows(1);
        input.getElement().setAttribute("spellcheck", "false").setAttribute("autocapitalize", "none");
        return input;
    }

    private <I extends TextFieldBase<I, String>> Div text(Field field, String label, Supplier<I> kind) {
        Div languages = Box.of("languages");
        Text text = editor.manuscript().text(field);
        inLanguages(
                        label,
                        text,
                        kind,
                        (draft, words) -> draft.outline().set(field, words),
                        (draft, lang, words) -> draft.setText(field, lang, words))
                .forEach(input -> languages.add(judged(input, field)));
        return languages;
    }

    private <I extends Component & HasValidation> I judged(I input, Field field) {
        input.setManualValidation(true);
        editor.claim(input, field);
        editor.watch(input, () -> {
            String faults = editor.findingsToShow().stream()
                    .filter(found -> found.isFault() && field.holds(found.field()))
                    .map(found -> Say.of(found.why()))
                    .collect(Collectors.joining(" "));
            input.setErrorMessage(faults);
            input.setInvalid(!faults.isEmpty());
        });
        return input;
    }
}
