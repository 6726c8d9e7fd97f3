package org.fincase.web.gradebook;

import static com.github.mvysny.kaributesting.v10.LocatorJ._click;
import static com.github.mvysny.kaributesting.v10.LocatorJ._find;
import static com.github.mvysny.kaributesting.v10.LocatorJ._get;
import static com.github.mvysny.kaributesting.v10.LocatorJ._setValue;
import static com.github.mvysny.kaributesting.v10.UploadKt._upload;
import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.PollEvent;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.textfield.TextField;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.fincase.account.Person;
import org.fincase.catalog.Draft;
import org.fincase.catalog.Drafts;
import org.fincase.classroom.Assignment;
import org.fincase.classroom.Rules;
import org.fincase.gradebook.Grade;
import org.fincase.gradebook.GradedCourse;
import org.fincase.text.Lang;
import org.fincase.web.parts.FileDrop;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

class GradeViewsTest extends GradedCourse {
    private static final String HOSTILE = "<img src=x onerror=alert(1)>";

    @Test
    void theGradebookFollowsTheWorkAndKeepsItsSearch() {
        Assignment homework = assign(Rules.HOMEWORK);
        Person other = classes.student(course);
        signIn(lecturer);
        open(Routes.grades(course.id()));
        _setValue(field("Search"), student.name());
        work(student, homework, "interest=200");
        poll();
        assertThat(text()).contains("(2.00)").doesNotContain(other.name());
        handIn(student, homework, "owed=2200", "view=Dear");
        poll();
        assertThat(text()).contains("4.0* D 4.00*");

        _setValue(field("Search"), "");
        clock.advance(PAST_CLOSING);
        poll();
        choose("Show", "Missing");
        assertThat(text()).contains(other.name()).doesNotContain(student.name());
    }

    @Test
    void aReflectionIsMarkedBesideTheTriesAndTheStudentSeesTheSameGrade() {
        Assignment homework = assign(Rules.HOMEWORK);
        handIn(student, homework, "interest=" + HOSTILE, "interest=16.67", "interest=200", "view=" + HOSTILE);
        signIn(lecturer);
        open(Routes.work(homework, student.id()));
        assertThat(text())
                .containsSubsequence(
                        "1.80", "Provisional", HOSTILE, "16.67", "took one month", "200", "Correct", HOSTILE);
        _setValue(field("Mark, of 2"), "1,5");
        _setValue(area("Comment for the student"), HOSTILE);
        click("Save the mark");
        assertThat(text()).contains("4.80").doesNotContain("Provisional");

        signIn(student);
        open("work/" + homework.id());
        assertThat(text())
                .containsSubsequence(
                        "4.80",
                        "Your result",
                        "Interest",
                        "200",
                        "Correct",
                        "0.9 / 1",
                        "Comment: " + HOSTILE,
                        "1.5 / 2");
        open("");
        assertThat(text()).containsSubsequence("Done", homework.title(), "4.80", "Course total", "4.8", "D");
    }

    @Test
    void aQueryGoesThroughTheQueueAndBack() {
        Assignment homework = assign(Rules.HOMEWORK);
        handIn(student, homework, "interest=201");
        signIn(student);
        open("work/" + homework.id());
        _click(_find(Button.class, spec -> spec.withText("Query")).get(0));
        _setValue(area("Your question"), "Only a typo");
        click("Send");
        assertThat(text()).contains("Waiting for a reply");

        signIn(lecturer);
        open("");
        assertThat(text()).contains("0 written answers and 1 query");
        open("courses/" + course.id() + "/marking");
        _setValue(area("Your reply"), "So it is");
        _setValue(field("New mark, of 1"), "1");
        click("Reply");
        assertThat(text()).contains("Nothing is waiting");

        signIn(student);
        open("work/" + homework.id());
        assertThat(text()).containsSubsequence("2.00", "Query: Only a typo", "Reply: So it is");
    }

    @Test
    void theQueueIsToppedUpAsItIsMarked() {
        Assignment homework = assign(Rules.HOMEWORK);
        classes.students(course, 9).forEach(each -> handIn(each, homework, "view=Dear"));
        work(student, homework, "view=Still writing");
        signIn(classes.assistant(course));
        open("courses/" + course.id() + "/marking");
        for (int left = 9; left > 0; left--) {
            assertThat(text()).contains(left + " left").doesNotContain("Still writing");
            _setValue(_find(NumberInput.class).get(0), "2");
            _click(_find(Button.class, spec -> spec.withText("Save the mark")).get(0));
        }
        assertThat(book().lines())
                .filteredOn(line -> line.grades().get(0).score() == 4)
                .hasSize(9);
    }

    @Test
    void anOverrideShowsWhileWorkIsOpenButNotInAnUnreleasedExam() {
        Assignment homework = assign(Rules.HOMEWORK);
        marks.give(lecturer, work(student, homework, "interest=1").attempt().id(), "interest", 1.0, "Seen in class");
        signIn(student);
        open("work/" + homework.id());
        assertThat(text()).contains("From your lecturer", "Seen in class");

        Assignment exam = assign(Rules.EXAM);
        handIn(student, exam, "interest=200");
        overrides.setGrade(lecturer, exam.id(), student.id(), 9.25, "Secret");
        for (String route : List.of("work/" + exam.id(), "")) {
            open(route);
            assertThat(text()).contains(exam.title()).doesNotContain("9.25", "Secret", "Your result");
        }
    }

