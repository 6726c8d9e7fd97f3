package org.fincase.demo;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.fincase.account.People;
import org.fincase.account.Person;
import org.fincase.account.Role;
import org.fincase.account.Visitor;
import org.fincase.attempt.Answering;
import org.fincase.classroom.Course;
import org.fincase.classroom.Courses;
import org.fincase.classroom.Entrant;
import org.fincase.classroom.Joining;
import org.fincase.classroom.Students;
import org.fincase.storage.Database;
import org.fincase.text.Lang;
import org.fincase.text.Message;
import org.springframework.stereotype.Component;

/** Makes the demo's people and course. Nobody has a password, so the demo's own page is the only way in. */
@DemoOnly
@Component
class SimulatedClass {
    private static final int STUDENTS = 32;

    private final Database database;
    private final People people;
    private final Courses courses;
    private final Joining joining;
    private final Students students;
    private final Answering answering;
    private final DemoClock clock;

    SimulatedClass(
            Database database,
            People people,
            Courses courses,
            Joining joining,
            Students students,
            Answering answering,
            DemoClock clock) {
        this.database = database;
        this.people = people;
        this.courses = courses;
        this.joining = joining;
        this.students = students;
        this.answering = answering;
        this.clock = clock;
    }

    record Cast(Person lecturer, Course course, List<SimulatedStudent> students) {}

    Cast enrol(Lang lang, SplittableRandom chance) {
        Person lecturer = person(Message.of("demo.lecturer").in(lang), "lecturer", Role.ADMIN);
        Course course = courses.create(lecturer, Message.of("demo.course").in(lang), "", Course.USUAL_ZONE);
        List<SimulatedStudent> cast = new ArrayList<>();
        for (int number = 1; number <= STUDENTS; number++) {
            String digits = String.format(Locale.ROOT, "%02d", number);
            Person person = person(Message.of("demo.student", digits).in(lang), "student" + digits, Role.STUDENT);
            joining.join(
                    new Visitor("demo " + digits, "demo"),
                    course.joinCode(),
                    new Entrant.SignedIn(person),
                    person.name(),
                    "DEMO0" + digits);
            students.setGroup(lecturer, course.id(), List.of(person.id()), number % 2 == 0 ? "B" : "A");
            double ability = number == 1 ? 0.72 : chance.nextDouble(0.3, 0.95);
            cast.add(new SimulatedStudent(person, ability, lang, answering, clock, chance.split()));
        }
        return new Cast(lecturer, course, cast);
    }

    private Person person(String name, String login, Role role) {
        long id = people.add(name, role).id();
        database.run(() -> database.sql()
                .sql("update person set login = ? where id = ?")
                .params(login, id)
                .update());
        return people.get(id);
    }
}
