package org.fincase.classroom;

import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.fincase.account.NameOrder;
import org.fincase.account.People;
import org.fincase.account.Person;
import org.fincase.account.Secrets;
import org.fincase.account.Throttle;
import org.fincase.account.Visitor;
import org.fincase.storage.Database;
import org.fincase.storage.Times;
import org.fincase.text.Refusal;
import org.springframework.stereotype.Service;

/**
 * A course's lecturers and assistants. Lecturers' accounts come from the administrator, so a colleague is picked by
 * name. Anyone can choose a student's name and login, so an assistant is handed a one-time code instead.
 */
@Service
public class Staff {
    public static final Duration INVITATION_LIFE = Duration.ofDays(7);
    private static final int INVITATION_LENGTH = 12;

    private final Database database;
    private final Courses courses;
    private final Places places;
    private final Joining joining;
    private final Access access;
    private final CourseLog log;
    private final Throttle throttle;
    private final Clock clock;

    Staff(
            Database database,
            Courses courses,
            Places places,
            Joining joining,
            Access access,
            CourseLog log,
            Throttle throttle,
            Clock clock) {
        this.database = database;
        this.courses = courses;
        this.places = places;
        this.joining = joining;
        this.access = access;
        this.log = log;
        this.throttle = throttle;
        this.clock = clock;
    }

    public record Member(Person person, Standing standing) {}

    public static boolean looksLikeInvitation(String code) {
        return Secrets.plainCode(code).length() == INVITATION_LENGTH;
    }

    /** Lecturers first. */
    public List<Member> of(Person who, long courseId) {
        access.requireStaff(who, courseId);
        return database.sql()
                .sql("""
                        select p.id, p.name, p.login, p.role, s.standing
                        from course_staff s join person p on p.id = s.person_id
                        where s.course_id = ? order by s.standing desc, p.id""")
                .param(courseId)
                .query((row, _n) -> new Member(People.read(row), Standing.valueOf(row.getString("standing"))))
                .list();
    }

    /** The site's lecturers who could be added. */
    public List<Person> colleagues(Person who, long courseId) {
        access.requireLecturer(who, courseId);
        List<Person> colleagues = database.sql()
                .sql("""
                        select id, name, login, role from person
                        where role <> 'STUDENT' and login is not null and not disabled
                            and id not in (select person_id from course_staff where course_id = :course)
                            and id not in (select person_id from enrolment where course_id = :course)""")
                .param("course", courseId)
                .query((row, _n) -> People.read(row))
                .list();
        return NameOrder.sorted(colleagues, Person::name);
    }

    public void addLecturer(Person who, long courseId, long personId) {
        access.asLecturer(who, courseId, () -> {
            Person colleague = colleagues(who, courseId).stream()
                    .filter(person -> person.id() == personId)
                    .findFirst()
                    .orElseThrow(() -> Refusal.of("course.refused.notColleague"));
            insert(courseId, colleague, Standing.LECTURER);
            log.record(who, courseId, "course.logged.lecturerAdded", colleague.name(), "");
        });
    }

    /** Returns the code. */
    public String inviteAssistant(Person who, long courseId) {
        String code = Secrets.code(INVITATION_LENGTH);
        access.asLecturer(who, courseId, () -> {
            database.sql()
                    .sql(
                            "insert into assistant_invitation (code, course_id, issuer_id, expires_at) values (?, ?, ?, ?)")
                    .params(code, courseId, who.id(), Times.sql(clock.instant().plus(INVITATION_LIFE)))
                    .update();
            log.record(who, courseId, "course.logged.assistantInvited", "", "");
        });
        return code;
    }

    public Course invitedTo(Visitor visitor, String code) {
        return throttle.guess(visitor, () -> invitation(code))
                .map(courses::read)
                .orElseThrow(() -> Refusal.of("course.code.unknown"));
    }

    /** The name is for a newcomer's account. */
    public Person accept(Visitor visitor, String code, Entrant entrant, String name) {
        long courseId = invitedTo(visitor, code).id();
        return database.write(() -> {
            access.lock(courseId);
            int spent = database.sql()
                    .sql("delete from assistant_invitation where code = ?")
                    .param(Secrets.plainCode(code))
                    .update();
            if (spent == 0) {
                throw Refusal.of("course.code.unknown");
            }
            Person person = joining.accountOf(entrant, name);
            if (access.isStaff(person, courseId)) {
                throw Refusal.of("course.code.staff");
            }
            if (places.find(courseId, person.id()).isPresent()) {
                throw Refusal.of("course.code.studentAssisting");
            }
            insert(courseId, person, Standing.ASSISTANT);
            log.record(person, courseId, "course.logged.assistantJoined", "", "");
            return person;
        });
    }

    /** Nobody removes themselves, so a course always keeps a lecturer. */
    public void remove(Person who, long courseId, long personId) {
        access.asLecturer(who, courseId, () -> {
            if (who.id() == personId) {
                throw Refusal.of("course.refused.removeYourself");
            }
            of(who, courseId).stream()
                    .filter(member -> member.person().id() == personId)
                    .forEach(member -> log.record(
                            who,
                            courseId,
                            "course.logged.staffRemoved",
                            member.person().name(),
                            ""));
            database.sql()
                    .sql("delete from course_staff where course_id = ? and person_id = ?")
                    .params(courseId, personId)
                    .update();
        });
    }

    /** An invitation lapses with time, and when its issuer leaves the course or is disabled. */
    private Optional<Long> invitation(String code) {
        return database.sql()
                .sql("""
                        select i.course_id from assistant_invitation i
                        join course_staff s on s.course_id = i.course_id and s.person_id = i.issuer_id
                        join person p on p.id = i.issuer_id
                        where i.code = ? and i.expires_at > ? and not p.disabled and p.role <> 'STUDENT'""")
                .params(Secrets.plainCode(code), Times.sql(clock.instant()))
                .query(Long.class)
                .optional();
    }

    private void insert(long courseId, Person person, Standing standing) {
        database.sql()
                .sql("insert into course_staff (course_id, person_id, standing) values (?, ?, ?)")
                .params(courseId, person.id(), standing.name())
                .update();
    }
}