    @Test
    void aLecturerExcusesAndReopens() {
        Assignment homework = assign(Rules.HOMEWORK);
        clock.advance(PAST_CLOSING);
        signIn(lecturer);
        open(Routes.work(homework, student.id()));
        for (String action : List.of("Reopen", "Excuse")) {
            click(action);
            _setValue(_get(RemarkInput.class), "Ill");
            click("Save");
            assertThat(lastLogged().why()).isEqualTo("Ill");
        }
        assertThat(work(student, homework, "interest=200").marks().earned()).isOne();
        assertThat(grade(homework).state()).isEqualTo(Grade.State.EXCUSED);
    }

    @Test
    void anExcusedStudentIsNotToldThatAnotherRoundCounts() {
        Assignment homework = assign(Rules.HOMEWORK);
        handIn(student, homework, "interest=200");
        overrides.excuse(lecturer, homework.id(), student.id(), "Ill");
        signIn(student);
        open("work/" + homework.id());
        assertThat(text()).contains("Excused", "Your result").doesNotContain("An earlier round");
    }

    @Test
    void marksAreTypedOrImportedIntoAColumn() {
        signIn(lecturer);
        open(Routes.grades(course.id()));
        click("Add a column");
        _setValue(field("Name"), "Attendance");
        click("Save");
        TextField mark = _get(TextField.class, spec -> spec.withClasses("number-input"));
        _setValue(mark, "12");
        assertThat(mark.getErrorMessage()).contains("not a mark from 0 to 10");
        _setValue(mark, "7,5");
        assertThat(total().score()).isEqualTo(7.5);

        byte[] file = ("Number;Mark\nS" + student.id() + ";9\nS99999999;1").getBytes(StandardCharsets.UTF_8);
        _upload(_get(FileDrop.class), "marks.csv", "text/csv", file);
        assertThat(text()).contains("Replacing another mark: 1", "Row 3");
        click("Import these marks");
        assertThat(total().score()).isEqualTo(9.0);
    }

    @Test
    void aRegradeIsPreviewedThenApplied() {
        Assignment homework = assign(Rules.HOMEWORK);
        handIn(student, homework, "owed=2250");
        authors.publish(
                lecturer, authors.rewrite(lecturer, draft, LOAN.replace("loan + interest", "loan + interest + fee")));
        signIn(lecturer);
        open(Routes.assignment(homework) + "/regrade");
        assertThat(text()).contains("0.00 2.00 Higher");
        _setValue(_get(RemarkInput.class), "The fee");
        click("Apply the regrade");
        assertThat(grade(homework).score()).isEqualTo(2.0);
    }

    @Test
    void aRegradeToAnotherExerciseWaitsToBeChosen(@Autowired Drafts drafts) {
        Assignment homework = assign(Rules.HOMEWORK);
        handIn(student, homework, "owed=2250");
        Draft copy = authors.publish(
                lecturer,
                authors.rewrite(
                        lecturer,
                        drafts.copy(lecturer, draft.exerciseId(), Lang.EN),
                        LOAN.replace("loan + interest", "loan + interest + fee")));
        signIn(lecturer);
        open(Routes.assignment(homework) + "/regrade");
        assertThat(text()).contains("Preview against").doesNotContain("Apply the regrade");
        open(Routes.assignment(homework) + "/regrade?to=" + copy.version());
        assertThat(text()).contains("0.00 2.00 Higher", "Apply the regrade");
    }

    @Test
    void insightOpensItsStudentsAndTheProjectorNamesNone() {
        Assignment homework = assign(Rules.HOMEWORK);
        work(student, homework, "interest=16.67");
        classes.students(course, 3).forEach(each -> work(each, homework, "interest=777"));
        signIn(lecturer);
        open("courses/" + course.id() + "/insight");
        assertThat(text())
                .contains("25% took one month", "75% answered $777.00")
                .doesNotContain(student.name());
        assertThat(_get(Anchor.class, spec -> spec.withText("Name this mistake"))
                        .getHref())
                .isEqualTo("authoring/mistake?version=" + draft.version() + "&step=interest&assigned="
                        + homework.exercises().get(0).id());
        _click(_find(NativeButton.class, spec -> spec.withText("1 student")).get(0));
        assertThat(text()).contains(student.name());

        open(Routes.assignment(homework) + "/projector");
        work(student, homework, "interest=200");
        poll();
        assertThat(text())
                .contains("Working 4", "Interest 1 / 4")
                .doesNotContain("Your view 0 /", student.name(), lecturer.name());
    }

    @Test
    void everyPageIsForTheCoursesStaffAlone() {
        Assignment homework = assign(Rules.HOMEWORK);
        long id = course.id();
        List<String> routes = List.of(
                Routes.grades(id),
                Routes.student(id, student.id()),
                Routes.weights(id),
                Routes.work(homework, student.id()),
                Routes.of(columns.create(lecturer, id, "Paper", 1, 10)),
                Routes.assignment(homework) + "/regrade",
                Routes.assignment(homework) + "/projector",
                "courses/" + id + "/marking",
                "courses/" + id + "/insight");
        for (Person who : List.of(lecturer, student, classes.lecturer())) {
            signIn(who);
            for (String route : routes) {
                open(route);
                assertThat(text().contains("This page is not available"))
                        .as(route)
                        .isEqualTo(!who.equals(lecturer));
            }
        }
    }

    private static void poll() {
        ComponentUtil.fireEvent(UI.getCurrent(), new PollEvent(UI.getCurrent(), true));
    }

    private static TextArea area(String label) {
        return _get(TextArea.class, spec -> spec.withLabel(label));
    }

    @SuppressWarnings("unchecked")
    private static void choose(String label, String name) {
        Select<GradeFilter> select = _get(Select.class, spec -> spec.withLabel(label));
        select.setValue(select.getListDataView()
                .getItems()
                .filter(filter -> filter.name().equals(name))
                .findFirst()
                .orElseThrow());
    }
}
