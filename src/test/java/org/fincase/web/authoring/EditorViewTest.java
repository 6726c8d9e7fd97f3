package org.fincase.web.authoring;

import static com.github.mvysny.kaributesting.v10.LocatorJ._find;
import static com.github.mvysny.kaributesting.v10.LocatorJ._get;
import static com.github.mvysny.kaributesting.v10.LocatorJ._setValue;
import static org.assertj.core.api.Assertions.assertThat;
import static org.fincase.catalog.Authors.INTEREST;

import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.IntegerField;
import com.vaadin.flow.component.textfield.TextArea;
import java.util.List;
import org.fincase.account.Person;
import org.fincase.attempt.Answering;
import org.fincase.attempt.Sittings;
import org.fincase.attempt.Work;
import org.fincase.catalog.Authors;
import org.fincase.catalog.Draft;
import org.fincase.catalog.Drafts;
import org.fincase.classroom.AssignedExercise;
import org.fincase.classroom.Assignment;
import org.fincase.classroom.Course;
import org.fincase.classroom.Rules;
import org.fincase.classroom.Schedule;
import org.fincase.exercise.Exercise;
import org.fincase.exercise.Step;
import org.fincase.exercise.Variant;
import org.fincase.testing.Classes;
import org.fincase.testing.FormsTest;
import org.fincase.text.Lang;
import org.fincase.text.Text;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;

class EditorViewTest extends FormsTest {
    @Autowired
    private Classes classes;

    @Autowired
    private Authors authors;

    @Autowired
    private Drafts drafts;

    @Autowired
    private Sittings sittings;

    @Autowired
    private Answering answering;

    private Person lecturer;

    @BeforeEach
    void aLecturer() {
        lecturer = classes.lecturer();
        signIn(lecturer);
    }

    @ParameterizedTest
    @ValueSource(strings = {"fpt-cost-of-equity", "projects-s-l", "relevant-cash-flows"})
    void lookingThroughEveryFormChangesNothing(String id) {
        open("authoring/new?copy=" + id);
        assertThat(drafts.of(lecturer)).isEmpty();
        click("Make a copy");
        Draft copy = drafts.of(lecturer).get(0);
        for (Tab tab : Tab.values()) {
            open(tab.route(copy.id()));
            for (Details card : _find(Details.class)) {
                card.setOpened(true);
                _find(card, More.class).forEach(more -> more.setOpened(true));
                assertThat(_find(card, TextArea.class)).noneMatch(TextArea::isInvalid);
            }
        }
        assertThat(text()).contains("The check found no fault");
        assertThat(drafts.get(lecturer, copy.id()).revision()).isEqualTo(copy.revision());
    }

    @Test
    void aFormulaShowsItsValueOrItsErrorOnTheVariantChosen() {
        Draft draft = authors.draft(lecturer, INTEREST);
        open(Tab.STEPS.route(draft.id()) + "?at=steps[0]");
        assertThat(area("Formula").getHelperText()).isEqualTo("= $200.00");
        _setValue(area("Formula"), "=laon * rate");
        assertThat(area("Formula").getErrorMessage()).isEqualTo("Nothing is named “laon”. Did you mean “loan”?");
        _setValue(area("Formula"), "loan");
        _setValue(_get(IntegerField.class), 7);
        assertThat(area("Formula").getHelperText())
                .isEqualTo("= "
                        + Variant.of(draft.examine().sound(), 7).show("loan").in(Lang.EN) + ".00");
    }

    @Test
    void aPastedExhibitFeedsAFormulaAndAChart() {
        Draft draft = authors.draft(lecturer, INTEREST);
        open(Tab.EXHIBITS.route(draft.id()));
        click("Add an exhibit");
        _setValue(field("Title"), "Prices");
        _setValue(area("Paste from Excel, with the headers"), "Month\tClose\nJan\t1,200\nFeb\t1,400\n");
        click("Use what is pasted");
        assertThat(text()).contains("prices.close", "2 rows");
        open(Tab.STEPS.route(draft.id()) + "?at=steps[1]");
        _setValue(area("Formula"), "=AVERAGE(prices.close)");
        open(Tab.CHARTS.route(draft.id()));
        click("Add a chart");
        _setValue(field("Title"), "The average");
        Exercise exercise = saved(draft);
        assertThat(Variant.of(exercise, 0)
                        .plot(exercise.charts().get(0))
                        .series()
                        .get(0)
                        .y())
                .containsExactly(1300.0);
    }

    @Test
    void aRowPastedFromExcelVariesCellByCell() {
        Draft draft = authors.draft(lecturer, INTEREST);
        open(Tab.GIVENS.route(draft.id()));
        click("Add a given");
        _setValue(field("What it is"), "Cash flows");
        click("Add");
        _setValue(field("Value"), "(1,000)\t500\t400");
        _setValue(select("For each student", 0), "range");
        _setValue(_get(Checkbox.class, spec -> spec.withLabel("Value 1 varies")), false);
        _setValue(field("Value"), "-900; 500; 400; 300");
        double[] flows = Variant.of(saved(draft), 5).value("cash_flows").numbers();
        assertThat(flows).hasSize(4).startsWith(-900).endsWith(300);
        assertThat(flows[1]).isBetween(400.0, 600.0);
    }

    @Test
    void aRowKeepsItsFiguresOnTheWayToAFormulaAndBack() {
        Draft draft = authors.draft(lecturer, INTEREST);
        open(Tab.GIVENS.route(draft.id()));
        click("Add a given");
        _setValue(field("What it is"), "Cash flows");
        click("Add");
        _setValue(field("Value"), "-900; 500; 400");
        for (String way : List.of("formula", "fixed")) {
            _setValue(select("For each student", 0), way);
            assertThat(Variant.of(saved(draft), 0).value("cash_flows").numbers())
                    .as(way)
                    .containsExactly(-900, 500, 400);
        }
    }

