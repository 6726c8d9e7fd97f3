package org.fincase.classroom;

import java.time.Clock;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
 * One-time codes for one student's place: to claim it at first, or to get back into it.
 *
 * <p>A lecturer sees these codes and could use one, so a code must open nothing that its issuer cannot see already.
 * It opens the student's whole account only if, when it is used, that account reaches no further than the issuer's
 * own courses. Otherwise the place moves, with its work, to another account, and the old one is left as it was.
 */
@Service
public class Claims {
    public static final Duration RESET_LIFE = Duration.ofDays(7);

    private final Database database;
    private final Courses courses;
    private final Places places;
    private final Joining joining;
    private final People people;
    private final Access access;
    private final CourseLog log;
    private final Throttle throttle;
    private final Clock clock;

    Claims(
            Database database,
            Courses courses,
            Places places,
            Joining joining,
            People people,
            Access access,
            CourseLog log,
            Throttle throttle,
            Clock clock) {
        this.database = database;
        this.courses = courses;
        this.places = places;
        this.joining = joining;
        this.people = people;
        this.access = access;
        this.log = log;
        this.throttle = throttle;
        this.clock = clock;
    }

    /** A code and what it opens: the student's whole account, or only their place in this course. */
    public record Claim(String code, Course course, Student student, boolean opensAccount) {}

    /** The codes of all who have not yet claimed their places. They stay the same until they are renewed. */
    public List<Claim> sheet(Person who, long courseId) {
        access.requireLecturer(who, courseId);
        Course course = courses.read(courseId);
        Map<Long, String> codes = new HashMap<>();
        database.sql()
                .sql("select person_id, claim_code from enrolment where course_id = ? and claim_code is not null")
                .param(courseId)
                .query(row -> {
                    codes.put(row.getLong(1), row.getString(2));
                });
        return places.all(courseId).stream()
                .filter(student -> !student.hasClaimed() && !student.dropped())
                .flatMap(student -> Optional.ofNullable(codes.get(student.id())).stream()
                        .map(code -> new Claim(code, course, student, true)))
                .toList();
    }

    /** For a sheet that has been lost. */
    public void renewSheet(Person who, long courseId) {
        access.asLecturer(who, courseId, () -> {
            places.all(courseId).stream()
                    .filter(student -> !student.hasClaimed())
                    .forEach(student -> places.set(courseId, student.id(), "claim_code", newCode()));
            log.record(who, courseId, "course.logged.sheetRenewed", "", "");
        });
    }

    /** A new code for one student. Their present password works until it is used, and a reset is shown only now. */
    public Claim reset(Person who, long courseId, long personId) {
        String code = newCode();
        access.asLecturer(who, courseId, () -> {
            Student student = places.get(courseId, personId);
            if (student.dropped()) {
                throw Refusal.of("course.refused.dropped", student.name());
            }
            places.set(courseId, personId, "claim_code", code);
            if (student.hasClaimed()) {
                places.set(courseId, personId, "reset_by", who.id());
                places.set(
                        courseId,
                        personId,
                        "reset_until",
                        Times.sql(clock.instant().plus(RESET_LIFE)));
            }
            log.recordAbout(who, courseId, personId, "course.logged.reset", "", "");
        });
        return find(code).orElseThrow(() -> Refusal.of("account.disabled"));
    }

    public Claim open(Visitor visitor, String code) {
        return throttle.guess(visitor, () -> find(code)).orElseThrow(Claims::unknown);
    }

    /** Returns the account that now has the place. */
    public Person redeem(Visitor visitor, String code, Entrant entrant) {
        long courseId = open(visitor, code).course().id();
        return database.write(() -> {
            access.lock(courseId);
            Claim claim = find(code).orElseThrow(Claims::unknown);
            Student student = claim.student();
            Person person = claim.opensAccount() && entrant instanceof Entrant.Newcomer newcomer
                    ? people.handOver(student.id(), newcomer.credentials())
                    : joining.accountOf(entrant, student.name());
            if (person.id() != student.id()) {
                requireOutsider(person, courseId);
            }
            places.handTo(courseId, student, person.id());
            log.recordAbout(person, courseId, person.id(), "course.logged.claimed", person.login(), "");
            return person;
        });
    }

    private void requireOutsider(Person person, long courseId) {
        if (access.isStaff(person, courseId)) {
            throw Refusal.of("course.code.staff");
        }
        if (places.find(courseId, person.id()).isPresent()) {
            throw Refusal.of("course.code.secondPlace");
        }
    }

    /** A reset lapses with time, and when its issuer stops being a lecturer of the course. */
    private Optional<Claim> find(String typed) {
        String code = Secrets.plainCode(typed);
        record Found(long courseId, long personId, boolean opensAccount) {}
        return database.sql()
                .sql("""
                        select e.course_id, e.person_id,
                            p.role = 'STUDENT'
                            and not exists (select 1 from course_staff where person_id = p.id)
                            and not exists (
                                select 1 from enrolment other
                                where other.person_id = p.id and other.course_id <> e.course_id and not exists (
                                    select 1 from course_staff s where s.course_id = other.course_id
                                        and s.person_id = e.reset_by and s.standing = 'LECTURER'))
                        from enrolment e join person p on p.id = e.person_id
                        where e.claim_code = ? and not e.dropped and not p.disabled
                            and (p.login is null or e.reset_until > ? and exists (
                                select 1 from course_staff s join person issuer on issuer.id = s.person_id
                                where s.course_id = e.course_id and s.person_id = e.reset_by
                                    and not issuer.disabled and issuer.role <> 'STUDENT'))""")
                .params(code, Times.sql(clock.instant()))
                .query((row, _n) -> new Found(row.getLong(1), row.getLong(2), row.getBoolean(3)))
                .optional()
                .map(found -> new Claim(
                        code,
                        courses.read(found.courseId()),
                        places.get(found.courseId(), found.personId()),
                        found.opensAccount()));
    }

    private static String newCode() {
        return Secrets.code(Places.CLAIM_CODE_LENGTH);
    }

    private static Refusal unknown() {
        return Refusal.of("course.code.unknown");
    }
}
