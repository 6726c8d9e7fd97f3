package org.fincase.web.authoring;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.details.Details;
import java.util.List;
import java.util.function.Supplier;
import org.fincase.catalog.Field;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.Say;

/** The seldom-used inputs of a form, folded away unless one of their fields has a fault. */
final class More extends Details {
    More(Editor editor, Field thing, List<String> fields, Supplier<List<Component>> inputs) {
        super(Say.of("authoring.more"));
        addClassName("more");
        addOpenedChangeListener(toggled -> {
            if (toggled.isOpened() && getContent().findAny().isEmpty()) {
                add(Box.of("form", inputs.get().toArray(Component[]::new)));
            }
        });
        setOpened(fields.stream().anyMatch(name -> editor.faultsWithin(thing.at(name)) > 0));
    }
}
