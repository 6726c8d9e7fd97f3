package org.fincase.gradebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.fincase.testing.Refusals.assertRefused;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.fincase.account.DataExport;
import org.fincase.account.Person;
import org.fincase.attempt.Collecting;
import org.fincase.attempt.Review;
import org.fincase.attempt.Work;
import org.fincase.catalog.Authors;
import org.fincase.classroom.Allowance;
import org.fincase.classroom.Assignment;
import org.fincase.classroom.AssignmentPlan;
import org.fincase.classroom.CourseCopy;
import org.fincase.classroom.CourseLog;
import org.fincase.classroom.Extensions;
import org.fincase.classroom.Rules;
import org.fincase.classroom.Schedule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.annotation.Autowired;

class GradesTest extends GradedCourse {
    @Autowired
    private Extensions extensions;

    @Autowired
    private Review review;

    @Autowired
    private Collecting collecting;

    @Autowired
    private Weighting weighting;

    @Autowired
    private DataExport export;

    @Autowired
    private CourseCopy copies;

    @Test
    void workShowsAsItGoesAndCountsAsItStoodAtClosing() {
        Assignment homework = assign(Rules.HOMEWORK);
        assertThat(grade(homework).score()).isNull();
        work(student, homework, "interest=999", "interest=200", "owed=2200");
        assertThat(grade(homework).score()).isEqualTo(3.8);
        assertThat(total().score()).isNull();
        clock.advance(PAST_CLOSING);
        assertThat(grade(homework).state()).isEqualTo(Grade.State.CLOSED);
        assertThat(total()).isEqualTo(new Total(3.8, "F", false, false, ""));
    }

    @Test
    void missingWorkIsZeroAndExcusedWorkIsLeftOut() {
        Assignment done = assign(Rules.HOMEWORK);
        Assignment missed = assign(Rules.HOMEWORK);
        weighting.change(lecturer, course.id(), Map.of(new Item.Assigned(done), 3.0), Letters.USUAL);
        handIn(student, done, "interest=200", "owed=2200", "cost=250");
        assertThat(total()).isEqualTo(new Total(6.0, "C", true, false, ""));
        clock.advance(PAST_CLOSING);
        assertThat(total()).isEqualTo(new Total(4.5, "D", false, false, ""));
        overrides.excuse(lecturer, missed.id(), student.id(), "Ill");
        assertThat(total()).isEqualTo(new Total(6.0, "C", false, false, ""));
        overrides.restoreGrade(lecturer, missed.id(), student.id(), "Wrong student");
        assertThat(total().score()).isEqualTo(4.5);
    }

    @Test
    void onlyWhatIsEarnedAfterTheDueTimeBearsThePenalty() {
        Assignment homework = assign(Rules.HOMEWORK);
        clock.advance(Duration.ofDays(1));
        work(student, homework, "interest=200");
        assertThat(grade(homework).penalty()).isZero();
        clock.advance(Duration.ofSeconds(1));
        Work work = work(student, homework, "owed=2200", "view=Rather");
        marks.give(lecturer, work.attempt().id(), "view", 2.0, "");
        assertThat(grade(homework).score()).isEqualTo(6.8);
        marks.give(lecturer, work.attempt().id(), "owed", 0.5, "Seen in class");
        assertThat(grade(homework).score()).isEqualTo(6.2);
    }

    @Test
    void anExtensionMovesTheStudentsOwnDueTime() {
        Assignment homework = assign(Rules.HOMEWORK);
        Person other = classes.student(course);
        clock.advance(PAST_DUE);
        work(student, homework, "interest=200");
        work(other, homework, "interest=200");
        extensions.grantToStudent(
                lecturer,
                homework.id(),
                student.id(),
                new Allowance(new Schedule(null, in(Duration.ofHours(1)), null), 0),
                "Ill");
        assertThat(gradebooks.results(lecturer, homework.id()))
                .extracting(result -> result.grade().score())
                .containsExactly(2.0, 1.6);
    }

