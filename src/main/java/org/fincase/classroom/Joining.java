package org.fincase.classroom;

import java.util.List;
import org.fincase.account.People;
import org.fincase.account.Person;
import org.fincase.account.Role;
import org.fincase.account.Secrets;
import org.fincase.account.Throttle;
import org.fincase.account.Visitor;
import org.fincase.storage.Database;
import org.fincase.text.Refusal;
import org.springframework.stereotype.Service;

/** Entering a course with the code that the whole class shares. */
@Service
public class Joining {
    private final Database database;
    private final Courses courses;
    private final Places places;
    private final People people;
    private final Access access;
    private final CourseLog log;
    private final Throttle throttle;

    Joining(
            Database database,
            Courses courses,
            Places places,
            People people,
            Access access,
            CourseLog log,
            Throttle throttle) {
        this.database = database;
        this.courses = courses;
        this.places = places;
        this.people = people;
        this.access = access;
        this.log = log;
        this.throttle = throttle;
    }

    /** A class's code is shorter than the one-time codes that {@link Claims} takes. */
    public static boolean looksLikeJoinCode(String code) {
        return Secrets.plainCode(code).length() <= Courses.JOIN_CODE_LENGTH;
    }

    public Course courseWith(Visitor visitor, String code) {
        Course course = throttle.guess(
                        visitor,
                        () -> courses.where("join_code = ?", Secrets.plainCode(code)).stream()
                                .findFirst())
                .orElseThrow(() -> Refusal.of("course.code.unknown"));
        if (!course.joinOpen()) {
            throw Refusal.of("course.code.joinClosed");
        }
        return course;
    }

    /**
     * Someone whose number is on the class list takes that place, if it is still unclaimed; anyone else is added.
     * Joining again changes nothing.
     *
     * @param number may be empty
     */
    public Person join(Visitor visitor, String code, Entrant entrant, String name, String number) {
        long courseId = courseWith(visitor, code).id();
        Listing listing = new Listing(name, number, "", "").checked();
        return database.write(() -> {
            access.lock(courseId);
            if (entrant instanceof Entrant.SignedIn signedIn && isAlreadyIn(signedIn.person(), courseId)) {
                return signedIn.person();
            }
            List<Student> listed = places.resembling(courseId, listing);
            if (listed.stream().anyMatch(student -> student.hasClaimed() || student.dropped())) {
                throw Refusal.of("course.code.numberTaken", listing.number());
            }
            Person person = accountOf(entrant, listing.name());
            if (listed.isEmpty()) {
                places.requireRoom(courseId, 1);
                places.add(courseId, person.id(), listing);
            } else {
                places.handTo(courseId, listed.get(0), person.id());
            }
            log.recordAbout(person, courseId, person.id(), "course.logged.joined", person.login(), "");
            return person;
        });
    }

    Person accountOf(Entrant entrant, String name) {
        return entrant instanceof Entrant.Newcomer newcomer
                ? people.add(name, Role.STUDENT, newcomer.credentials())
                : ((Entrant.SignedIn) entrant).person();
    }

    private boolean isAlreadyIn(Person person, long courseId) {
        if (access.isStaff(person, courseId)) {
            throw Refusal.of("course.code.staff");
        }
        if (places.find(courseId, person.id()).filter(Student::dropped).isPresent()) {
            throw Refusal.of("course.code.dropped");
        }
        return access.standing(person, courseId).isPresent();
    }
}
