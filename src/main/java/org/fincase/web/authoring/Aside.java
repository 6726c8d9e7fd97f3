package org.fincase.web.authoring;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import java.util.function.Supplier;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.Say;

/** A form with, beside it, what the student would see of it. */
final class Aside {
    private Aside() {}

    static Component beside(Component form, Editor editor, Supplier<Component> preview) {
        Div content = new Div();
        editor.watch(content, () -> {
            content.removeAll();
            content.add(preview.get());
        });
        return Box.of("split", form, Box.of("aside", Box.paragraph("caption", Say.of("authoring.as-seen")), content));
    }
}