    @Test
    void aReflectionKeepsTheGradeProvisionalUntilItIsMarkedAsItStands() {
        Assignment homework = assign(Rules.HOMEWORK);
        Work work = work(student, homework, "view=Dear");
        marks.give(classes.assistant(course), work.attempt().id(), "view", 1.5, "");
        assertThat(grade(homework).isProvisional()).isFalse();
        clock.advance(Duration.ofMinutes(1));
        handIn(student, homework, "view=Very dear");
        assertThat(total()).isEqualTo(new Total(3.0, "F", true, false, ""));
        marks.give(lecturer, work.attempt().id(), "view", 2.0, "");
        assertThat(total()).isEqualTo(new Total(4.0, "D", false, false, ""));
        assertRefused(
                "grades.mark.range", () -> marks.give(lecturer, work.attempt().id(), "view", 2.5, ""));
        assertThat(total().score()).isEqualTo(4.0);
    }

    @Test
    void theBestRoundCounts() {
        Assignment practice = assign(Rules.PRACTICE);
        work(student, practice, "interest=200", "owed=2200");
        sittings.newNumbers(student, practice.id(), 0, "laptop");
        handIn(student, practice, "interest=1");
        assertThat(grade(practice).score()).isEqualTo(4.0);
    }

    @Test
    void marksArePooledOverTheExercisesOpenedOrNot() {
        String other = authors.published(lecturer, Authors.INTEREST).exerciseId();
        Assignment both = classes.assignment(
                course,
                Rules.HOMEWORK.with(rules -> rules.ownVariants = false),
                Schedule.ALWAYS,
                draft.exerciseId(),
                other);
        handIn(student, both, "interest=200");
        assertThat(grade(both).score()).isEqualTo(1.43);
    }

    @Test
    void nothingOfAnExamShowsBeforeItsRelease() {
        handIn(student, assign(Rules.HOMEWORK), "interest=200");
        Assignment exam = assign(Rules.EXAM);
        Work work = work(student, exam, "interest=200", "owed=2200", "cost=250");
        clock.advance(Duration.ofHours(2));
        collecting.collectTimedOut();
        assertThat(grade(exam).score()).isEqualTo(6.0);
        marks.give(lecturer, work.attempt().id(), "cost", 0.0, "Secret step");
        overrides.setGrade(lecturer, exam.id(), student.id(), 9, "Secret grade");

        Grade own = gradebooks.result(student, exam.id(), student.id()).grade();
        assertThat(own)
                .isEqualTo(
                        new Grade(Grade.State.HANDED_IN, null, false, false, "", own.effort(), List.of(), List.of()));
        assertThat(gradebooks.own(student).get(0).lines().get(0).grades()).contains(own);
        assertThat(total()).isEqualTo(new Total(2.0, "F", true, false, ""));
        assertThat(new String(export.of(student, student.id()), StandardCharsets.UTF_8))
                .doesNotContain("Secret");
        assertThat(new String(Exports.canvas(book()), StandardCharsets.UTF_8)).doesNotContain("9.00");
        assertRefused("grades.query.too-early", () -> queries.ask(student, work, "cost", "Why?"));

        assigning.setReleased(lecturer, exam.id(), true);
        assertThat(total()).isEqualTo(new Total(5.5, "C", false, false, ""));
        assertThat(new String(export.of(student, student.id()), StandardCharsets.UTF_8))
                .contains("Secret step", "Secret grade");
    }

    @Test
    void aReopenedExamIsLateOnlyWhereItWasChanged() {
        Assignment exam = assign(Rules.EXAM.with(rules -> rules.latePenalty = 0.5));
        handIn(student, exam, "interest=200", "owed=1");
        assigning.setReleased(lecturer, exam.id(), true);
        clock.advance(PAST_CLOSING);
        review.reopen(lecturer, exam.id(), student.id(), in(Duration.ofHours(1)), "Power cut");
        assertThat(gradebooks.result(student, exam.id(), student.id()).grade().score())
                .isNull();
        handIn(student, exam, "owed=2200");
        assertThat(grade(exam).score()).isEqualTo(3.0);
    }

