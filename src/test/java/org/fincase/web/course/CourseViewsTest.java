package org.fincase.web.course;

import static com.github.mvysny.kaributesting.v10.LocatorJ._find;
import static com.github.mvysny.kaributesting.v10.LocatorJ._get;
import static com.github.mvysny.kaributesting.v10.LocatorJ._setValue;
import static org.assertj.core.api.Assertions.assertThat;

import com.github.mvysny.kaributesting.v10.ComboBoxKt;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.datepicker.DatePicker;
import com.vaadin.flow.component.html.NativeDetails;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.textfield.TextArea;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fincase.account.Person;
import org.fincase.classroom.Assignment;
import org.fincase.classroom.Assignments;
import org.fincase.classroom.Course;
import org.fincase.classroom.Courses;
import org.fincase.classroom.Mode;
import org.fincase.classroom.Rules;
import org.fincase.classroom.Schedule;
import org.fincase.classroom.Staff;
import org.fincase.classroom.Students;
import org.fincase.classroom.Timetable;
import org.fincase.testing.Classes;
import org.fincase.testing.FormsTest;
import org.fincase.text.Lang;
import org.fincase.text.Message;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

class CourseViewsTest extends FormsTest {
    private static final List<String> FOR_STAFF = List.of("", "/students", "/staff", "/log", "/assignments/ID");
    private static final List<String> FOR_LECTURERS =
            List.of("/settings", "/students/import", "/students/codes", "/assignments/new", "/assignments/ID/edit");

    @Autowired
    Classes classes;

    @Autowired
    Assignments assignments;

    @Autowired
    Students students;

    @Autowired
    Staff staff;

    @Autowired
    Courses courses;

    @Autowired
    Timetable timetable;

    Person lecturer;
    Course course;
    String base;

    @BeforeEach
    void makeCourse() {
        lecturer = classes.lecturer();
        course = classes.course(lecturer);
        base = "courses/" + course.id();
        signIn(lecturer);
    }

    @Test
    void eachPageOpensOnlyForThoseWhoMaySeeIt() {
        long id = classes.assignment(
                        course,
                        Rules.EXAM,
                        new Schedule(null, null, clock.instant().plus(Duration.ofDays(1))),
                        "bank-ddm")
                .id();
        Function<List<String>, List<Boolean>> opened = routes -> routes.stream()
                .map(route -> {
                    open(base + route.replace("ID", "" + id));
                    return text().contains(course.title());
                })
                .toList();
        for (Lang lang : Lang.values()) {
            read(lang);
            assertThat(opened.apply(FOR_STAFF)).containsOnly(true);
            assertThat(opened.apply(FOR_LECTURERS)).containsOnly(true);
        }
        signIn(classes.assistant(course));
        assertThat(opened.apply(FOR_STAFF)).containsOnly(true);
        assertThat(opened.apply(FOR_LECTURERS)).containsOnly(false);
        for (Person outsider :
                Arrays.asList(classes.student(course), classes.lecturer(), classes.administrator(), null)) {
            if (outsider == null) {
                becomeVisitor();
            } else {
                signIn(outsider);
            }
            assertThat(opened.apply(FOR_STAFF)).containsOnly(false);
            assertThat(opened.apply(FOR_LECTURERS)).containsOnly(false);
        }
    }

    @Test
    void homeworkNeedsOnlyAnExerciseAndADate() {
        open(base + "/assignments/new?exercise=bank-ddm");
        _setValue(date("Due"), LocalDate.of(2090, 3, 8));
        click("Assign");

        Assignment made = only();
        Instant endOfDayInVietnam = Instant.parse("2090-03-08T16:59:00Z");
        assertThat(made.schedule()).isEqualTo(new Schedule(null, endOfDayInVietnam, endOfDayInVietnam));
        assertThat(made.rules()).isEqualTo(Rules.HOMEWORK);
        assertThat(text()).contains(made.title(), "8 Mar 2090, 23:59 (GMT+7)", "A hint costs 10%");
    }

