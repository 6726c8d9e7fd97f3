package org.fincase.classroom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fincase.testing.Refusals.assertRefused;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.fincase.account.Administration;
import org.fincase.account.DataExport;
import org.fincase.account.Person;
import org.fincase.account.Role;
import org.fincase.account.SignIn;
import org.fincase.account.SignIns;
import org.fincase.attempt.Answering;
import org.fincase.attempt.Sittings;
import org.fincase.storage.Database;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

/** Whoever holds a code may be the lecturer, so each test asks what the holder ends up with. */
class ClaimsTest extends ClassroomTest {
    @Autowired
    SignIns signIns;

    @Autowired
    Database database;

    @Autowired
    Administration administration;

    @Test
    void listingSomeoneElsesNumberAndEmailGivesANewAccount() {
        Course theirs = classes.course(classes.lecturer());
        Person victim = classes.student(theirs);
        students.add(
                lecturer, course.id(), new Listing(victim.name(), "S" + victim.id(), victim.login() + "@x.test", ""));

        Person holder = redeem(claims.sheet(lecturer, course.id()).get(0).code());
        assertThat(holder.id()).isNotEqualTo(victim.id());
        assertThat(courses.attendedBy(holder)).containsExactly(course);
    }

    @Test
    void aStudentCanClaimAPlaceWithTheAccountTheyHave() {
        Course first = classes.course(classes.lecturer());
        Person student = classes.student(first);
        students.add(lecturer, course.id(), new Listing("Student A", "001", "", ""));
        String code = claims.sheet(lecturer, course.id()).get(0).code();

        claims.redeem(classes.visitor(), code, new Entrant.SignedIn(student));
        assertThat(courses.attendedBy(student)).containsExactly(first, course);
        assertRefused("course.code.unknown", () -> redeem(code));
    }

    @Test
    void aResetOpensAnAccountThatIsOnlyInTheLecturersCourses() {
        Person student = classes.enrol(classes.course(lecturer), classes.student(course));
        SignIn earlier = signIns.start(student);
        String code = claims.reset(lecturer, course.id(), student.id()).code();
        assertThat(signIns.holder(earlier)).isPresent();
        assertThat(claims.sheet(lecturer, course.id())).isEmpty();

        assertThat(redeem(code).id()).isEqualTo(student.id());
        assertThat(signIns.holder(earlier)).isEmpty();
    }

    @Test
    void aStudentWhoJoinsAnotherCourseAfterTheResetKeepsTheirAccount() {
        Person student = classes.student(course);
        Claims.Claim claim = claims.reset(lecturer, course.id(), student.id());
        assertThat(claim.opensAccount()).isTrue();
        Course theirs = classes.course(classes.lecturer());
        classes.enrol(theirs, student);
        SignIn signIn = signIns.start(student);

        assertThat(courses.attendedBy(redeem(claim.code()))).containsExactly(course);
        assertThat(signIns.holder(signIn)).hasValue(student);
        assertThat(courses.attendedBy(student)).containsExactly(theirs);
    }

    @Test
    void aPlaceThatMovesTakesItsOwnWorkAndNoOther(
            @Autowired Sittings sittings, @Autowired Answering answering, @Autowired DataExport export) {
        Course theirs = classes.course(classes.lecturer());
        Person student = classes.enrol(theirs, classes.student(course));
        Map.of(course, "111111", theirs, "222222").forEach((where, typed) -> {
            long id = classes.assignment(where, Rules.HOMEWORK, Schedule.ALWAYS, EXERCISE)
                    .id();
            sittings.enter(student, id, "laptop", "");
            answering.answer(student, sittings.open(student, id, 0, "laptop"), "price", List.of(typed));
        });

        Person holder = redeem(claims.reset(lecturer, course.id(), student.id()).code());
        assertThat(export.of(holder, holder.id()))
                .asString(StandardCharsets.UTF_8)
                .contains("111111")
                .doesNotContain("222222");
        assertThat(export.of(student, student.id()))
                .asString(StandardCharsets.UTF_8)
                .contains("222222")
                .doesNotContain("111111");

        administration.erase(classes.administrator(), holder.id());
        assertThat(students.all(lecturer, course.id())).isEmpty();
    }

    @Test
    void aResetNeverOpensTheAccountOfALecturerOrAnAssistant() {
        Person assistant = classes.assistant(classes.course(classes.lecturer()));
        for (Person person : List.of(classes.lecturer(), classes.administrator(), assistant)) {
            classes.enrol(course, person);
            Person holder =
                    redeem(claims.reset(lecturer, course.id(), person.id()).code());
            assertThat(holder.id()).isNotEqualTo(person.id());
            assertThat(holder.role()).isEqualTo(Role.STUDENT);
        }
    }

    @Test
    void aResetLapsesWithTimeWithItsIssuerAndWithTheAccount() {
        Person student = classes.student(course);
        String old = claims.reset(lecturer, course.id(), student.id()).code();
        clock.advance(Claims.RESET_LIFE);
        assertRefused("course.code.unknown", () -> redeem(old));

        Person colleague = classes.lecturer();
        staff.addLecturer(lecturer, course.id(), colleague.id());
        String theirs = claims.reset(colleague, course.id(), student.id()).code();
        staff.remove(lecturer, course.id(), colleague.id());
        assertRefused("course.code.unknown", () -> redeem(theirs));

        String fresh = claims.reset(lecturer, course.id(), student.id()).code();
        administration.setDisabled(classes.administrator(), student.id(), true);
        assertRefused("course.code.unknown", () -> redeem(fresh));
    }

    @Test
    void aTakenLoginDoesNotSpendTheCode() {
        students.add(lecturer, course.id(), new Listing("Student A", "001", "", ""));
        String code = claims.sheet(lecturer, course.id()).get(0).code();
        Entrant first = newcomer();
        joining.join(classes.visitor(), course.joinCode(), first, "Student B", "");

        assertRefused("account.login.taken", () -> claims.redeem(classes.visitor(), code, first));
        assertThat(redeem(code).name()).isEqualTo("Student A");
    }

    /** Otherwise that table's rows would block the move, or be left behind by it. */
    @Test
    void everyTableThatRefersToAPlaceFollowsIt() {
        List<String> rules = database.sql().sql("""
                        select r.update_rule || ' ' || r.delete_rule from information_schema.referential_constraints r
                        join information_schema.table_constraints t on t.constraint_name = r.unique_constraint_name
                        where lower(t.table_name) = 'enrolment'""").query(String.class).list();
        assertThat(rules).isNotEmpty().containsOnly("CASCADE CASCADE");
    }

    private Person redeem(String code) {
        return claims.redeem(classes.visitor(), code, newcomer());
    }
}
