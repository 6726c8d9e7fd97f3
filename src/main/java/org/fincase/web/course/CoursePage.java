package org.fincase.web.course;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Nav;
import java.util.Locale;
import org.fincase.account.Person;
import org.fincase.classroom.Access;
import org.fincase.classroom.Course;
import org.fincase.classroom.Courses;
import org.fincase.web.CurrentPerson;
import org.fincase.web.parts.Assets;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.Page;
import org.fincase.web.parts.Say;
import org.springframework.beans.factory.annotation.Autowired;

/**
 * A page for a course's staff, under a route with a {@code :course} parameter. Annotate it {@code @PermitAll}, since an
 * assistant may have a student's account: anyone who is not on the staff is refused here.
 */
public abstract class CoursePage extends Page {
    /** The parts of a course, in the order of their tabs. */
    public enum Tab {
        ASSIGNMENTS,
        STUDENTS,
        GRADES,
        MARKING,
        INSIGHT,
        STAFF,
        SETTINGS,
        LOG;

        String id() {
            return name().toLowerCase(Locale.ROOT);
        }

        public String route(long courseId) {
            return "courses/" + courseId + (this == ASSIGNMENTS ? "" : "/" + id());
        }
    }

    private final Tab tab;
    private boolean lecturer;

    @Autowired
    private CurrentPerson current;

    @Autowired
    private Courses courses;

    @Autowired
    private Access access;

    protected CoursePage(Tab tab) {
        this.tab = tab;
        Assets.use("account.css", "course.css");
    }

    /** Adds the content under the course's name and tabs, starting with {@link #heading}. */
    protected abstract void build(Course course);

    @Override
    protected final void build() {
        Person me = me();
        Course course = courses.get(me, id("course"));
        access.requireStaff(me, course.id());
        lecturer = access.isLecturer(me, course.id());
        add(Box.of("course-head no-print", Box.paragraph("course-name", course.fullTitle()), tabs(course)));
        build(course);
    }

    /** Ask again in every action, rather than keeping the answer. */
    protected final Person me() {
        return current.get();
    }

    /** Whether to offer what an assistant would be refused. */
    protected final boolean isLecturer() {
        return lecturer;
    }

    /** Refuses an assistant the whole page. */
    protected final void requireLecturer(Course course) {
        access.requireLecturer(me(), course.id());
    }

    private Nav tabs(Course course) {
        Nav tabs = Box.styled(new Nav(), "course-tabs");
        tabs.setAriaLabel(Say.of("course.tabs"));
        for (Tab each : Tab.values()) {
            if (lecturer || each != Tab.SETTINGS) {
                Anchor link = new Anchor(each.route(course.id()), Say.of("course.tab." + each.id()));
                if (each == tab) {
                    link.getElement().setAttribute("aria-current", "page");
                }
                tabs.add(link);
            }
        }
        return tabs;
    }
}
