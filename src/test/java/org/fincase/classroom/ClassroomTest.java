package org.fincase.classroom;

import java.time.Instant;
import org.fincase.account.Person;
import org.fincase.testing.AppTest;
import org.fincase.testing.Classes;
import org.junit.jupiter.api.BeforeEach;
import org.springframework.beans.factory.annotation.Autowired;

/** A new course and its lecturer for each test, and the services that act on it. */
abstract class ClassroomTest extends AppTest {
    static final String EXERCISE = "bank-ddm";
    static final String OTHER_EXERCISE = "tms-htv-merger";

    @Autowired
    Classes classes;

    @Autowired
    Courses courses;

    @Autowired
    Students students;

    @Autowired
    Staff staff;

    @Autowired
    Claims claims;

    @Autowired
    Joining joining;

    @Autowired
    ClassImport classImport;

    @Autowired
    Assignments assignments;

    @Autowired
    Assigning assigning;

    @Autowired
    Extensions extensions;

    @Autowired
    CourseCopy copy;

    @Autowired
    CourseLog log;

    @Autowired
    Access access;

    @Autowired
    Timetable timetable;

    Person lecturer;
    Course course;

    @BeforeEach
    final void makeCourse() {
        lecturer = classes.lecturer();
        course = classes.course(lecturer);
    }

    final Instant inHours(double hours) {
        return clock.instant().plusSeconds(Math.round(hours * 3600));
    }

    final Terms terms(Person student, Assignment assignment) {
        return timetable.terms(student.id(), assignment.id()).orElseThrow();
    }

    final Entrant newcomer() {
        return new Entrant.Newcomer(classes.credentials());
    }

    static Allowance dueAt(Instant due) {
        return new Allowance(new Schedule(null, due, null), 0);
    }
}
