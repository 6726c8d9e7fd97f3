package org.fincase.web.parts;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;

/** Plain elements with the class names of {@code base.css}. Words given to these are always text. */
public final class Box {
    private Box() {}

    public static Div of(String classNames, Component... content) {
        return styled(new Div(content), classNames);
    }

    public static Span span(String classNames, String words) {
        return styled(new Span(words), classNames);
    }

    public static Paragraph paragraph(String classNames, String words) {
        return styled(new Paragraph(words), classNames);
    }

    public static <C extends Component> C styled(C component, String classNames) {
        component.addClassNames(classNames);
        return component;
    }
}
