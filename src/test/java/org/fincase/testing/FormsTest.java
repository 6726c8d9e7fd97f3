package org.fincase.testing;

import static com.github.mvysny.kaributesting.v10.LocatorJ._click;
import static com.github.mvysny.kaributesting.v10.LocatorJ._get;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.textfield.TextField;

/** A view test that finds buttons and fields by their labels. */
public abstract class FormsTest extends ViewTest {
    protected static void click(String label) {
        _click(_get(Button.class, spec -> spec.withText(label)));
    }

    protected static TextField field(String label) {
        return _get(TextField.class, spec -> spec.withLabel(label));
    }
}
