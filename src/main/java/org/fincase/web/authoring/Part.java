package org.fincase.web.authoring;

import java.util.Optional;
import java.util.stream.Stream;
import org.fincase.catalog.Field;
import org.fincase.catalog.Outline;

/** The lists of an exercise that are shown as {@link Cards}, and the tab that each is on. */
enum Part {
    GIVENS("given", Tab.GIVENS),
    WORKINGS("working", Tab.GIVENS),
    EXHIBITS("exhibits", Tab.EXHIBITS),
    STEPS("steps", Tab.STEPS),
    CHARTS("charts", Tab.CHARTS);

    private final String name;
    private final Tab tab;

    Part(String name, Tab tab) {
        this.name = name;
        this.tab = tab;
    }

    static Optional<Part> holding(String field) {
        return Stream.of(values()).filter(part -> part.field().holds(field)).findFirst();
    }

    /** Givens and workings are listed by their names; the others have ids. */
    static String nameOf(Outline outline, Field thing) {
        return thing.last() instanceof String name ? name : outline.get(thing.at("id"));
    }

    Field field() {
        return Field.of(name);
    }

    Tab tab() {
        return tab;
    }
}
