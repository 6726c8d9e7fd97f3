package org.fincase.classroom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fincase.testing.Refusals.assertRefused;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.fincase.account.Administration;
import org.fincase.account.Person;
import org.fincase.attempt.Review;
import org.fincase.catalog.Drafts;
import org.fincase.catalog.Publishing;
import org.fincase.text.Lang;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

class TimetableTest extends ClassroomTest {

    @Autowired
    Embargoes embargoes;

    @Autowired
    Administration administration;

    @Test
    void aStudentHasTheMoreGenerousOfTheirOwnExtensionAndTheirGroups() {
        List<Person> three = classes.students(course, 3);
        students.setGroup(
                lecturer, course.id(), List.of(three.get(0).id(), three.get(1).id()), "A");
        Assignment homework =
                classes.assignment(course, Rules.HOMEWORK, new Schedule(null, inHours(1), inHours(3)), EXERCISE);
        extensions.grantToGroup(lecturer, homework.id(), "A", dueAt(inHours(2)), "");
        extensions.grantToStudent(lecturer, homework.id(), three.get(0).id(), dueAt(inHours(5)), "");

        assertThat(three)
                .extracting(student -> terms(student, homework).schedule())
                .containsExactly(
                        new Schedule(null, inHours(5), inHours(5)),
                        new Schedule(null, inHours(2), inHours(3)),
                        homework.schedule());
        assertThat(timetable.extendedTerms(homework))
                .isEqualTo(Map.of(
                        three.get(0).id(),
                        terms(three.get(0), homework),
                        three.get(1).id(),
                        terms(three.get(1), homework)));
        assertRefused(
                "assignment.refused.idleExtension",
                () -> extensions.grantToGroup(lecturer, homework.id(), "A", dueAt(inHours(0.5)), ""));
        Allowance earlierSitting = new Allowance(new Schedule(inHours(0.1), null, inHours(2)), 0);
        assertRefused(
                "assignment.refused.earlierClosing",
                () -> extensions.grantToGroup(lecturer, homework.id(), "A", earlierSitting, ""));
    }

    @Test
    void extraTimeLengthensTheLimitAndPutsBackTheClosing() {
        Person student = classes.student(course);
        Assignment exam = classes.assignment(course, Rules.EXAM, new Schedule(inHours(0), null, inHours(1)), EXERCISE);
        extensions.grantToStudent(lecturer, exam.id(), student.id(), new Allowance(Schedule.ALWAYS, 30), "");

        assertThat(terms(student, exam).timeLimit()).hasValue(Duration.ofMinutes(90));
        assertThat(terms(student, exam).endOfWorkBegun(inHours(0.25))).hasValue(inHours(1.5));

        extensions.withdraw(
                lecturer, exam.id(), extensions.of(lecturer, exam.id()).get(0).id());
        assertThat(terms(student, exam).endOfWorkBegun(inHours(0.25))).hasValue(inHours(1));
    }

    @Test
    void solutionsWaitForTheLastStudentWhoIsStillInTheCourse() {
        Person student = classes.student(course);
        Assignment homework =
                classes.assignment(course, Rules.HOMEWORK, new Schedule(null, inHours(1), inHours(1)), EXERCISE);
        extensions.grantToStudent(lecturer, homework.id(), student.id(), dueAt(inHours(5)), "");
        clock.advance(Duration.ofHours(2));
        assertThat(timetable.solutionsOpen(homework)).isFalse();

        students.setDropped(lecturer, course.id(), student.id(), true, "");
        assertThat(timetable.solutionsOpen(homework)).isTrue();
    }

    @Test
    void thereAreNoTermsForADisabledStudentOrAHiddenAssignment() {
        List<Person> two = classes.students(course, 2);
        Assignment practice = classes.assignment(course, Rules.PRACTICE, Schedule.ALWAYS, EXERCISE);
        administration.setDisabled(classes.administrator(), two.get(0).id(), true);
        assertThat(timetable.terms(two.get(0).id(), practice.id())).isEmpty();
        assertThat(terms(two.get(1), practice).rules()).isEqualTo(Rules.PRACTICE);

        assigning.change(
                lecturer,
                practice.id(),
                new AssignmentPlan("Hidden", 1, List.of(EXERCISE), Rules.PRACTICE, Schedule.ALWAYS, false));
        assertThat(timetable.terms(two.get(1).id(), practice.id())).isEmpty();
        assertThat(assignments.inCourse(two.get(1), course.id())).isEmpty();
        assertRefused("course.access.notYours", () -> assignments.get(two.get(1), practice.id()));
    }

    @Test
    void aRunningExamClosesItsExercisesToItsStudentsAndAnyoneTheyCouldPassFor() {
        Person student = classes.student(course);
        Assignment homework = classes.assignment(course, Rules.HOMEWORK, Schedule.ALWAYS, EXERCISE);
        Assignment exam = classes.assignment(
                course,
                Rules.EXAM.with(rules -> rules.closeLabs = true),
                new Schedule(inHours(1), null, inHours(2)),
                EXERCISE);
        assertThat(embargoes.practiceClosed(student, EXERCISE)).isEmpty();

        clock.advance(Duration.ofHours(1));
        for (Person bound : Arrays.asList(student, null, classes.student())) {
            assertThat(embargoes.practiceClosed(bound, EXERCISE)).isPresent();
            assertThat(embargoes.labsClosed(bound)).isPresent();
            assertThat(embargoes.practiceClosed(bound, OTHER_EXERCISE)).isEmpty();
        }
        for (Person free : List.of(lecturer, classes.assistant(course), classes.student(classes.course(lecturer)))) {
            assertThat(embargoes.practiceClosed(free, EXERCISE)).isEmpty();
        }
        assertThat(embargoes.feedbackClosed(student, EXERCISE, homework)).isPresent();
        assertThat(embargoes.feedbackClosed(student, EXERCISE, exam)).isEmpty();

        clock.advance(Duration.ofHours(1));
        assertThat(embargoes.practiceClosed(student, EXERCISE)).isEmpty();
        assertThat(embargoes.labsClosed(null)).isEmpty();
    }

