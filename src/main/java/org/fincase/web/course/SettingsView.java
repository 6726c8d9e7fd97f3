package org.fincase.web.course;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.datepicker.DatePicker;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import org.fincase.classroom.Course;
import org.fincase.classroom.CourseCopy;
import org.fincase.classroom.Courses;
import org.fincase.text.Message;
import org.fincase.text.Refusal;
import org.fincase.web.MainLayout;
import org.fincase.web.parts.Actions;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.Notice;
import org.fincase.web.parts.Say;

/** A course's name and zone, and what is done to it as a whole. */
@Route(value = "courses/:course/settings", layout = MainLayout.class)
@PermitAll
public class SettingsView extends CoursePage {
    private final Courses courses;
    private final CourseCopy copy;

    SettingsView(Courses courses, CourseCopy copy) {
        super(Tab.SETTINGS);
        this.courses = courses;
        this.copy = copy;
    }

    @Override
    protected void build(Course course) {
        requireLecturer(course);
        heading(Say.of("course.tab.settings"));
        CourseFields fields = new CourseFields(course.title(), course.term(), course.zone());
        Button save = Actions.primary(Say.of("course.save"), () -> {
            courses.change(me(), course.id(), fields.title(), fields.term(), fields.zone());
            Notice.done(Say.of("account.saved"));
            refresh();
        });
        add(Box.of("card field-stack short", fields, Box.of("actions", save)));
        section(
                Say.of("course.copy.title"),
                Box.paragraph("prose", Say.of("course.copy.help")),
                Actions.button(Say.of("course.copy"), () -> copy(course)));
        section(
                Say.of("course.delete"),
                Box.paragraph("prose", Say.of("course.delete.help")),
                Actions.button(Say.of("course.delete"), () -> delete(course)));
    }

    private void copy(Course course) {
        CourseFields fields = new CourseFields(course.title(), "", course.zone());
        DatePicker firstDay = MomentField.datePicker(Say.of("course.copy.firstDay"));
        Optional<LocalDate> before = copy.firstDay(me(), course.id());
        firstDay.setVisible(before.isPresent());
        before.ifPresent(
                day -> firstDay.setHelperText(Say.of("course.copy.firstDayHelp", MomentField.DAY.format(day))));
        Runnable make = () -> {
            long days = before.map(day -> ChronoUnit.DAYS.between(
                            day,
                            firstDay.getOptionalValue()
                                    .orElseThrow(() ->
                                            Refusal.of("account.field.empty", Message.of("course.copy.firstDay")))))
                    .orElse(0L);
            Course made = copy.copy(me(), course.id(), fields.title(), fields.term(), fields.zone(), days);
            Actions.go(Tab.ASSIGNMENTS.route(made.id()));
        };
        Actions.dialog(Say.of("course.copy.title"), Say.of("course.create"), make, fields, firstDay);
    }

    private void delete(Course course) {
        Actions.confirm(
                Say.of("course.delete"),
                Say.of("course.delete.confirm", course.fullTitle()),
                Say.of("course.deleteForGood"),
                () -> {
                    courses.delete(me(), course.id());
                    Actions.go("courses");
                });
    }
}
