package org.fincase.web.gradebook;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.fincase.attempt.Review;
import org.fincase.classroom.Assignment;
import org.fincase.classroom.Course;
import org.fincase.classroom.Student;
import org.fincase.gradebook.Grade;
import org.fincase.gradebook.Overrides;
import org.fincase.web.CurrentPerson;
import org.fincase.web.parts.Actions;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.Say;

/** What a lecturer can do about one student's grade: override it, excuse it, or reopen the work. */
@SpringComponent
class GradeActions {
    private static final List<Duration> REOPENINGS = List.of(
            Duration.ofMinutes(10),
            Duration.ofMinutes(30),
            Duration.ofHours(1),
            Duration.ofHours(2),
            Duration.ofDays(1),
            Duration.ofDays(3),
            Duration.ofDays(7));

    private final Overrides overrides;
    private final Review review;
    private final CurrentPerson current;
    private final Clock clock;

    GradeActions(Overrides overrides, Review review, CurrentPerson current, Clock clock) {
        this.overrides = overrides;
        this.review = review;
        this.current = current;
        this.clock = clock;
    }

    Div of(Course course, Assignment assignment, Student student, Grade grade, Runnable changed) {
        long id = assignment.id();
        Div actions = Box.of("grade-actions", Actions.quiet(Say.of("grades.override"), () -> {
            NumberInput score = new NumberInput(Say.of("grades.mark.of", Grade.SCALE), grade.score());
            score.focus();
            ask(
                    "grades.override",
                    changed,
                    why -> overrides.setGrade(current.get(), id, student.id(), score.number(), why),
                    score);
        }));
        if (grade.overridden() || grade.state() == Grade.State.EXCUSED) {
            actions.add(Actions.quiet(
                    Say.of("grades.restore"),
                    () -> ask(
                            "grades.restore",
                            changed,
                            why -> overrides.restoreGrade(current.get(), id, student.id(), why))));
        }
        if (grade.state() != Grade.State.EXCUSED) {
            actions.add(Actions.quiet(
                    Say.of("grades.excuse"),
                    () -> ask(
                            "grades.excuse", changed, why -> overrides.excuse(current.get(), id, student.id(), why))));
        }
        if (grade.state().isOver()) {
            actions.add(Actions.quiet(Say.of("grades.reopen"), () -> {
                Select<Duration> length = new Select<>();
                length.setLabel(Say.of("grades.reopen.for"));
                length.setItemLabelGenerator(time -> describe(time, course));
                length.setItems(REOPENINGS);
                length.setValue(assignment.rules().isExam() ? REOPENINGS.get(1) : Duration.ofDays(1));
                ask(
                        "grades.reopen",
                        changed,
                        why -> review.reopen(
                                current.get(), id, student.id(), clock.instant().plus(length.getValue()), why),
                        length);
            }));
        }
        return actions;
    }

    private static void ask(String action, Runnable changed, Consumer<String> apply, Component... fields) {
        RemarkInput why = new RemarkInput(Say.of("course.reason"));
        Runnable save = () -> {
            apply.accept(why.getValue());
            changed.run();
        };
        Actions.dialog(
                Say.of(action),
                Say.of("grades.save"),
                save,
                new Paragraph(Say.of(action + ".how")),
                Box.of("stack", fields),
                why);
    }

    private String describe(Duration time, Course course) {
        String until = Say.time(clock.instant().plus(time), course.zone());
        if (time.toDays() > 0) {
            return Say.of("grades.reopen.days", time.toDays(), until);
        }
        return Say.of("grades.reopen.minutes", time.toMinutes());
    }
}
