package org.fincase.web.account;

import static com.github.mvysny.kaributesting.v10.LocatorJ._get;
import static com.github.mvysny.kaributesting.v10.LocatorJ._setValue;
import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.PasswordField;
import com.vaadin.flow.component.textfield.TextField;
import java.util.Locale;
import org.fincase.account.People;
import org.fincase.account.Person;
import org.fincase.account.Secrets;
import org.fincase.classroom.Claims;
import org.fincase.classroom.Course;
import org.fincase.classroom.Courses;
import org.fincase.testing.Classes;
import org.fincase.testing.FormsTest;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

class AccountViewsTest extends FormsTest {
    @Autowired
    Classes classes;

    @Autowired
    Courses courses;

    @Autowired
    People people;

    @Test
    void aMistypedCodeIsExplainedAndCanBeCorrected() {
        Course course = classes.course(classes.lecturer());
        Person student = classes.student();
        signIn(student);
        open("join/AAAA-AAAA");
        assertThat(text()).contains("That code opens nothing");

        _setValue(_get(TextField.class), Secrets.shownCode(course.joinCode()).toLowerCase(Locale.ROOT));
        click("Continue");
        assertThat(text()).contains(course.title(), "You are signed in as " + student.name());
        assertThat(courses.attendedBy(student)).isEmpty();
    }

    @Test
    void aStudentWhoIsStillSignedInChoosesAPasswordWithTheirReset(@Autowired Claims claims) {
        Course course = classes.course(classes.lecturer());
        Person student = classes.student(course);
        signIn(student);
        open("claim/"
                + claims.reset(classes.lecturerOf(course), course.id(), student.id())
                        .code());
        assertThat(field("Login").getValue()).isEqualTo(student.login());
        assertThat(_get(PasswordField.class).getLabel()).isEqualTo("Password");
    }

    @Test
    void aSpentLinkShowsNoForm() {
        open("setup/made-up");
        assertThat(text()).contains("has been used or has expired").doesNotContain("Password");
    }

    @Test
    void onlyTheAdministratorOpensTheAccountsAndErasesAStudent() {
        Person student = classes.student();
        signIn(classes.lecturer());
        open("admin");
        assertThat(text()).contains("may not open this page");

        signIn(classes.administrator());
        open("admin");
        @SuppressWarnings("unchecked")
        Select<Boolean> lecturersOnly = _get(Select.class);
        _setValue(lecturersOnly, false);
        _setValue(_get(TextField.class), student.name() + " " + student.login());
        click("Manage");
        click("Erase");
        assertThat(people.withLogin(student.login())).isPresent();
        click("Erase for good");
        assertThat(people.withLogin(student.login())).isEmpty();
    }
}
