package org.fincase.web.authoring;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import java.util.Arrays;
import java.util.List;
import org.fincase.catalog.Field;
import org.fincase.exercise.Finding;
import org.fincase.exercise.Step;
import org.fincase.exercise.Variant;
import org.fincase.formula.Value;
import org.fincase.web.parts.Actions;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.EmptyState;
import org.fincase.web.parts.Say;
import org.fincase.web.work.WorkPanels;

/** The student's own page on the draft. It marks answers for real, and stores nothing. */
final class Preview {
    private final WorkPanels panels;

    Preview(WorkPanels panels) {
        this.panels = panels;
    }

    Component whole(Editor editor) {
        Div page = new Div();
        editor.watch(page, () -> {
            page.removeAll();
            long faults = editor.findings().stream().filter(Finding::isFault).count();
            page.add(
                    faults == 0
                            ? panels.trial(editor.variant(), List.of())
                            : new EmptyState(
                                    Say.of("authoring.preview-waits", faults),
                                    Actions.link(
                                            Say.of("authoring.see-faults"),
                                            Tab.PUBLISH.route(editor.draft().id()))));
        });
        return page;
    }

    /** One step can be tried as soon as it has a key, whatever else is unfinished. */
    Component step(Editor editor, Field field) {
        Variant variant = editor.variant();
        return editor.exercise()
                .findStep(Part.nameOf(editor.outline(), field))
                .filter(step -> hasKey(variant, step))
                .<Component>map(step -> Box.styled(panels.trial(variant, List.of(step.id())), "one-step"))
                .orElseGet(() -> Box.paragraph("muted", Say.of("authoring.step-waits")));
    }

    private static boolean hasKey(Variant variant, Step step) {
        Value key = variant.key(step);
        return step instanceof Step.Numeric
                ? Arrays.stream(key.numbers()).allMatch(Double::isFinite)
                : key.fault().isEmpty();
    }
}
