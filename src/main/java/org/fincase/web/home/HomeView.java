package org.fincase.web.home;

import com.vaadin.flow.component.Key;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import java.util.List;
import org.fincase.account.Person;
import org.fincase.catalog.Catalog;
import org.fincase.classroom.Course;
import org.fincase.classroom.Courses;
import org.fincase.gradebook.Gradebook;
import org.fincase.gradebook.Gradebooks;
import org.fincase.text.Refusal;
import org.fincase.web.CurrentPerson;
import org.fincase.web.MainLayout;
import org.fincase.web.parts.Actions;
import org.fincase.web.parts.Assets;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.EmptyState;
import org.fincase.web.parts.Page;
import org.fincase.web.parts.Say;

/** What to do next: practise for a visitor, the work that is due for a student, the courses for their staff. */
@AnonymousAllowed
@Route(value = "", layout = MainLayout.class)
public class HomeView extends Page {
    private final transient CurrentPerson current;
    private final transient Catalog catalog;
    private final transient Courses courses;
    private final transient Gradebooks gradebooks;
    private final transient CourseCards cards;

    HomeView(CurrentPerson current, Catalog catalog, Courses courses, Gradebooks gradebooks, CourseCards cards) {
        Assets.use("grades.css", "home.css");
        this.current = current;
        this.catalog = catalog;
        this.courses = courses;
        this.gradebooks = gradebooks;
        this.cards = cards;
    }

    @Override
    protected void build() {
        current.find().ifPresentOrElse(this::greet, () -> add(new Welcome(catalog.visibleTo(null))));
    }

    private void greet(Person me) {
        heading(Say.of("home.hello", me.name()));
        List<Course> taught = courses.taughtBy(me);
        if (!taught.isEmpty()) {
            Div shelf = Box.of("cards");
            taught.forEach(course -> shelf.add(cards.of(me, course)));
            section(Say.of("home.teaching"), shelf);
        } else if (me.isLecturer()) {
            add(new EmptyState(
                    Say.of("home.first.course"),
                    Actions.primaryLink(Say.of("home.first.course.action"), "courses"),
                    Actions.link(Say.of("home.browse"), "library")));
        }
        List<Gradebook> attended = gradebooks.own(me);
        attended.forEach(book -> section(book.course().fullTitle(), new Coursework(book)));
        if (!me.isLecturer()) {
            offerToJoin(attended.isEmpty() && taught.isEmpty());
        }
    }

    private void offerToJoin(boolean first) {
        TextField code = new TextField(Say.of("home.join.code"));
        code.setValueChangeMode(ValueChangeMode.EAGER);
        code.setMaxLength(40);
        Runnable join = () -> {
            String plain = code.getValue().replaceAll("[^A-Za-z0-9]", "");
            if (plain.isEmpty()) {
                throw Refusal.of("home.join.empty");
            }
            Actions.go("join/" + plain);
        };
        code.addKeyPressListener(Key.ENTER, _key -> Actions.attempt(join));
        String label = Say.of("home.join.action");
        Div form = Box.of("actions join", code, first ? Actions.primary(label, join) : Actions.button(label, join));
        if (first) {
            section(Say.of("home.join"), new Paragraph(Say.of("home.join.first")), form);
            section(
                    Say.of("home.meanwhile"),
                    Box.of(
                            "actions",
                            Actions.link(Say.of("home.browse"), "library"),
                            Actions.link(Say.of("home.labs"), "labs")));
        } else {
            section(Say.of("home.join.another"), form);
        }
    }
}