    @Test
    void overridesNeedAReasonAndAreLogged() {
        Assignment homework = assign(Rules.HOMEWORK);
        handIn(student, homework, "interest=200");
        assertRefused("grades.remark.needed", () -> overrides.setGrade(lecturer, homework.id(), student.id(), 8, " "));
        assertRefused(
                "grades.mark.range", () -> overrides.setGrade(lecturer, homework.id(), student.id(), 11, "Why not"));
        overrides.setGrade(lecturer, homework.id(), student.id(), 8.45, "On paper");
        assertThat(lastLogged())
                .extracting(
                        CourseLog.Entry::actor,
                        CourseLog.Entry::at,
                        CourseLog.Entry::student,
                        CourseLog.Entry::subject,
                        CourseLog.Entry::why)
                .containsExactly(
                        lecturer.name(), clock.instant(), student.name(), homework.title() + ": 2 → 8.45", "On paper");
        assertThat(total()).isEqualTo(new Total(8.5, "A", false, false, ""));
        overrides.setTotal(lecturer, course.id(), student.id(), 7.0, "Board");
        assertThat(total()).isEqualTo(new Total(7.0, "B", false, true, "Board"));
        overrides.setTotal(lecturer, course.id(), student.id(), null, "Appeal");
        assertThat(total().score()).isEqualTo(8.5);
    }

    @Test
    void aColumnIsScaledToTenAndABlankStaysOut() {
        handIn(student, assign(Rules.HOMEWORK), "interest=200");
        Item.Column paper = columns.create(lecturer, course.id(), "Paper", 1, 40);
        assertThat(total()).isEqualTo(new Total(2.0, "F", true, false, ""));
        assertThat(columns.enter(lecturer, paper.id(), Map.of(student.id(), Entered.of(32)), ""))
                .isOne();
        assertThat(columns.enter(lecturer, paper.id(), Map.of(student.id(), Entered.of(32)), ""))
                .isZero();
        assertThat(total()).isEqualTo(new Total(5.0, "D", false, false, ""));
        assertRefused("grades.mark.range", () -> columns.change(lecturer, paper.id(), "Paper", 1, 10));
        weighting.change(lecturer, course.id(), Map.of(), Letters.parse("F; D+ 5,0\nD 4"));
        assertThat(total().letter()).isEqualTo("D+");
        columns.enter(lecturer, paper.id(), Map.of(student.id(), Entered.EXCUSED), "");
        assertThat(total()).isEqualTo(new Total(2.0, "F", false, false, ""));
    }

    @Test
    void aCopyOfTheCourseKeepsItsColumnsAndLetters() {
        columns.create(lecturer, course.id(), "Attendance", 2, 15);
        Letters passOrFail = Letters.parse("P 5; F");
        weighting.change(lecturer, course.id(), Map.of(), passOrFail);
        Gradebook next = gradebooks.ofClass(
                lecturer,
                copies.copy(lecturer, course.id(), "Again", "", course.zone(), 180)
                        .id());
        assertThat(next.items()).extracting(Item::title, Item::weight).containsExactly(tuple("Attendance", 2.0));
        assertThat(next.letters()).isEqualTo(passOrFail);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A 8.5; B 7     | grades.letters.no-floor
            A 8; B 8; F 0  | grades.letters.repeated
            A 85; F 0      | grades.letters.unreadable
            A 8.5, F 0     | grades.letters.unreadable
            """)
    void refusesAScaleThatCannotBeUsed(String typed, String refusal) {
        assertRefused(refusal, () -> Letters.parse(typed));
    }

    @Test
    void previewsAndUnpublishedWorkStayOut() {
        Assignment homework = assign(Rules.HOMEWORK);
        handIn(lecturer, homework, "interest=200");
        assertThat(book().lines())
                .extracting(line -> line.grades().get(0).state())
                .containsExactly(Grade.State.NOT_STARTED);
        assigning.change(
                lecturer,
                homework.id(),
                new AssignmentPlan(
                        "Hidden", 1, List.of(draft.exerciseId()), homework.rules(), homework.schedule(), false));
        assertThat(book().items()).isEmpty();
        assertRefused("attempt.not-yours", () -> gradebooks.result(student, homework.id(), student.id()));
    }
}
