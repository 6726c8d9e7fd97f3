package org.fincase.attempt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fincase.testing.Refusals.assertRefused;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.fincase.account.Person;
import org.fincase.classroom.Assigning;
import org.fincase.classroom.AssignmentPlan;
import org.fincase.classroom.Rules;
import org.fincase.classroom.Schedule;
import org.fincase.classroom.Students;
import org.fincase.marking.Verdict;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

class HomeworkTest extends AttemptTest {
    @Autowired
    private Assigning assigning;

    @Autowired
    private Students students;

    @Test
    void keepsTheRawTextAndResumesFromIt() {
        answer(begin(Rules.HOMEWORK), "price", " 68.125 đ");

        Work elsewhere = sittings.open(student, assignment.id(), 0, "phone");
        assertThat(elsewhere.cells(price(elsewhere))).containsExactly(" 68.125 đ");
        assertThat(verdict(elsewhere, "price")).isEqualTo(Verdict.CORRECT);
        assertThat(stored(elsewhere)).isEqualTo(1);
    }

    @Test
    void aRetryAndAHintEachCostATenth() {
        Work work = answer(begin(Rules.HOMEWORK), "price", "54321");
        work = answer(answering.hint(student, work, "price"), "price", "68125");

        assertThat(work.hintsShown(price(work))).hasSize(1);
        assertThat(stored(work)).isCloseTo(0.8, within(1e-9));
    }

    @Test
    void triesRunOutButWhatCannotBeReadUsesNone() {
        Work work = begin(Rules.HOMEWORK);
        for (String typed : List.of("1", "sixty", "2", "$3", "3")) {
            work = answer(work, "price", typed);
        }
        Work spent = work;
        assertThat(spent.triesLeft(price(spent))).hasValue(0);
        assertRefused("attempt.no-tries", () -> answer(spent, "price", "68125"));
        assertThat(journal.events(spent.attempt().id())).hasSize(5);
    }

    @Test
    void aDoubleClickOrASecondTabSpendsOneTryAndOneHint() {
        Work seen = begin(Rules.HOMEWORK);
        answer(seen, "price", "54321");
        answer(seen, "price", "54321");
        answering.hint(student, seen, "price");
        Work work = answering.hint(student, seen, "price");

        assertThat(work.triesLeft(price(work))).hasValue(2);
        assertThat(journal.events(work.attempt().id())).hasSize(2);
    }

    @Test
    void tabsThatRaceLoseNoAnswerAndCannotPassTheLimit() {
        Work seen = begin(Rules.HOMEWORK);
        ExecutorService tabs = Executors.newFixedThreadPool(8);
        long accepted = IntStream.range(0, 8)
                .mapToObj(tab -> CompletableFuture.supplyAsync(() -> answer(seen, "price", "5000" + tab), tabs))
                .toList()
                .stream()
                .filter(tab -> tab.handle((work, refused) -> refused == null).join())
                .count();
        tabs.shutdown();

        assertThat(accepted).isEqualTo(3);
        assertThat(journal.events(seen.attempt().id())).hasSize(3);
    }

    @Test
    void aTabLeftOpenChangesNothingAfterHandInClosingOrDropping() {
        Work handedIn = begin(Rules.HOMEWORK);
        sittings.handIn(student, assignment.id(), LAPTOP);
        assertRefused("attempt.handed-in", () -> answer(handedIn, "price", "68125"));

        Work closed = begin(Rules.HOMEWORK);
        clock.advance(Duration.ofDays(2));
        assertRefused("attempt.closed", () -> answer(closed, "price", "68125"));

        Work dropped = begin(Rules.HOMEWORK);
        students.setDropped(lecturer, course.id(), student.id(), true, "");
        assertRefused("attempt.not-yours", () -> answer(dropped, "price", "68125"));
    }

    @Test
    void solutionsWaitForTheLastStudentEvenOneWhoWasReopened() {
        Work work = begin(Rules.HOMEWORK);
        assertRefused("attempt.no-solution", () -> answering.reveal(student, work, work.steps()));
        sittings.handIn(student, assignment.id(), LAPTOP);
        assertThat(open().conditions().solutionsOpen()).isFalse();

        review.reopen(lecturer, assignment.id(), classes.student(course).id(), in(Duration.ofDays(3)), "Ill");
        clock.advance(Duration.ofDays(2));
        assertThat(open().conditions().solutionsOpen()).isFalse();
        assertThat(open().showsLesson()).isFalse();

        clock.advance(Duration.ofDays(1));
        assertThat(open().conditions().solutionsOpen()).isTrue();
        assertThat(open().exercise().charts()).isNotEmpty().allMatch(open()::shows);
    }

