package org.fincase.attempt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.fincase.testing.Refusals.assertRefused;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.fincase.classroom.Assigning;
import org.fincase.classroom.Rules;
import org.fincase.marking.Verdict;
import org.fincase.text.Refusal;
import org.fincase.text.reading.Reading;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

class ExamTest extends AttemptTest {
    @Autowired
    private Assigning assigning;

    @Autowired
    private Collecting collecting;

    @Autowired
    private RecurringMistakes mistakes;

    @Test
    void answersAreSavedUnmarkedAndTheLastOneCountsAsAFirstTry() {
        Work work = answer(answer(begin(Rules.EXAM), "price", "81750"), "price", "68.125");
        assertThat(work.conditions().verdicts()).isFalse();
        assertThat(((Reading.Values) work.readings(price(work)).get(0)).candidates())
                .containsExactlyInAnyOrder(68.125, 68125.0);
        assertThat(stored(work)).isZero();

        sittings.handIn(student, assignment.id(), LAPTOP);
        assertThat(stored(work)).isEqualTo(1);
    }

    @Test
    void nothingOfTheResultShowsBeforeRelease() {
        answer(answer(begin(Rules.EXAM), "terminal_value", "111375"), "price", "81750");
        sittings.handIn(student, assignment.id(), LAPTOP);
        clock.advance(Duration.ofDays(3));
        Work waiting = open();
        assertThat(waiting.conditions().verdicts()).isFalse();
        assertThat(waiting.steps()).noneMatch(waiting::isCorrect).noneMatch(waiting::solutionIsOpen);
        assertThat(mistakes.of(student)).isEmpty();

        assigning.setReleased(lecturer, assignment.id(), true);
        assertThat(open().conditions().solutionsOpen()).isTrue();
        assertThat(verdict(open(), "price")).isEqualTo(Verdict.MISTAKE);
        assertThat(mistakes.of(student)).hasSize(1);
    }

    @Test
    void anEarlyReleaseShowsNothingToAStudentWhoIsStillSitting() {
        answer(begin(Rules.EXAM), "price", "68125");
        assigning.setReleased(lecturer, assignment.id(), true);

        assertThat(open().conditions().verdicts()).isFalse();
        assertThat(open().conditions().solutionsOpen()).isFalse();
    }

    @Test
    void theServerKeepsTheTimeAndHandsInOnceAsOfTheLimit() {
        Instant limit = in(Duration.ofMinutes(60));
        Work work = begin(Rules.EXAM);
        clock.set(limit.minusSeconds(1));
        Work last = answer(work, "price", "68125");
        clock.set(limit);
        assertThat(catchRefusal(() -> answer(last, "price", "1"))).isIn("attempt.closed", "attempt.handed-in");

        clock.advance(Duration.ofHours(5));
        CompletableFuture<Void> otherNode = CompletableFuture.runAsync(collecting::collectTimedOut);
        collecting.collectTimedOut();
        otherNode.join();

        assertThat(register.sittings(assignment.id(), null).values())
                .extracting(Sitting::handedInAt)
                .containsExactly(limit);
        assertThat(journal.events(work.attempt().id())).hasSize(1);
        assertThat(stored(work)).isEqualTo(1);
    }

    @Test
    void enteringAgainDoesNotRestartTheClock() {
        Instant ends = begin(Rules.EXAM).conditions().ends();
        clock.advance(Duration.ofMinutes(30));
        sittings.enter(student, assignment.id(), "phone", "");

        assertThat(open().conditions().ends()).isEqualTo(ends);
    }

    @Test
    void aReopenedExamIsMarkedAfreshOnItsFinalAnswers() {
        answer(answer(begin(Rules.EXAM), "price", "1"), "terminal_value", "111375");
        sittings.handIn(student, assignment.id(), LAPTOP);
        review.reopen(lecturer, assignment.id(), student.id(), in(Duration.ofHours(3)), "Power cut");
        clock.advance(Duration.ofHours(2));

        Work work = answer(answer(open(), "price", "68125"), "terminal_value", "1");
        sittings.handIn(student, assignment.id(), LAPTOP);

        assertThat(journal.progress(work.attempt().id()).credits())
                .containsOnlyKeys("price")
                .containsEntry("price", 1.0);
    }

    @Test
    void theRoomCodeAdmitsAndASecondDeviceShutsOutTheFirst() {
        assign(Rules.EXAM.with(rules -> {
            rules.roomCode = "B2-204";
            rules.oneDevice = true;
        }));
        assertRefused("attempt.wrong-room-code", () -> sittings.enter(student, assignment.id(), LAPTOP, "B2"));
        sittings.enter(student, assignment.id(), LAPTOP, "b2 204");
        Work onLaptop = answer(open(), "price", "68125");

        assertRefused("attempt.other-device", () -> sittings.open(student, assignment.id(), 0, "phone"));
        assertRefused("attempt.wrong-room-code", () -> sittings.enter(student, assignment.id(), "phone", ""));
        sittings.enter(student, assignment.id(), "phone", "B2-204");

        assertThat(sittings.open(student, assignment.id(), 0, "phone").cells(price(onLaptop)))
                .containsExactly("68125");
        assertRefused("attempt.other-device", () -> answer(onLaptop, "price", "1"));
        assertRefused("attempt.other-device", () -> sittings.handIn(student, assignment.id(), LAPTOP));
    }

    @Test
    void whileItRunsItsExerciseGivesNoFeedbackElsewhereEvenInOpenTabs() {
        Work visitors = practice.open(null, BANK);
        Work practising = practice.open(student, BANK);
        Work homework = begin(Rules.HOMEWORK);
        Work exam = begin(Rules.EXAM);

        assertRefused("assignment.embargo.exam", () -> answering.answer(null, visitors, "price", List.of("1")));
        assertRefused("assignment.embargo.exam", () -> answering.reveal(student, practising, practising.steps()));
        assertRefused("assignment.embargo.exam", () -> answer(homework, "price", "1"));
        assertRefused("assignment.embargo.exam", () -> practice.newNumbers(student, BANK, List.of()));
        assertRefused("attempt.no-hint", () -> answering.hint(student, exam, "price"));

        clock.advance(Duration.ofDays(2));
        assertThat(verdict(answer(practising, "price", "68125"), "price")).isEqualTo(Verdict.CORRECT);
    }

    /** Which refusal it is depends on whether the timed job has been round yet. */
    private static String catchRefusal(Runnable action) {
        return catchThrowableOfType(Refusal.class, action::run).why().key();
    }
}
