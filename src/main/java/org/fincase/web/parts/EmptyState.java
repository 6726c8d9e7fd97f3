package org.fincase.web.parts;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;

/** Stands where there is nothing to show yet, and says what to do first. */
public final class EmptyState extends Div {
    public EmptyState(String sentence, Component... actions) {
        addClassName("empty");
        add(new Paragraph(sentence));
        if (actions.length > 0) {
            add(Box.of("actions", actions));
        }
    }
}
