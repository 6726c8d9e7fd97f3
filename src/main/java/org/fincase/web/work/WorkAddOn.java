package org.fincase.web.work;

import com.vaadin.flow.component.Component;
import java.util.Optional;

/** What another area of the site adds to the student's page. Every bean of this type is asked as the page is built. */
public interface WorkAddOn {
    enum Place {
        /** Across the page, above the exercise. */
        TOP,
        /** Under the last step. */
        FOOT
    }

    Place place();

    /** The panel reads {@link WorkPanel#work()} when it acts, and hands any change to {@link WorkPanel#show}. */
    Optional<Component> panel(WorkPanel page);
}
