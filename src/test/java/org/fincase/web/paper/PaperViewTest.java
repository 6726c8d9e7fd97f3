package org.fincase.web.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import org.fincase.account.Person;
import org.fincase.attempt.Sittings;
import org.fincase.catalog.Authors;
import org.fincase.classroom.Assignment;
import org.fincase.classroom.Course;
import org.fincase.classroom.Listing;
import org.fincase.classroom.Rules;
import org.fincase.classroom.Schedule;
import org.fincase.classroom.Students;
import org.fincase.exercise.Variant;
import org.fincase.testing.Classes;
import org.fincase.testing.FormsTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

class PaperViewTest extends FormsTest {
    private static final String DECISION = """
              - id: pay
                kind: choice
                ask: Repay early?
                hints: [Think of the interest.]
                options: [{id: y, text: Repay, right: true}, {id: n, text: Wait}, {id: m, text: Borrow more}]
            """;

    @Autowired
    private Classes classes;

    @Autowired
    private Authors authors;

    @Autowired
    private Sittings sittings;

    @Autowired
    private Students classList;

    private Course course;
    private Assignment assignment;
    private String route;

    @BeforeEach
    void anExam() {
        Person lecturer = classes.lecturer();
        course = classes.course(lecturer);
        assignment = classes.assignment(
                course,
                Rules.PRACTICE,
                Schedule.ALWAYS,
                authors.published(lecturer, Authors.INTEREST + DECISION).exerciseId());
        route = "courses/" + course.id() + "/assignments/" + assignment.id() + "/print";
        signIn(lecturer);
    }

    @Test
    void aSheetHasItsStudentsOwnNumbersAndOnlyTheKeyHasTheAnswers() {
        List<Person> students = classes.students(course, 3);
        open(route);
        String sheets = text();
        open(route + "?key=1");
        String key = text();
        assertThat(sheets)
                .contains("Print 3 sheets", "2 decimals")
                .doesNotContain("Think of the interest", "Right from", ".00");
        for (Person student : students) {
            sittings.enter(student, assignment.id(), "phone", "");
            Variant online = sittings.open(student, assignment.id(), 0, "phone").variant();
            long loan = Math.round(online.value("loan").numbers()[0]);
            char right = (char) ('A' + online.draw().dealt().get("pay").indexOf("y"));
            assertThat(partOf(student, sheets))
                    .contains(String.format(Locale.US, "interest on $%,d?", loan), right + "Repay");
            assertThat(partOf(student, key))
                    .contains(String.format(Locale.US, "$%,d.00", loan * 11 / 10), "pay " + right);
            assertThat(sheets + key).doesNotContain(Integer.toString(online.number()));
        }
    }

    @Test
    void aLargeClassIsPrintedInBatches() {
        for (int nth = 0; nth <= PaperView.SHEETS_AT_ONCE; nth++) {
            classList.add(classes.lecturerOf(course), course.id(), new Listing("Student " + nth, "S" + nth, "", ""));
        }

        open(route);
        assertThat(text()).contains("Print 50 sheets");
        open(route + "?batch=1");
        assertThat(text()).contains("Print 1 sheet");
    }

    @Test
    void anEmptyClassIsToldWhatToDoAndAStudentIsRefused() {
        open(route);
        assertThat(text()).contains("Add the class list first");
        signIn(classes.student(course));
        open(route + "?key=1");
        assertThat(text()).contains("lecturers and assistants").doesNotContain("Simple interest");
    }

    private static String partOf(Person student, String pages) {
        return pages.substring(pages.indexOf(student.name()) + student.name().length())
                .split("Student \\d+ · S\\d", 2)[0];
    }
}
