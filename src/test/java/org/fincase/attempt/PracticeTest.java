package org.fincase.attempt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fincase.testing.Refusals.assertRefused;

import java.util.List;
import org.fincase.classroom.Rules;
import org.fincase.exercise.Step;
import org.fincase.marking.AnswerKey;
import org.fincase.marking.Verdict;
import org.fincase.text.Lang;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

class PracticeTest extends AttemptTest {
    @Autowired
    private RecurringMistakes mistakes;

    @Test
    void startsOnThePublishedFiguresAndResumesTheLatestNumbers() {
        assertThat(practice.open(student, BANK).variant().number()).isZero();
        Work fresh = practice.newNumbers(student, BANK, List.of());

        assertThat(fresh.variant().number()).isNotZero();
        assertThat(practice.open(student, BANK).attempt().id())
                .isEqualTo(fresh.attempt().id());
    }

    @Test
    void aStepEarnsNothingOnceItsSolutionWasSeen() {
        Work work = practice.open(student, BANK);
        work = answer(answering.reveal(student, work, List.of(price(work))), "price", "68125");

        assertThat(verdict(work, "price")).isEqualTo(Verdict.CORRECT);
        assertThat(work.marks().earned()).isZero();
    }

    @Test
    void inAnAssignmentNeitherDoTheStepsWhoseKeysThatSolutionShows() {
        Work work = begin(Rules.PRACTICE);
        work = answering.reveal(student, work, List.of(price(work)));
        work = answer(answer(work, "pv_terminal", "53711"), "terminal_value", "111375");

        assertThat(journal.progress(work.attempt().id()).credits()).containsOnlyKeys("terminal_value");
    }

    @Test
    void aChartWaitsUntilEveryKeyInItIsKnown() {
        Work work = answer(practice.open(student, BANK), "dividends", "4500", "6750", "10125", "15188");
        work = answer(work, "next_dividend", "16707");
        assertThat(work.exercise().charts()).noneMatch(work::shows);

        work = answering.reveal(student, work, work.steps());
        assertThat(work.exercise().charts()).allMatch(work::shows);
    }

    @Test
    void aVisitorCanHoldOnlySoManyAnswers() {
        Work work = practice.open(null, BANK);
        for (int typed = 0; typed < Answering.MAX_VISITOR_EVENTS; typed++) {
            work = answering.answer(null, work, "price", List.of(Integer.toString(typed)));
        }
        Work full = work;
        assertRefused("attempt.too-many-events", () -> answering.answer(null, full, "price", List.of("68125")));
    }

    @Test
    void aRecurringMistakeIsCountedWhereItBeginsAndMendedByPractisingThatStep() {
        answer(answer(practice.open(student, BANK), "price", "102188"), "dividends", "4500", "6750", "10125", "15188");
        RecurringMistakes.Group group = mistakes.of(student).get(0);
        assertThat(group.slips())
                .singleElement()
                .satisfies(slip -> assertThat(slip.times()).isEqualTo(2));
        assertThat(group.stepsToPractise()).containsExactly("dividends");

        Work focused = practice.newNumbers(student, BANK, group.stepsToPractise());
        answering.answer(student, focused, "dividends", AnswerKey.cells(focused.variant(), "dividends", Lang.VI));
        assertThat(mistakes.of(student).get(0).slips()).allMatch(RecurringMistakes.Slip::mended);
    }

    @Test
    void practisingOneStepGivesTheResultsThatItBuildsOn() {
        Work focused = practice.newNumbers(student, BANK, List.of("price"));

        assertThat(focused.steps()).extracting(Step::id).containsExactly("price");
        assertThat(focused.givenSteps()).extracting(Step::id).containsExactly("pv_dividends", "pv_terminal");
    }

    @Test
    void onlyAnAssignmentThatAllowsItGivesNewNumbers() {
        begin(Rules.HOMEWORK);
        assertRefused("attempt.no-new-numbers", () -> sittings.newNumbers(student, assignment.id(), 0, LAPTOP));

        answer(begin(Rules.PRACTICE), "price", "68125");
        sittings.handIn(student, assignment.id(), LAPTOP);
        sittings.newNumbers(student, assignment.id(), 0, LAPTOP);
        assertThat(open().conditions().isOpen()).isTrue();
        assertThat(review.histories(lecturer, assignment.id(), student.id()))
                .extracting(history -> history.marks().earned())
                .containsExactly(1.0, 0.0);
    }
}
