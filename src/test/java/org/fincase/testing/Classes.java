package org.fincase.testing;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.fincase.account.Credentials;
import org.fincase.account.Passwords;
import org.fincase.account.People;
import org.fincase.account.Person;
import org.fincase.account.Role;
import org.fincase.account.Visitor;
import org.fincase.classroom.Assigning;
import org.fincase.classroom.Assignment;
import org.fincase.classroom.AssignmentPlan;
import org.fincase.classroom.Course;
import org.fincase.classroom.Courses;
import org.fincase.classroom.Entrant;
import org.fincase.classroom.Joining;
import org.fincase.classroom.Rules;
import org.fincase.classroom.Schedule;
import org.fincase.classroom.Staff;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Component;

/** Makes people, courses and assignments through the real services. Everyone's password is {@link #PASSWORD}. */
@Component
public class Classes {
    public static final String PASSWORD = "three plain words";

    private final AtomicInteger count = new AtomicInteger();

    @Autowired
    private People people;

    @Autowired
    private Passwords passwords;

    @Autowired
    private Courses courses;

    @Autowired
    private Staff staff;

    @Autowired
    private Joining joining;

    @Autowired
    private Assigning assigning;

    private final Map<Long, Person> founders = new HashMap<>();

    public Person administrator() {
        return person("Administrator", Role.ADMIN);
    }

    public Person lecturer() {
        return person("Lecturer", Role.LECTURER);
    }

    /** A student who is in no course. */
    public Person student() {
        return person("Student", Role.STUDENT);
    }

    public Person student(Course course) {
        return enrol(course, student());
    }

    public List<Person> students(Course course, int howMany) {
        return Stream.generate(() -> student(course)).limit(howMany).toList();
    }

    /** Their student number is "S" and their person id. */
    public Person enrol(Course course, Person student) {
        return joining.join(
                visitor(), course.joinCode(), new Entrant.SignedIn(student), student.name(), "S" + student.id());
    }

    /** An assistant with a student's account. */
    public Person assistant(Course course) {
        String code = staff.inviteAssistant(lecturerOf(course), course.id());
        return staff.accept(visitor(), code, new Entrant.SignedIn(person("Assistant", Role.STUDENT)), "");
    }

    public Course course(Person lecturer) {
        Course course = courses.create(lecturer, "Course " + count.incrementAndGet(), "", Course.USUAL_ZONE);
        founders.put(course.id(), lecturer);
        return course;
    }

    public Person lecturerOf(Course course) {
        return founders.get(course.id());
    }

    /** Published, with a weight of 1. */
    public Assignment assignment(Course course, Rules rules, Schedule schedule, String... exerciseIds) {
        String title = "Assignment " + count.incrementAndGet();
        return assigning.create(
                lecturerOf(course),
                course.id(),
                new AssignmentPlan(title, 1, List.of(exerciseIds), rules, schedule, true));
    }

    /** A browser and an address that have never guessed at anything. */
    public Visitor visitor() {
        int n = count.incrementAndGet();
        return new Visitor("browser " + n, "address " + n);
    }

    /** A login that nobody has yet. */
    public Credentials credentials() {
        return passwords.choose("person" + count.incrementAndGet(), PASSWORD);
    }

    private Person person(String label, Role role) {
        return people.add(String.format(Locale.ROOT, "%s %04d", label, count.incrementAndGet()), role, credentials());
    }
}
