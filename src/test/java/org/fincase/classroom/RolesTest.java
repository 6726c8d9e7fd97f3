package org.fincase.classroom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fincase.testing.Refusals.assertRefused;

import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.fincase.account.Person;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Every service of a course, against everyone who should not have it. */
class RolesTest extends ClassroomTest {

    Person student;
    Person assistant;
    Assignment homework;

    @BeforeEach
    void fillCourse() {
        student = classes.student(course);
        assistant = classes.assistant(course);
        homework = classes.assignment(course, Rules.HOMEWORK, new Schedule(null, inHours(1), inHours(2)), EXERCISE);
        students.setGroup(lecturer, course.id(), List.of(student.id()), "A");
    }

    @Test
    void onlyTheCoursesLecturersChangeIt() {
        long id = course.id();
        Listing listing = new Listing("Student X", "X1", "", "");
        ClassList list = new ClassList("", List.of(listing), List.of());
        List<Consumer<Person>> changes = List.of(
                who -> courses.change(who, id, "Title", "", course.zone()),
                who -> courses.setJoinOpen(who, id, false),
                who -> courses.renewJoinCode(who, id),
                who -> courses.delete(who, id),
                who -> copy.firstDay(who, id),
                who -> copy.copy(who, id, "Copy", "", course.zone(), 0),
                who -> students.add(who, id, listing),
                who -> students.change(who, id, student.id(), listing),
                who -> students.setGroup(who, id, List.of(student.id()), "B"),
                who -> students.setDropped(who, id, student.id(), true, ""),
                who -> students.removeUnclaimed(who, id, List.of()),
                who -> classImport.preview(who, id, list),
                who -> classImport.apply(who, id, list),
                who -> claims.sheet(who, id),
                who -> claims.renewSheet(who, id),
                who -> claims.reset(who, id, student.id()),
                who -> staff.colleagues(who, id),
                who -> staff.addLecturer(who, id, who.id()),
                who -> staff.inviteAssistant(who, id),
                who -> staff.remove(who, id, lecturer.id()),
                who -> assigning.create(who, id, homework.plan()),
                who -> assigning.change(who, homework.id(), homework.plan()),
                who -> assigning.setReleased(who, homework.id(), true),
                who -> assigning.moveToVersion(who, homework.exercises().get(0).id(), "other"),
                who -> assigning.delete(who, homework.id()),
                who -> extensions.grantToStudent(who, homework.id(), student.id(), dueAt(inHours(5)), ""),
                who -> extensions.grantToGroup(who, homework.id(), "A", dueAt(inHours(5)), ""),
                who -> extensions.withdraw(who, homework.id(), 1));

        refuse(changes, List.of(assistant, student), "course.access.lecturerOnly");
        refuse(changes, outsiders(), "course.access.notYours");
    }

    @Test
    void onlyItsStaffReadAboutOtherPeople() {
        Person classmate = classes.student(course);
        List<Consumer<Person>> reads = List.of(
                who -> students.all(who, course.id()),
                who -> students.active(who, course.id()),
                who -> students.groups(who, course.id()),
                who -> students.get(who, course.id(), classmate.id()),
                who -> staff.of(who, course.id()),
                who -> log.entries(who, course.id()),
                who -> assigning.exercises(who, homework.id()),
                who -> extensions.of(who, homework.id()));

        reads.forEach(read -> read.accept(assistant));
        refuse(reads, List.of(student), "course.access.staffOnly");
        refuse(reads, outsiders(), "course.access.notYours");
    }

    @Test
    void onlyItsMembersSeeItsAssignments() {
        List<Consumer<Person>> reads = List.of(
                who -> courses.get(who, course.id()),
                who -> assignments.get(who, homework.id()),
                who -> assignments.inCourse(who, course.id()),
                who -> assignments.lastClosing(who, homework.id()));

        reads.forEach(read -> read.accept(student));
        refuse(reads, outsiders(), "course.access.notYours");
    }

    @Test
    void aLecturerCannotReachAnotherCoursesStudentThroughTheirOwn() {
        long stranger = classes.student(classes.course(classes.lecturer())).id();
        assertRefused("course.refused.noStudent", () -> claims.reset(lecturer, course.id(), stranger));
        assertRefused("course.refused.noStudent", () -> students.get(lecturer, course.id(), stranger));
        assertRefused(
                "course.refused.noStudent", () -> students.removeUnclaimed(lecturer, course.id(), List.of(stranger)));
        assertRefused("course.refused.notColleague", () -> staff.addLecturer(lecturer, course.id(), stranger));
    }

    @Test
    void aCoLecturerHasTheCourseUntilRemoved() {
        Person colleague = classes.lecturer();
        staff.addLecturer(lecturer, course.id(), colleague.id());
        String invitation = staff.inviteAssistant(colleague, course.id());
        assertThat(courses.taughtBy(colleague)).containsExactly(course);
        assertRefused("course.refused.removeYourself", () -> staff.remove(lecturer, course.id(), lecturer.id()));

        staff.remove(lecturer, course.id(), colleague.id());
        assertThat(courses.taughtBy(colleague)).isEmpty();
        assertRefused(
                "course.code.unknown", () -> staff.accept(classes.visitor(), invitation, newcomer(), "Assistant"));
    }

    @Test
    void anInvitationWorksOnceAndNotForTheCoursesStudents() {
        String code = staff.inviteAssistant(lecturer, course.id());
        assertRefused(
                "course.code.studentAssisting",
                () -> staff.accept(classes.visitor(), code, new Entrant.SignedIn(student), ""));

        Person invited = staff.accept(classes.visitor(), code, newcomer(), "Assistant");
        assertThat(access.standing(invited, course.id())).hasValue(Standing.ASSISTANT);
        assertRefused("course.code.unknown", () -> staff.accept(classes.visitor(), code, newcomer(), "Second"));
        assertRefused("course.access.lecturerOnly", () -> courses.create(invited, "Own", "", course.zone()));
    }

    @Test
    void anInvitationLapses() {
        String code = staff.inviteAssistant(lecturer, course.id());
        clock.advance(Staff.INVITATION_LIFE.minusSeconds(1));
        assertThat(staff.invitedTo(classes.visitor(), code)).isEqualTo(course);

        clock.advance(Duration.ofSeconds(1));
        assertRefused("course.code.unknown", () -> staff.invitedTo(classes.visitor(), code));
    }

    private List<Person> outsiders() {
        Course other = classes.course(classes.lecturer());
        Person dropped = classes.student(course);
        students.setDropped(lecturer, course.id(), dropped.id(), true, "");
        return List.of(
                classes.lecturerOf(other),
                classes.assistant(other),
                classes.student(other),
                classes.administrator(),
                dropped);
    }

    private static void refuse(List<Consumer<Person>> actions, List<Person> people, String key) {
        actions.forEach(action -> people.forEach(who -> assertRefused(key, () -> action.accept(who))));
    }
}