    @Test
    void savingAnUntouchedFormChangesNothingInEitherLanguage() {
        Rules rules = Rules.HOMEWORK.with(draft -> {
            draft.hintCost = 0.125;
            draft.retryCost = 0.005;
            draft.tries = Rules.UNLIMITED;
        });
        Instant due = Instant.parse("2090-03-08T10:15:00Z");
        Assignment before =
                classes.assignment(course, rules, new Schedule(null, due, due), "tms-htv-merger", "bank-ddm");
        for (Lang lang : Lang.values()) {
            read(lang);
            open(base + "/assignments/" + before.id() + "/edit");
            click(Message.of("course.save").in(lang));
            assertThat(_find(AssignmentView.class)).hasSize(1);
            assertThat(only()).isEqualTo(before);
        }
    }

    @Test
    @SuppressWarnings("unchecked")
    void anExamIsSetExtendedAndReleased() {
        Person student = classes.student(course);
        open(base + "/assignments/new?exercise=bank-ddm");
        _setValue(_get(RadioButtonGroup.class), Mode.EXAM);
        _setValue(field("Time limit (minutes)"), "soon");
        click("Assign");
        assertThat(text()).contains("“Time limit (minutes)”:");

        _setValue(field("Time limit (minutes)"), "45");
        click("Assign");
        assertThat(text()).contains("Say when the exam closes");
        int year = LocalDate.ofInstant(clock.instant(), course.zone()).getYear() + 1;
        _setValue(date("Closes"), LocalDate.of(year, 1, 1));
        click("Assign");
        click("Grant an extension");
        ComboBoxKt.selectByLabel(_get(ComboBox.class), student.name() + " S" + student.id());
        _setValue(field("Extra time (minutes)"), "15");
        click("Save");
        long exam = assignments.inCourse(student, course.id()).get(0).id();
        assertThat(timetable.terms(student.id(), exam).orElseThrow().timeLimit())
                .hasValue(Duration.ofMinutes(60));

        click("Release the results");
        assertThat(text()).contains("still open for some students, until 2 Jan " + year + ", 00:14");
        click("Release now");
        assertThat(only().released()).isTrue();
        // Later tests share this site, and must not find the exam still running.
        clock.advance(Duration.ofDays(370));
    }

    @Test
    void aListOf300IsPreviewedImportedSearchedAndGrouped() {
        String rows = IntStream.rangeClosed(1, 300)
                .mapToObj(n -> "%05d\tLê Mẫu %03d\n".formatted(n, n))
                .collect(Collectors.joining());
        open(base + "/students/import");
        _get(NativeDetails.class).setOpen(true);
        _setValue(_get(TextArea.class), "MSSV\tHọ tên\n" + rows + "00300\tLê Mẫu 300");
        click("Read the rows");
        assertThat(text()).contains("300 students read: 300 new", "Row 302 is left out");
        assertThat(students.all(lecturer, course.id())).isEmpty();

        click("Import");
        assertThat(text()).contains("1–50 of 300").doesNotContain("00051");
        _setValue(field("Search"), "le mau 0029");
        click("Tick all or none");
        click("Put in a group");
        _setValue(field("Group"), "Evening");
        click("Save");
        assertThat(students.all(lecturer, course.id()))
                .filteredOn(student -> student.group().equals("Evening"))
                .hasSize(11);
    }

    @Test
    void aPageLeftOpenGivesNothingToSomeoneWhoHasBeenRemoved() {
        Person colleague = classes.lecturer();
        staff.addLecturer(lecturer, course.id(), colleague.id());
        signIn(colleague);
        open(base + "/settings");
        staff.remove(lecturer, course.id(), colleague.id());

        _setValue(field("Course title"), "Taken over");
        click("Save");
        assertThat(text()).contains("a course that you are not in");
        assertThat(courses.get(lecturer, course.id())).isEqualTo(course);
    }

    private Assignment only() {
        List<Assignment> all = assignments.inCourse(lecturer, course.id());
        assertThat(all).hasSize(1);
        return all.get(0);
    }

    private static DatePicker date(String label) {
        return _get(DatePicker.class, spec -> spec.withLabel(label));
    }
}
