package org.fincase.web.course;

import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import java.time.ZoneId;
import java.util.List;
import org.fincase.text.Message;
import org.fincase.text.Refusal;
import org.fincase.web.parts.Say;

/** A course's title, term and time zone. */
final class CourseFields extends Div {
    private static final List<String> ZONES = ZoneId.getAvailableZoneIds().stream()
            .filter(id ->
                    id.equals("UTC") || (id.contains("/") && !id.startsWith("Etc/") && !id.startsWith("SystemV/")))
            .sorted()
            .toList();

    private final TextField title = new TextField(Say.of("course.title"));
    private final TextField term = new TextField(Say.of("course.term"));
    private final ComboBox<String> zone = new ComboBox<>(Say.of("course.zone"), ZONES);

    CourseFields(String title, String term, ZoneId zone) {
        addClassName("course-fields");
        this.title.setValue(title);
        this.term.setValue(term);
        this.term.setHelperText(Say.of("course.term.help"));
        this.zone.setValue(zone.getId());
        add(this.title, this.term, this.zone);
    }

    void focus() {
        title.setAutofocus(true);
    }

    String title() {
        return title.getValue();
    }

    String term() {
        return term.getValue();
    }

    ZoneId zone() {
        return ZoneId.of(zone.getOptionalValue()
                .orElseThrow(() -> Refusal.of("account.field.empty", Message.of("course.zone"))));
    }
}
