package org.fincase.web.workbook;

import static com.github.mvysny.kaributesting.v10.LocatorJ._click;
import static com.github.mvysny.kaributesting.v10.LocatorJ._get;
import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import java.util.concurrent.atomic.AtomicBoolean;
import org.fincase.account.Person;
import org.fincase.attempt.Sittings;
import org.fincase.attempt.Work;
import org.fincase.attempt.Workbooks;
import org.fincase.classroom.Course;
import org.fincase.classroom.Rules;
import org.fincase.classroom.Schedule;
import org.fincase.testing.Classes;
import org.fincase.testing.ViewTest;
import org.fincase.text.Lang;
import org.fincase.workbook.Books;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

class StaffWorkbooksTest extends ViewTest {
    @Autowired
    Classes classes;

    @Autowired
    Sittings sittings;

    @Autowired
    Workbooks workbooks;

    @Autowired
    StaffWorkbooks sections;

    @Test
    void bothSidesSeeACellWaitAndThenBeJudged() {
        Course course = classes.course(classes.lecturer());
        Person student = classes.student(course);
        Rules rules = Rules.HOMEWORK.with(draft -> draft.modelShare = 0.2);
        long assignment =
                classes.assignment(course, rules, Schedule.ALWAYS, "bank-ddm").id();
        sittings.enter(student, assignment, "device", "");
        Work work = sittings.open(student, assignment, 0, "device");
        byte[] file = Books.edit(workbooks.blank(student, work, Lang.EN), book -> {
            Books.type(book, "price", "=INDIRECT(\"Z1\")");
            Books.cell(book, "price", 0)
                    .setCellValue(work.variant().value("price").numbers()[0]);
        });
        workbooks.send(student, work, workbooks.preview(student, work, "<b>mine</b>.xlsx", file, Lang.EN));

        signIn(student);
        open("work/" + assignment);
        assertThat(text())
                .contains("For the lecturer to judge", "The file you last sent")
                .doesNotContain("Solved workbook");

        signIn(classes.lecturerOf(course));
        assertThat(text(sections.waiting(course.id(), _one -> "work")
                        .orElseThrow()
                        .getElement()))
                .contains(student.name());
        AtomicBoolean judged = new AtomicBoolean();
        Component section = sections.ofStudent(assignment, student.id(), () -> judged.set(true))
                .orElseThrow();
        UI.getCurrent().add(section);
        assertThat(text(section.getElement())).contains("<b>mine</b>.xlsx", "cannot recalculate");
        _click(_get(section, Button.class, button -> button.withText("It is not")));
        assertThat(judged).isTrue();
        assertThat(sections.waiting(course.id(), _one -> "work")).isEmpty();

        signIn(student);
        open("work/" + assignment);
        assertThat(text()).contains("Judged not live");
    }
}