    @Test
    void cannotBeBegunBeforeItOpensOrAfterItCloses() {
        Schedule tomorrow = new Schedule(in(Duration.ofDays(1)), null, in(Duration.ofDays(2)));
        assignment = classes.assignment(course, Rules.EXAM, tomorrow, BANK);
        assertThat(sittings.enter(student, assignment.id(), LAPTOP, "").stage()).isEqualTo(Stage.NOT_YET_OPEN);
        assertRefused("attempt.not-started", this::open);

        clock.advance(Duration.ofDays(2));
        assertThat(sittings.enter(student, assignment.id(), LAPTOP, "").stage()).isEqualTo(Stage.MISSED);
        assertRefused("attempt.missed", this::open);
    }

    @Test
    void eachStudentHasASecretVariantOfTheirOwnThatStaysTheirs() {
        assignment = classes.assignment(course, Rules.HOMEWORK, Schedule.ALWAYS, BANK);
        Person classmate = classes.student(course);
        int dealt =
                review.variants(lecturer, assignment.id(), student.id()).get(0).number();
        sittings.enter(student, assignment.id(), LAPTOP, "");

        assertThat(open().variant().number()).isEqualTo(dealt).isNotZero();
        assertThat(review.variants(lecturer, assignment.id(), classmate.id())
                        .get(0)
                        .number())
                .isNotEqualTo(dealt);
    }

    @Test
    void nobodyElseReachesAStudentsWork() {
        Work work = begin(Rules.HOMEWORK);
        Person classmate = classes.student(course);
        Person otherLecturer = classes.lecturer();

        assertRefused("attempt.not-yours", () -> answering.answer(classmate, work, "price", List.of("1")));
        assertRefused("attempt.not-yours", () -> answering.refresh(null, work));
        assertRefused("course.access.staffOnly", () -> review.histories(classmate, assignment.id(), student.id()));
        assertRefused("course.access.staffOnly", () -> review.variants(student, assignment.id(), student.id()));
        assertRefused("course.access.staffOnly", () -> sittings.resetPreview(student, assignment.id()));
        assertRefused("course.access.notYours", () -> review.histories(otherLecturer, assignment.id(), student.id()));
        assertRefused("course.access.notYours", () -> sittings.enter(otherLecturer, assignment.id(), LAPTOP, ""));
        assertRefused(
                "course.access.lecturerOnly",
                () -> review.reopen(
                        classes.assistant(course), assignment.id(), student.id(), in(Duration.ofDays(1)), ""));
    }

    @Test
    void aLecturersPreviewStaysOutOfTheClassAndCanBeRepeated() {
        assign(Rules.HOMEWORK);
        sittings.enter(lecturer, assignment.id(), LAPTOP, "");
        answering.answer(lecturer, sittings.open(lecturer, assignment.id(), 0, LAPTOP), "price", List.of("68125"));
        assertThat(register.sittings(assignment.id(), null)).isEmpty();

        sittings.resetPreview(lecturer, assignment.id());
        assertThat(sittings.admission(lecturer, assignment.id(), LAPTOP).stage())
                .isEqualTo(Stage.NOT_STARTED);
    }

    @Test
    void storedScoresFollowAChangeOfCostsAndWorkIsNeverDeletedWithItsAssignment() {
        Work work = answer(answer(begin(Rules.HOMEWORK), "price", "54321"), "price", "68125");
        change(assignment.rules().with(rules -> rules.retryCost = 0.5));

        assertThat(stored(work)).isEqualTo(0.5);
        assertThat(answer(work, "terminal_value", "111375").marks().earned()).isEqualTo(1.5);
        assertRefused("attempt.mode-is-fixed", () -> change(Rules.EXAM));
        assertRefused("attempt.has-work", () -> assigning.delete(lecturer, assignment.id()));
    }

    @Test
    void anAnswerPastTheLimitIsRefused() {
        Work work = begin(Rules.HOMEWORK);
        assertRefused("attempt.too-long", () -> answer(work, "price", "1".repeat(Cells.MAX_CELL_LENGTH + 1)));
        assertRefused(
                "attempt.too-many-cells",
                () -> answer(work, "dividends", "1 ".repeat(101).strip().split(" ", -1)));
    }

    private void change(Rules rules) {
        assigning.change(
                lecturer,
                assignment.id(),
                new AssignmentPlan("Changed", 1, List.of(BANK), rules, assignment.schedule(), true));
    }
}
