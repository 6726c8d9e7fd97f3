package org.fincase.gradebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fincase.testing.Refusals.assertRefused;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.fincase.account.Person;
import org.fincase.attempt.Work;
import org.fincase.classroom.AssignedExercise;
import org.fincase.classroom.Assignment;
import org.fincase.classroom.Rules;
import org.fincase.gradebook.insight.Insights;
import org.fincase.gradebook.insight.LiveProgress;
import org.fincase.text.Refusal;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

class RolesTest extends GradedCourse {
    @Autowired
    private Scripts scripts;

    @Autowired
    private MarkingQueue queue;

    @Autowired
    private Regrades regrades;

    @Autowired
    private Weighting weighting;

    @Autowired
    private Insights insights;

    @Autowired
    private LiveProgress progress;

    private Assignment homework;
    private Work work;
    private Item.Column column;

    @BeforeEach
    void aStudentHasWorkedAndAsked() {
        homework = assign(Rules.HOMEWORK);
        work = handIn(student, homework, "interest=1", "view=Dear");
        queries.ask(student, work, "interest", "Why?");
        column = columns.create(lecturer, course.id(), "Paper", 1, 10);
    }

    @Test
    void outsidersAndStudentsMayDoNothingOfTheStaffs() {
        Person colleague = classes.lecturer();
        classes.course(colleague);
        for (Consumer<Person> action :
                Stream.concat(forStaff().stream(), forLecturers().stream()).toList()) {
            assertRefused("course.access.notYours", () -> action.accept(colleague));
            assertRefused("course.access.notYours", () -> action.accept(classes.administrator()));
            assertThatThrownBy(() -> action.accept(student)).isInstanceOf(Refusal.class);
        }
        assertThat(grade(homework).score()).isZero();
    }

    @Test
    void anAssistantMarksButOverridesNothing() {
        Person assistant = classes.assistant(course);
        forLecturers().forEach(action -> assertRefused("course.access.lecturerOnly", () -> action.accept(assistant)));
        assertRefused("course.access.lecturerOnly", () -> queries.reply(assistant, queryId(), "Granted", 1.0));
        forStaff().forEach(action -> action.accept(assistant));
        assertThat(grade(homework).score()).isEqualTo(4.0);
        assertThat(queue.of(lecturer, course.id()).size()).isZero();
    }

    @Test
    void aStudentReachesNothingOfAClassmates() {
        Person other = classes.student(course);
        assertRefused("course.access.staffOnly", () -> gradebooks.result(other, homework.id(), student.id()));
        assertRefused("course.access.staffOnly", () -> gradebooks.ofStudent(other, course.id(), student.id()));
        assertRefused("attempt.not-yours", () -> scripts.own(other, work));
        assertRefused("attempt.not-yours", () -> queries.ask(other, work, "owed", "Why?"));
    }

    @Test
    void aLecturerCannotGradeSomeoneOutsideTheCourse() {
        long outsider = classes.student().id();
        assertRefused(
                "course.refused.noStudent", () -> overrides.setGrade(lecturer, homework.id(), outsider, 5, "Why"));
        assertRefused(
                "course.refused.noStudent", () -> overrides.setTotal(lecturer, course.id(), outsider, 5.0, "Why"));
        assertRefused(
                "course.refused.noStudent",
                () -> columns.enter(lecturer, column.id(), Map.of(outsider, Entered.of(5)), ""));
    }

    @Test
    void aQueryIsAnsweredOnceAndMayChangeTheMark() {
        assertRefused("grades.query.enough", () -> queries.ask(student, work, "interest", "Again?"));
        queries.reply(lecturer, queryId(), "Half, then", 0.5);
        assertRefused("grades.query.answered", () -> queries.reply(lecturer, queryId(), "No", null));
        assertThat(grade(homework).score()).isEqualTo(1.0);
        assertThat(scripts.own(student, work).orElseThrow().lines().get(0).queries())
                .extracting(Query::reply)
                .containsExactly("Half, then");
    }

    private long queryId() {
        return scripts.own(student, work)
                .orElseThrow()
                .lines()
                .get(0)
                .queries()
                .get(0)
                .id();
    }

    private List<Consumer<Person>> forStaff() {
        return List.of(
                who -> gradebooks.ofClass(who, course.id()),
                who -> gradebooks.results(who, homework.id()),
                who -> scripts.of(who, homework.id(), student.id()),
                who -> queue.of(who, course.id()),
                who -> insights.of(who, homework.id()),
                who -> progress.of(who, homework.id()),
                who -> marks.give(who, work.attempt().id(), "view", 2.0, ""),
                who -> queries.reply(who, queryId(), "See the hint", null),
                who -> columns.get(who, course.id(), column.id()),
                who -> columns.marks(who, column.id()),
                who -> columns.enter(who, column.id(), Map.of(student.id(), Entered.of(10)), ""));
    }

    private List<Consumer<Person>> forLecturers() {
        AssignedExercise assigned = homework.exercises().get(0);
        return List.of(
                who -> marks.give(who, work.attempt().id(), "interest", 1.0, "Why"),
                who -> overrides.setGrade(who, homework.id(), student.id(), 10, "Why"),
                who -> overrides.excuse(who, homework.id(), student.id(), "Why"),
                who -> overrides.restoreGrade(who, homework.id(), student.id(), "Why"),
                who -> overrides.setTotal(who, course.id(), student.id(), 10.0, "Why"),
                who -> columns.create(who, course.id(), "More", 1, 10),
                who -> columns.change(who, column.id(), "Other", 1, 10),
                who -> columns.delete(who, column.id()),
                who -> weighting.change(who, course.id(), Map.of(column, 5.0), Letters.USUAL),
                who -> regrades.offers(who, homework.id()),
                who -> regrades.preview(who, assigned.id(), assigned.version()),
                who -> regrades.apply(who, assigned.id(), assigned.version(), "Why"));
    }
}
