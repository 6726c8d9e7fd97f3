package org.fincase.safety;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.dom.Element;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a browser would be sent of the open page, shown or not: its title, texts, attributes and properties. */
final class Sent {

    private Sent() {}

    static String page() {
        return UI.getCurrent()
                .getChildren()
                .map(child -> of(child.getElement()))
                .collect(Collectors.joining(" ", UI.getCurrent().getInternals().getTitle() + " ", ""));
    }

    private static String of(Element element) {
        if (element.isTextNode()) {
            return element.getText();
        }
        return Stream.of(
                        element.getAttributeNames().map(element::getAttribute),
                        element.getPropertyNames().map(name -> String.valueOf(element.getPropertyRaw(name))),
                        element.getChildren()
                                .filter(child -> child.isTextNode() || child.isVisible())
                                .map(Sent::of))
                .flatMap(part -> part)
                .collect(Collectors.joining(" "));
    }
}
