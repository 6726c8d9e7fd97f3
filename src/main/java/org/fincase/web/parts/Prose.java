package org.fincase.web.parts;

import com.vaadin.flow.component.html.Div;

/** An author's Markdown and TeX, set for reading. */
public final class Prose extends Div {
    public Prose(String markdown) {
        addClassName("prose");
        getElement().setProperty("innerHTML", Markdown.html(markdown));
    }
}
