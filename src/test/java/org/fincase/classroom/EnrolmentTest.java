package org.fincase.classroom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.fincase.testing.Refusals.assertRefused;

import java.util.List;
import java.util.Locale;
import org.fincase.account.Person;
import org.fincase.account.Secrets;
import org.fincase.account.Visitor;
import org.fincase.classroom.ClassImport.Line;
import org.fincase.classroom.ClassImport.Outcome;
import org.junit.jupiter.api.Test;

class EnrolmentTest extends ClassroomTest {
    @Test
    void importingAgainChangesNothing() {
        ClassList list = ClassListTest.read("MSSV,Họ tên,Email\n001,Student B,b@x.test\n,Student A,a@x.test");
        classImport.apply(lecturer, course.id(), list);
        var before = List.of(
                students.all(lecturer, course.id()),
                claims.sheet(lecturer, course.id()),
                log.entries(lecturer, course.id()));
        assertThat(students.all(lecturer, course.id()))
                .extracting(Student::name)
                .containsExactly("Student A", "Student B");

        assertThat(classImport.preview(lecturer, course.id(), list))
                .extracting(Line::outcome)
                .containsOnly(Outcome.SAME);
        classImport.apply(lecturer, course.id(), list);
        assertThat(List.of(
                        students.all(lecturer, course.id()),
                        claims.sheet(lecturer, course.id()),
                        log.entries(lecturer, course.id())))
                .isEqualTo(before);
    }

    @Test
    void aLaterListCorrectsAndAddsButNeverRestoresOrMerges() {
        importing("MSSV,Họ tên,Email\n001,Student A,a@x.test\n002,Student B,\n003,Student C,c@x.test");
        students.setDropped(lecturer, course.id(), listed("002").id(), true, "");
        ClassList later = ClassListTest.read(
                "MSSV,Họ tên,Email\n001,Student Aa,\n002,Student B,\n004,Student D,c@x.test\n005,Student C,");

        assertThat(classImport.preview(lecturer, course.id(), later))
                .extracting(Line::outcome)
                .containsExactly(Outcome.CHANGED, Outcome.DROPPED, Outcome.CLASH, Outcome.NEW);
        classImport.apply(lecturer, course.id(), later);
        assertThat(students.active(lecturer, course.id()))
                .extracting(Student::number, Student::name, Student::email)
                .containsExactly(
                        tuple("001", "Student Aa", "a@x.test"),
                        tuple("003", "Student C", "c@x.test"),
                        tuple("005", "Student C", ""));
    }

    @Test
    void joiningTakesTheListedPlaceWithWhatWasGrantedToIt() {
        importing("MSSV,Họ tên\nB001,Student A");
        String slip = claims.sheet(lecturer, course.id()).get(0).code();
        Assignment homework =
                classes.assignment(course, Rules.HOMEWORK, new Schedule(null, inHours(1), inHours(1)), EXERCISE);
        extensions.grantToStudent(lecturer, homework.id(), listed("B001").id(), dueAt(inHours(9)), "");

        String typed = " " + Secrets.shownCode(course.joinCode()).toLowerCase(Locale.ROOT);
        Person student = joining.join(classes.visitor(), typed, newcomer(), "Nickname", "b001");

        assertThat(students.all(lecturer, course.id()))
                .extracting(Student::id, Student::name)
                .containsExactly(tuple(student.id(), "Student A"));
        assertThat(terms(student, homework).schedule().due()).isEqualTo(inHours(9));
        assertRefused("course.code.unknown", () -> claims.open(classes.visitor(), slip));
        assertRefused(
                "course.code.numberTaken", () -> joining.join(classes.visitor(), typed, newcomer(), "Other", "B001"));
    }

    @Test
    void aClosedOrReplacedCodeLetsNobodyIn() {
        courses.setJoinOpen(lecturer, course.id(), false);
        assertRefused("course.code.joinClosed", () -> classes.student(course));
        courses.setJoinOpen(lecturer, course.id(), true);
        courses.renewJoinCode(lecturer, course.id());
        assertRefused("course.code.unknown", () -> classes.student(course));
        assertThat(students.all(lecturer, course.id())).isEmpty();
    }

    @Test
    void aDroppedStudentCannotRejoinButCanBeRestored() {
        Person student = classes.student(course);
        Assignment practice = classes.assignment(course, Rules.PRACTICE, Schedule.ALWAYS, EXERCISE);
        students.setDropped(lecturer, course.id(), student.id(), true, "Changed class");
        assertThat(timetable.terms(student.id(), practice.id())).isEmpty();
        assertRefused("course.code.dropped", () -> classes.enrol(course, student));
        assertThat(log.entries(lecturer, course.id()).get(0))
                .extracting(CourseLog.Entry::actor, CourseLog.Entry::student, CourseLog.Entry::why, CourseLog.Entry::at)
                .containsExactly(lecturer.name(), student.name(), "Changed class", clock.instant());

        students.setDropped(lecturer, course.id(), student.id(), false, "");
        assertThat(timetable.terms(student.id(), practice.id())).isPresent();
    }

    @Test
    void onlyUnclaimedPlacesAndEmptyCoursesCanBeDeleted() {
        Person student = classes.student(course);
        importing("MSSV,Họ tên\n001,Student A");
        students.removeUnclaimed(lecturer, course.id(), List.of(listed("001").id()));
        assertRefused(
                "course.refused.claimed", () -> students.removeUnclaimed(lecturer, course.id(), List.of(student.id())));
        assertRefused("course.refused.hasStudents", () -> courses.delete(lecturer, course.id()));
        assertThat(students.all(lecturer, course.id())).extracting(Student::id).containsExactly(student.id());

        Course empty = classes.course(lecturer);
        classes.assignment(empty, Rules.PRACTICE, Schedule.ALWAYS, EXERCISE);
        courses.delete(lecturer, empty.id());
        assertThat(courses.taughtBy(lecturer)).containsExactly(course);
    }

    @Test
    void guessingCodesStopsOneBrowserButNotItsNeighbours() {
        Visitor guesser = new Visitor("guesser", "campus");
        for (int guess = 0; guess < 5; guess++) {
            assertRefused("course.code.unknown", () -> joining.courseWith(guesser, "AAAAAAAA"));
            assertRefused("course.code.unknown", () -> claims.open(guesser, "AAAAAAAAAA"));
        }
        assertRefused("account.throttled", () -> joining.courseWith(guesser, course.joinCode()));
        assertThat(joining.courseWith(new Visitor("neighbour", "campus"), course.joinCode()))
                .isEqualTo(course);
    }

    private void importing(String list) {
        classImport.apply(lecturer, course.id(), ClassListTest.read(list));
    }

    private Student listed(String number) {
        return students.all(lecturer, course.id()).stream()
                .filter(student -> student.number().equals(number))
                .findFirst()
                .orElseThrow();
    }
}
