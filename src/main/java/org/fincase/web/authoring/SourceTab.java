package org.fincase.web.authoring;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextArea;
import org.fincase.exercise.ExerciseFiles;
import org.fincase.exercise.Finding;
import org.fincase.web.parts.Assets;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.Say;

/** The same exercise as YAML, with each finding by its line. */
final class SourceTab extends Div {
    SourceTab(Editor editor) {
        TextArea source = new Inputs(editor)
                .typed(
                        Inputs.code(new TextArea()),
                        ExerciseFiles.MAIN,
                        editor.manuscript().read(ExerciseFiles.MAIN),
                        (draft, yaml) -> draft.write(ExerciseFiles.MAIN, yaml));
        source.addClassName("source");
        Assets.use("authoring.js");
        Div findings = Box.of("stack");
        findings.getElement().setAttribute("aria-live", "polite");
        editor.watch(findings, () -> {
            findings.removeAll();
            editor.findings().forEach(found -> findings.add(line(found)));
            if (editor.findings().isEmpty()) {
                findings.add(new Paragraph(Say.of("authoring.source-sound")));
            }
        });
        add(
                Box.paragraph("muted", Say.of("authoring.source-lead")),
                Box.of("split with-source", source, Box.of("aside", findings)));
    }

    private static Component line(Finding found) {
        Div line = Box.of(found.isFault() ? "notice bad" : "notice warn");
        if (!found.file().equals(ExerciseFiles.MAIN)) {
            line.add(Say.of(found));
            return line;
        }
        NativeButton place =
                Box.styled(new NativeButton(Say.of("authoring.line", Integer.toString(found.line()))), "link goto");
        place.getElement().setAttribute("data-line", Integer.toString(found.line()));
        line.add(place, new Span(" " + Say.of(found.why())));
        return line;
    }
}
