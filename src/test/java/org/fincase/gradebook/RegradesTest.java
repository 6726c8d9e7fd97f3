package org.fincase.gradebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.fincase.testing.Refusals.assertRefused;

import java.util.List;
import org.fincase.account.Person;
import org.fincase.attempt.Work;
import org.fincase.attempt.Workbooks;
import org.fincase.catalog.Draft;
import org.fincase.catalog.Drafts;
import org.fincase.classroom.AssignedExercise;
import org.fincase.classroom.Assignment;
import org.fincase.classroom.CourseLog;
import org.fincase.classroom.Rules;
import org.fincase.exercise.Library;
import org.fincase.text.Lang;
import org.fincase.workbook.Books;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

class RegradesTest extends GradedCourse {
    private static final String WITH_FEE = LOAN.replace("loan + interest", "loan + interest + fee");

    @Autowired
    private Regrades regrades;

    @Autowired
    private Drafts drafts;

    @Autowired
    private Workbooks workbooks;

    @Test
    void showsWhoWouldChangeThenChangesJustThatAndKeepsOverrides() {
        Assignment homework = assign(Rules.HOMEWORK);
        long assigned = homework.exercises().get(0).id();
        List<Person> others = classes.students(course, 3);
        handIn(others.get(0), homework, "owed=2200");
        marks.give(
                lecturer, handIn(others.get(1), homework, "owed=2200").attempt().id(), "owed", 1.0, "As taught");
        handIn(others.get(2), homework, "interest=200");
        clock.advance(PAST_DUE);
        handIn(student, homework, "interest=200", "owed=2250");
        String corrected = correct(draft, WITH_FEE);

        assertThat(regrades.preview(lecturer, assigned, corrected).changes())
                .extracting(
                        change -> change.student().id(),
                        change -> change.before().score(),
                        change -> change.after().score())
                .containsExactly(
                        tuple(student.id(), 1.6, 3.2), tuple(others.get(0).id(), 2.0, 0.0));
        assertThat(scores(homework)).containsExactly(1.6, 2.0, 2.0, 2.0);
        assertRefused("grades.regrade.why-needed", () -> regrades.apply(lecturer, assigned, corrected, ""));

        regrades.apply(lecturer, assigned, corrected, "The fee is owed too");
        assertThat(scores(homework)).containsExactly(3.2, 0.0, 2.0, 2.0);
        assertThat(lastLogged().subject()).isEqualTo(homework.title() + ": 2 → 0");
        assertThat(regrades.offers(lecturer, homework.id()).get(0).targets()).isEmpty();
    }

    @Test
    void anUnchangedExerciseChangesAndLogsNothing() {
        Assignment homework = assign(Rules.HOMEWORK);
        AssignedExercise assigned = homework.exercises().get(0);
        handIn(student, homework, "interest=200");
        Gradebook before = book();
        CourseLog.Entry last = lastLogged();
        regrades.apply(lecturer, assigned.id(), assigned.version(), "Just in case");
        assertThat(book()).isEqualTo(before);
        assertThat(lastLogged()).isEqualTo(last);
    }

    @Test
    void movesToTheLecturersCopyButNotToAnotherExercise() {
        Assignment homework = assign(Rules.HOMEWORK);
        long assigned = homework.exercises().get(0).id();
        handIn(student, homework, "owed=2250");
        String stranger = authors.published(classes.lecturer(), WITH_FEE).version();
        assertRefused("grades.regrade.unknown", () -> regrades.apply(lecturer, assigned, stranger, "Why"));
        regrades.apply(
                lecturer, assigned, correct(drafts.copy(lecturer, draft.exerciseId(), Lang.EN), WITH_FEE), "Why");
        assertThat(grade(homework).score()).isEqualTo(2.0);
    }

    @Test
    void aCorrectionGoesToACopyOnlyIfThatAsksTheSame() {
        String version = Library.bundled().get("bank-ddm").version();
        Draft forExam = authors.rewrite(lecturer, drafts.copy(lecturer, "bank-ddm", Lang.EN), LOAN);
        assertThat(drafts.correction(lecturer, version).draft()).isEmpty();

        Draft plain = drafts.copy(lecturer, "bank-ddm", Lang.EN);
        authors.rewrite(lecturer, forExam, WITH_FEE);
        assertThat(drafts.correction(lecturer, version).draft()).map(Draft::id).contains(plain.id());
    }

    @Test
    void aWorkbookThatWasDownloadedBeforeAMoveToACopyIsStillTaken() {
        Assignment homework = assign(Rules.HOMEWORK);
        byte[] file = Books.edit(
                workbooks.blank(student, work(student, homework), Lang.EN), book -> Books.type(book, "interest", 200));

        String copy = correct(drafts.copy(lecturer, draft.exerciseId(), Lang.EN), WITH_FEE);
        regrades.apply(lecturer, homework.exercises().get(0).id(), copy, "Why");

        Work work = work(student, homework);
        workbooks.send(student, work, workbooks.preview(student, work, "mine.xlsx", file, Lang.EN));
        assertThat(work(student, homework).marks().earned()).isEqualTo(1.0);
    }

    @Test
    void aSortingFollowsItsItemsWhenOneIsDropped() {
        String sorting = """
                format: 1
                title: Flows
                steps:
                  - id: flows
                    kind: sort
                    ask: Sort them.
                    shuffle: false
                    groups: [{id: inflow, text: In}, {id: outflow, text: Out}]
                    items:
                      - {id: unclear, text: Depreciation, group: inflow, why: Think.}
                      - {id: sales, text: Sales, group: inflow, why: Think.}
                      - {id: wages, text: Wages, group: outflow, why: Think.}
                """;
        draft = authors.published(lecturer, sorting);
        Assignment homework = assign(Rules.HOMEWORK);
        handIn(student, homework, "flows=outflow|inflow|outflow");
        assertThat(grade(homework).score()).isEqualTo(6.67);
        regrades.apply(
                lecturer,
                homework.exercises().get(0).id(),
                correct(draft, sorting.replaceAll(".*unclear.*\n", "")),
                "Unfair");
        assertThat(grade(homework).score()).isEqualTo(10.0);
        assertThat(work(student, homework).marks().earned()).isEqualTo(1.0);
    }

    private String correct(Draft original, String yaml) {
        return authors.publish(lecturer, authors.rewrite(lecturer, original, yaml))
                .version();
    }

    private List<Double> scores(Assignment assignment) {
        return gradebooks.results(lecturer, assignment.id()).stream()
                .map(result -> result.grade().score())
                .toList();
    }
}