    @Test
    void aSortingIsWrittenInItsForm() {
        Draft draft = authors.draft(lecturer, INTEREST);
        open(Tab.STEPS.route(draft.id()));
        click("Add a step");
        _setValue(field("Short title"), "Relevance");
        _setValue(select("The answer is", 0), "sort");
        click("Add");
        _setValue(area("Question"), "In or out?");
        _setValue(field("Group 1"), "In");
        _setValue(field("Group 2"), "Out");
        _setValue(area("Item 1"), "Sunk cost");
        _setValue(area("Item 2"), "Working capital");
        _setValue(select("Belongs in", 0), "group-2");
        _setValue(select("Belongs in", 1), "group");
        Step.Sort sort = (Step.Sort) saved(draft).step("relevance");
        assertThat(sort.items())
                .extracting(Step.Item::group)
                .containsExactly(sort.groups().get(1).id(), sort.groups().get(0).id());
    }

    @Test
    void aDeletionCanBeUndone() {
        Draft draft = authors.draft(lecturer, INTEREST);
        open(Tab.STEPS.route(draft.id()) + "?at=steps[1]");
        click("Delete");
        assertThat(saved(draft).steps()).hasSize(1);
        click("Undo");
        assertThat(saved(draft).steps()).hasSize(2);
    }

    @Test
    void aSecondLanguageStartsFromTheFirst() {
        Draft draft = authors.draft(lecturer, INTEREST);
        open(Tab.STORY.route(draft.id()));
        _setValue(area("Story"), "Once");
        click("Write in Vietnamese and English");
        _setValue(field("Title (Vietnamese)"), "Lãi đơn");
        _setValue(area("Story (Vietnamese)"), "Ngày xưa");
        assertThat(saved(draft).title()).isEqualTo(new Text("Lãi đơn", "Simple interest"));
        assertThat(saved(draft).story()).isEqualTo(new Text("Ngày xưa", "Once"));
    }

    @Test
    void brokenSourceIsKeptAndTheFormsSayWhereItBreaks() {
        Draft draft = authors.draft(lecturer, INTEREST);
        open(Tab.SOURCE.route(draft.id()));
        _setValue(area("exercise.yaml"), INTEREST.replace("Simple interest", "Interest: simple"));
        assertThat(text()).contains("Line 2", "needs quotes");
        for (Tab tab : List.of(Tab.STORY, Tab.GIVENS, Tab.EXHIBITS, Tab.STEPS, Tab.CHARTS)) {
            open(tab.route(draft.id()));
            assertThat(text()).contains("exercise.yaml:2:", "Open the source");
        }
        open(Tab.SOURCE.route(draft.id()));
        assertThat(area("exercise.yaml").getValue()).contains("Interest: simple");
    }

    @Test
    void aStaleTabKeepsWhatWasTypedAndSaysThatItIsNotSaved() {
        Draft draft = authors.draft(lecturer, INTEREST);
        open(Tab.STORY.route(draft.id()));
        authors.rewrite(lecturer, draft, INTEREST + "minutes: 5");
        _setValue(area("Story"), "Late words");
        assertThat(text()).contains("Not saved", "changed in another tab");
        assertThat(area("Story").getValue()).isEqualTo("Late words");
    }

    @Test
    void aColleagueIsRefused() {
        Draft draft = authors.draft(lecturer, INTEREST);
        signIn(classes.lecturer());
        open(Tab.SOURCE.route(draft.id()));
        assertThat(text()).contains("You have no such exercise").doesNotContain("Simple interest");
    }

    @Test
    void anUnnamedWrongAnswerIsNamedInACopyAndARegradeIsOffered() {
        Course course = classes.course(lecturer);
        Assignment assignment = classes.assignment(course, Rules.PRACTICE, Schedule.ALWAYS, "tms-htv-merger");
        for (double times : new double[] {1.7, 1.7, 2.9}) {
            Person student = classes.student(course);
            sittings.enter(student, assignment.id(), "phone", "");
            Work work = sittings.open(student, assignment.id(), 0, "phone");
            long typed = Math.round(work.variant().value("offer_price").numbers()[0] * times);
            answering.answer(student, work, "offer_price", List.of(Long.toString(typed)));
        }
        AssignedExercise assigned = assignment.exercises().get(0);
        String route =
                "authoring/mistake?version=" + assigned.version() + "&step=offer_price&assigned=" + assigned.id();
        open(route);
        _setValue(area("The mistaken formula"), "=offer_price * 1,7");
        assertThat(text()).contains("explains 2 of 3 unnamed wrong answers, from 2 students");
        _setValue(area("What the student is told"), "That premium is too rich.");
        click("Copy the exercise and add the mistake");
        click("Publish");
        assertThat(_get(Anchor.class, spec -> spec.withText("Preview a regrade"))
                        .getHref())
                .isEqualTo("courses/%d/assignments/%d/regrade?to=%s"
                        .formatted(
                                course.id(),
                                assignment.id(),
                                drafts.of(lecturer).get(0).version()));

        open(route);
        assertThat(text()).contains("1 wrong answer has no name yet", "Add the mistake");
        signIn(classes.lecturer());
        open(route);
        assertThat(text()).doesNotContain("no name yet");
    }

    private Exercise saved(Draft draft) {
        return drafts.get(lecturer, draft.id()).examine().sound();
    }

    @SuppressWarnings("unchecked")
    private static Select<String> select(String label, int which) {
        return _find(Select.class, spec -> spec.withLabel(label)).get(which);
    }

    private static TextArea area(String label) {
        return _get(TextArea.class, spec -> spec.withLabel(label));
    }
}