    @Test
    void anExamOnACopyClosesTheOriginalAndClosesItAgainWhenReopened(
            @Autowired Drafts drafts, @Autowired Publishing publishing, @Autowired Review review) {
        Person student = classes.student(course);
        long draft = drafts.copy(lecturer, EXERCISE, Lang.EN).id();
        publishing.publish(lecturer, draft);
        Assignment exam = classes.assignment(
                course,
                Rules.EXAM,
                new Schedule(null, null, inHours(1)),
                drafts.get(lecturer, draft).exerciseId());
        assertThat(embargoes.practiceClosed(student, EXERCISE)).isPresent();
        assertThat(embargoes.practiceClosed(student, OTHER_EXERCISE)).isEmpty();

        clock.advance(Duration.ofDays(3));
        assertThat(embargoes.practiceClosed(student, EXERCISE)).isEmpty();
        review.reopen(lecturer, exam.id(), student.id(), inHours(1), "Was ill");
        assertThat(embargoes.practiceClosed(student, EXERCISE)).isPresent();
        clock.advance(Duration.ofHours(1));
        assertThat(embargoes.practiceClosed(student, EXERCISE)).isEmpty();
    }

    @Test
    void aHomeworksEmbargoLastsThroughTheLongestExtension() {
        List<Person> two = classes.students(course, 2);
        Assignment homework = classes.assignment(
                course,
                Rules.HOMEWORK.with(rules -> rules.embargoPractice = true),
                new Schedule(null, inHours(1), inHours(1)),
                EXERCISE);
        extensions.grantToStudent(lecturer, homework.id(), two.get(0).id(), dueAt(inHours(100)), "");

        clock.advance(Duration.ofHours(99));
        assertThat(embargoes.practiceClosed(two.get(1), EXERCISE)).isPresent();
        assertThat(embargoes.feedbackClosed(two.get(0), EXERCISE, homework)).isEmpty();
        clock.advance(Duration.ofHours(1));
        assertThat(embargoes.practiceClosed(two.get(1), EXERCISE)).isEmpty();
    }

    @Test
    void aPlanThatMakesNoSenseIsRefusedByName() {
        Consumer<Schedule> at = schedule -> classes.assignment(course, Rules.HOMEWORK, schedule, EXERCISE);
        Consumer<Rules> under = rules -> classes.assignment(course, rules, Schedule.ALWAYS, EXERCISE);
        assertRefused(
                "assignment.refused.closesBeforeDue", () -> at.accept(new Schedule(null, inHours(2), inHours(1))));
        assertRefused(
                "assignment.refused.endsBeforeOpening", () -> at.accept(new Schedule(inHours(2), inHours(1), null)));
        assertRefused(
                "assignment.refused.range", () -> under.accept(Rules.HOMEWORK.with(rules -> rules.hintCost = 1.5)));
        assertRefused(
                "assignment.refused.endlessEmbargo",
                () -> under.accept(Rules.HOMEWORK.with(rules -> rules.embargoPractice = true)));
        assertRefused(
                "assignment.refused.openExam",
                () -> under.accept(Rules.EXAM.with(rules -> rules.solutions = Solutions.ALWAYS)));
        assertRefused(
                "assignment.refused.shortRoomCode",
                () -> under.accept(Rules.EXAM.with(rules -> rules.roomCode = "- -")));
        assertRefused("assignment.refused.exercises", () -> classes.assignment(course, Rules.EXAM, Schedule.ALWAYS));
        assertRefused(
                "exercise.unknown", () -> classes.assignment(course, Rules.EXAM, Schedule.ALWAYS, "no-such-exercise"));
        assertThat(assignments.inCourse(lecturer, course.id())).isEmpty();
    }

    @Test
    void aCopyKeepsTimesOfDayAcrossAChangeOfClocksAndStartsHidden() {
        ZoneId london = ZoneId.of("Europe/London");
        courses.change(lecturer, course.id(), "Finance", "Winter", london);
        classes.student(course);
        Instant winterNoon = Instant.parse("2020-01-06T12:00:00Z");
        classes.assignment(
                course,
                Rules.EXAM.with(rules -> rules.roomCode = "ROOM-1"),
                new Schedule(null, null, winterNoon),
                OTHER_EXERCISE,
                EXERCISE);
        assertThat(copy.firstDay(lecturer, course.id())).hasValue(LocalDate.of(2020, 1, 6));

        Course next = copy.copy(lecturer, course.id(), "Finance", "Summer", london, 182);
        Assignment copied = assignments.inCourse(lecturer, next.id()).get(0);
        assertThat(copied.schedule().closes()).isEqualTo("2020-07-06T11:00:00Z");
        assertThat(copied.plan().exerciseIds()).containsExactly(OTHER_EXERCISE, EXERCISE);
        assertThat(copied.published()).isFalse();
        assertThat(copied.rules().admits("room 1")).isFalse();
        assertThat(students.all(lecturer, next.id())).isEmpty();
    }
}
