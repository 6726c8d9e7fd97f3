package org.fincase.web.authoring;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextArea;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.fincase.catalog.Field;
import org.fincase.catalog.Manuscript;
import org.fincase.exercise.Topic;
import org.fincase.text.Lang;
import org.fincase.text.Unit;
import org.fincase.web.parts.Actions;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.Prose;
import org.fincase.web.parts.Say;

/** The words around the steps, and the languages that the exercise is written in. */
final class StoryForm extends Div {
    StoryForm(Editor editor, Runnable redraw) {
        Inputs inputs = new Inputs(editor);
        Map<String, String> topics = new LinkedHashMap<>();
        Stream.of(Topic.values()).forEach(topic -> topics.put(topic.id(), Say.of(topic.label())));
        Div form = Box.of(
                "form",
                inputs.line(Field.of("title"), Say.of("authoring.title")),
                story(editor, inputs),
                Box.paragraph("muted small", Say.of("authoring.markdown-help")),
                inputs.paragraph(Field.of("lesson"), Say.of("authoring.lesson")),
                Box.of(
                        "fields",
                        inputs.oneOf(Field.of("topic"), Say.of("authoring.topic"), topics, Topic.OTHER.id()),
                        inputs.number(Field.of("minutes"), Say.of("authoring.minutes"), () -> Unit.NUMBER)),
                inputs.paragraph(Field.of("teaches"), Say.of("authoring.teaches")),
                inputs.paragraph(Field.of("source"), Say.of("authoring.credit")),
                languages(editor, redraw));
        form.addComponentAsFirst(new Remarks(editor, found -> Tab.of(found) == Tab.STORY));
        add(Aside.beside(
                form,
                editor,
                () -> new Prose(Say.of(editor.variant().fill(editor.exercise().story())))));
    }

    private static Component story(Editor editor, Inputs inputs) {
        Div languages = Box.of("languages story");
        inputs.inLanguages(
                        Say.of("authoring.story"),
                        editor.manuscript().story(),
                        TextArea::new,
                        Manuscript::setStory,
                        Manuscript::setStory)
                .forEach(languages::add);
        return languages;
    }

    private static Component languages(Editor editor, Runnable redraw) {
        if (!editor.manuscript().isBilingual()) {
            return Box.of(
                    "actions thing-tools",
                    Box.span("muted small", Say.of("authoring.one-language")),
                    Actions.quiet(Say.of("authoring.add-language"), () -> {
                        editor.edit(Manuscript::addSecondLanguage);
                        redraw.run();
                    }));
        }
        Div actions = Box.of("actions thing-tools", Box.span("muted small", Say.of("authoring.two-languages")));
        for (Lang lang : Lang.values()) {
            String label = Say.of("authoring.keep-" + lang.code());
            actions.add(Actions.quiet(
                    label,
                    () -> Actions.confirm(label, Say.of("authoring.keep-question"), label, () -> {
                        editor.edit(draft -> draft.keepOnly(lang));
                        redraw.run();
                    })));
        }
        return actions;
    }
}
