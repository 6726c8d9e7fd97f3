package org.fincase.safety;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.fincase.safety.Scene.DEVICE;
import static org.fincase.testing.Refusals.assertRefused;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.fincase.account.DataExport;
import org.fincase.account.Person;
import org.fincase.attempt.Answering;
import org.fincase.attempt.Practice;
import org.fincase.attempt.RecurringMistakes;
import org.fincase.attempt.Review;
import org.fincase.attempt.Sittings;
import org.fincase.attempt.Work;
import org.fincase.attempt.Workbooks;
import org.fincase.catalog.Audience;
import org.fincase.catalog.Draft;
import org.fincase.catalog.Drafts;
import org.fincase.catalog.Publishing;
import org.fincase.classroom.Assigning;
import org.fincase.classroom.Course;
import org.fincase.classroom.Rules;
import org.fincase.classroom.Schedule;
import org.fincase.gradebook.Overrides;
import org.fincase.gradebook.Queries;
import org.fincase.gradebook.StepMarks;
import org.fincase.lab.Labs;
import org.fincase.marking.AnswerKey;
import org.fincase.testing.Classes;
import org.fincase.testing.ViewTest;
import org.fincase.text.Lang;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.ApplicationContext;

/** The side doors by which an exam's result, or its solution, might reach a student before its time. */
class EarlyResultsTest extends ViewTest {

    @Autowired
    ApplicationContext site;

    @Autowired
    Classes classes;

    @Autowired
    Sittings sittings;

    @Autowired
    Answering answering;

    @Autowired
    Practice practice;

    @Autowired
    Drafts drafts;

    Person lecturer;
    Course course;
    Person student;

    @BeforeEach
    void makeACourse() {
        lecturer = classes.lecturer();
        course = classes.course(lecturer);
        student = classes.student(course);
    }

    @Test
    void noPageOrFileTellsOfAMarkedExamUntilItIsReleased() {
        long exam = sit(OwnExercise.publish(site, lecturer).exerciseId());
        Work work = sittings.open(student, exam, 0, DEVICE);
        long doubled = Math.round(2 * work.variant().value("outlay").numbers()[0]);
        answering.answer(student, work, "worth", List.of(Long.toString(doubled)));
        answering.answer(student, work, "flows", AnswerKey.cells(work.variant(), "flows", Lang.EN));
        answering.answer(student, work, "verdict", List.of("kept_back_right"));
        answering.answer(student, work, "view", List.of("My view"));
        assertThat(allThatTheStudentCanGet(exam)).contains("My view").doesNotContain(OwnExercise.KEPT);

        sittings.handIn(student, exam, DEVICE);
        clock.advance(Duration.ofHours(3));
        site.getBean(StepMarks.class).give(lecturer, work.attempt().id(), "view", 0.5, Words.COMMENT.typed());
        site.getBean(Overrides.class).setGrade(lecturer, exam, student.id(), 7.31, Words.REASON.typed());
        String[] results = {"7.31", Words.COMMENT.mark(), Words.REASON.mark(), "CORRECT", "MISTAKE", OwnExercise.KEPT};
        assertThat(allThatTheStudentCanGet(exam)).doesNotContain(results).doesNotContain("mark good");
        assertThat(site.getBean(RecurringMistakes.class).of(student)).isEmpty();
        assertRefused(
                "grades.query.too-early", () -> site.getBean(Queries.class).ask(student, work, "worth", "Why?"));
        assertRefused("attempt.no-solution", () -> site.getBean(Workbooks.class).solved(student, work, Lang.EN));

        site.getBean(Assigning.class).setReleased(lecturer, exam, true);
        assertThat(allThatTheStudentCanGet(exam)).contains(results).contains("mark good");
    }

    @Test
    void anExamOnACopyOfACopyClosesTheOriginal() {
        String copy = copyOf(Scene.BUNDLED).exerciseId();
        Work open = practice.open(student, Scene.BUNDLED);
        sit(copyOf(copy).exerciseId());

        assertRefused("assignment.embargo.exam", () -> practice.open(student, Scene.BUNDLED));
        assertRefused("assignment.embargo.exam", () -> practice.open(null, Scene.BUNDLED));
        assertRefused("assignment.embargo.exam", () -> answering.reveal(student, open, open.steps()));
        assertThat(practice.open(student, "project-risk").conditions().isOpen()).isTrue();
    }

    @Test
    void anExamClosesACopyThatIsSharedOrSetAsHomework() {
        Draft copy = copyOf(Scene.BUNDLED);
        long homework = classes.assignment(course, Rules.HOMEWORK, Schedule.ALWAYS, copy.exerciseId())
                .id();
        sittings.enter(student, homework, DEVICE, "");
        site.getBean(Publishing.class).share(lecturer, copy.id(), Audience.EVERYONE);
        try {
            sit(Scene.BUNDLED);
            assertRefused("assignment.embargo.exam", () -> practice.open(student, copy.exerciseId()));
            assertRefused("assignment.embargo.exam", () -> sittings.open(student, homework, 0, DEVICE));
        } finally {
            drafts.delete(lecturer, copy.id());
        }
    }

    @Test
    void anExamOnACopyClosesTheOriginalEvenOnceTheCopyIsDeleted() {
        Draft copy = copyOf(Scene.BUNDLED);
        sit(copy.exerciseId());

        drafts.delete(lecturer, copy.id());

        assertRefused("assignment.embargo.exam", () -> practice.open(student, Scene.BUNDLED));
    }

    @Test
    void anExamThatIsReopenedAfterClosingClosesPracticeAndTheLabsAgain() {
        long exam = sit(Scene.BUNDLED);
        sittings.handIn(student, exam, DEVICE);
        clock.advance(Duration.ofDays(3));
        practice.open(student, Scene.BUNDLED);

        site.getBean(Review.class).reopen(lecturer, exam, student.id(), inHours(1), "A power cut");
        assertRefused("assignment.embargo.exam", () -> practice.open(student, Scene.BUNDLED));
        assertRefused("assignment.embargo.exam", () -> practice.open(null, Scene.BUNDLED));
        assertRefused("assignment.embargo.labs", () -> site.getBean(Labs.class).requireOpen(student));

        sittings.handIn(student, exam, DEVICE);
        assertThat(practice.open(student, Scene.BUNDLED).conditions().isOpen()).isTrue();
    }

    private String allThatTheStudentCanGet(long exam) {
        StringBuilder all =
                new StringBuilder(new String(site.getBean(DataExport.class).of(student, student.id()), UTF_8));
        all.append(Zips.text(
                site.getBean(Workbooks.class).blank(student, sittings.open(student, exam, 0, DEVICE), Lang.EN)));
        signIn(student);
        for (String route : List.of("", "work/" + exam, "mistakes", "account", "library")) {
            open(route);
            all.append(Sent.page());
        }
        return all.toString();
    }

    /** Sets an exam that closes in two hours, and starts the student on it. */
    private long sit(String exerciseId) {
        Rules rules = Rules.EXAM.with(draft -> draft.closeLabs = true);
        long exam = classes.assignment(course, rules, new Schedule(null, null, inHours(2)), exerciseId)
                .id();
        sittings.enter(student, exam, DEVICE, "");
        return exam;
    }

    private Draft copyOf(String exerciseId) {
        return OwnExercise.publish(site, lecturer, drafts.copy(lecturer, exerciseId, Lang.EN));
    }

    private Instant inHours(int hours) {
        return clock.instant().plus(Duration.ofHours(hours));
    }
}
