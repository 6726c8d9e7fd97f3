package org.fincase.web.home;

import static com.github.mvysny.kaributesting.v10.LocatorJ._get;
import static com.github.mvysny.kaributesting.v10.LocatorJ._setValue;
import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.html.Anchor;
import java.util.List;
import org.fincase.account.Person;
import org.fincase.classroom.Assignment;
import org.fincase.classroom.Rules;
import org.fincase.gradebook.GradedCourse;
import org.junit.jupiter.api.Test;

class HomeViewTest extends GradedCourse {
    @Test
    void aVisitorCanPractiseAtOnceAndNoDemoSignInIsOffered() {
        open("");
        assertThat(_get(Anchor.class, spec -> spec.withClasses("primary")).getHref())
                .isEqualTo("practice/bank-ddm");
        assertThat(text()).doesNotContain("Be the lecturer");
    }

    @Test
    void withoutExercisesAVisitorIsAskedToSignIn() {
        assertThat(text(new Welcome(List.of()).getElement()))
                .contains("Sign in")
                .doesNotContain("Try a case", "labs");
    }

    @Test
    void aStudentSeesWhatIsInProgressDueAndDone() {
        Assignment done = assign(Rules.HOMEWORK);
        Assignment due = assign(Rules.HOMEWORK);
        Assignment begun = assign(Rules.HOMEWORK);
        handIn(student, done, "interest=200");
        work(student, begun, "interest=200");
        signIn(student);
        open("");
        assertThat(text())
                .containsSubsequence(
                        "In progress",
                        begun.title(),
                        "1 of 4 steps",
                        "To do",
                        due.title(),
                        "(GMT+7)",
                        "Done",
                        done.title(),
                        "2.00",
                        "Provisional");
    }

    @Test
    void aNewStudentIsAskedForTheClassCode() {
        signIn(classes.student());
        open("");
        _setValue(field("Class code"), " " + course.joinCode() + " ");
        click("Join");
        assertThat(text()).contains(course.title());
    }

    @Test
    void aLecturerIsToldWhatToDoFirst() {
        Person newcomer = classes.lecturer();
        signIn(newcomer);
        open("");
        assertThat(text()).contains("Create a course");
        signIn(lecturer);
        open("");
        assertThat(text()).contains("its first assignment");
    }
}
