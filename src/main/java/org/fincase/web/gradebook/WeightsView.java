package org.fincase.web.gradebook;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.util.LinkedHashMap;
import java.util.Map;
import org.fincase.classroom.Course;
import org.fincase.gradebook.Gradebook;
import org.fincase.gradebook.Gradebooks;
import org.fincase.gradebook.Item;
import org.fincase.gradebook.Letters;
import org.fincase.gradebook.Weighting;
import org.fincase.web.MainLayout;
import org.fincase.web.course.CoursePage;
import org.fincase.web.parts.Actions;
import org.fincase.web.parts.Assets;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.DataTable;
import org.fincase.web.parts.Notice;
import org.fincase.web.parts.Say;

/** Every weight in one place, and the course's letters. */
@PermitAll
@Route(value = "courses/:course/weights", layout = MainLayout.class)
public class WeightsView extends CoursePage {
    private final transient Gradebooks gradebooks;
    private final transient Weighting weighting;

    WeightsView(Gradebooks gradebooks, Weighting weighting) {
        super(Tab.GRADES);
        Assets.use("grades.css", "gradebook.css");
        this.gradebooks = gradebooks;
        this.weighting = weighting;
    }

    @Override
    protected void build(Course course) {
        requireLecturer(course);
        Gradebook book = gradebooks.ofClass(me(), course.id());
        heading(Say.of("grades.weights"), Actions.link(Say.of("grades.back"), Routes.grades(course.id())));
        lead(Say.of("grades.weights.how"));
        DataTable table = new DataTable(Say.of("grades.weights"))
                .column(Say.of("grades.item"))
                .column(Say.of("grades.weight"))
                .figures(Say.of("grades.share"));
        Map<Item, NumberInput> fields = new LinkedHashMap<>();
        for (Item item : book.items()) {
            NumberInput weight = new NumberInput("", item.weight());
            weight.setAriaLabel(Say.of("grades.weight.of", item.title()));
            fields.put(item, weight);
            table.row(new Anchor(Routes.of(item), item.title()), weight, Figures.percent(book.share(item)));
        }
        table.setVisible(!fields.isEmpty());
        TextArea letters = new TextArea(Say.of("grades.letters"));
        letters.setValue(book.letters().written(Say.lang()));
        letters.setHelperText(Say.of("grades.letters.help"));
        add(Box.of("stack weights", table, letters, Box.of("actions", Actions.primary(Say.of("grades.save"), () -> {
            Map<Item, Double> weights = new LinkedHashMap<>();
            fields.forEach((item, field) -> weights.put(item, field.number()));
            weighting.change(me(), course.id(), weights, Letters.parse(letters.getValue()));
            Notice.done(Say.of("grades.saved"));
            refresh();
        }))));
    }
}
