package org.fincase.testing;

import static com.github.mvysny.kaributesting.v10.LocatorJ._click;
import static com.github.mvysny.kaributesting.v10.LocatorJ._get;

import com.github.mvysny.kaributesting.v10.MockVaadin;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.Location;
import java.util.stream.Collectors;

/** A view test that finds buttons and fields by their labels. */
public abstract class FormsTest extends ViewTest {
    protected static void click(String label) {
        _click(_get(Button.class, spec -> spec.withText(label)));
    }

    protected static TextField field(String label) {
        return _get(TextField.class, spec -> spec.withLabel(label));
    }

    protected static void open(String route) {
        Location location = new Location(route);
        UI.getCurrent().navigate(location.getPath(), location.getQueryParameters());
    }

    protected static String text() {
        MockVaadin.clientRoundtrip();
        return UI.getCurrent()
                .getChildren()
                .map(child -> text(child.getElement()))
                .collect(Collectors.joining(" "));
    }
}
