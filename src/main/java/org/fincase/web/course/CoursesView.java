package org.fincase.web.course;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.fincase.account.Person;
import org.fincase.classroom.Course;
import org.fincase.classroom.Courses;
import org.fincase.text.Refusal;
import org.fincase.web.CurrentPerson;
import org.fincase.web.MainLayout;
import org.fincase.web.parts.Actions;
import org.fincase.web.parts.Assets;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.EmptyState;
import org.fincase.web.parts.Page;
import org.fincase.web.parts.Say;

/** The courses that someone teaches. With {@code ?exercise=ID}, it asks which of them to set that exercise in. */
@Route(value = "courses", layout = MainLayout.class)
@PermitAll
public class CoursesView extends Page {
    private final CurrentPerson current;
    private final Courses courses;

    CoursesView(CurrentPerson current, Courses courses) {
        this.current = current;
        this.courses = courses;
        Assets.use("course.css");
    }

    @Override
    protected void build() {
        Person me = current.get();
        List<Course> taught = courses.taughtBy(me);
        if (taught.isEmpty() && !me.isLecturer()) {
            throw Refusal.of("course.access.staffOnly");
        }
        Button create = Actions.primary(Say.of("course.new"), this::create);
        create.setVisible(me.isLecturer());
        if (taught.isEmpty()) {
            heading(Say.of("site.nav.courses"));
            add(new EmptyState(Say.of("course.none"), create));
            return;
        }
        heading(Say.of("site.nav.courses"), create);
        query("exercise").ifPresent(_id -> lead(Say.of("course.chooseForExercise")));
        Div cards = Box.of("cards");
        for (Course course : taught) {
            cards.add(Box.of(
                    "card course-card",
                    new H2(new Anchor(route(course), course.title())),
                    Box.paragraph("muted", course.term())));
        }
        add(cards);
    }

    private void create() {
        CourseFields fields = new CourseFields("", "", Course.USUAL_ZONE);
        fields.focus();
        Runnable create =
                () -> Actions.go(route(courses.create(current.get(), fields.title(), fields.term(), fields.zone())));
        Actions.dialog(Say.of("course.new"), Say.of("course.create"), create, fields);
    }

    private String route(Course course) {
        return "courses/" + course.id()
                + query("exercise")
                        .map(id -> "/assignments/new?exercise=" + URLEncoder.encode(id, StandardCharsets.UTF_8))
                        .orElse("");
    }
}
