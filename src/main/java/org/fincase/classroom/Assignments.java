package org.fincase.classroom;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fincase.account.Person;
import org.springframework.stereotype.Service;

/** Assignments as their courses' members may read them. {@link Assigning} changes them. */
@Service
public class Assignments {
    private final AssignmentRows rows;
    private final Courses courses;
    private final Access access;
    private final Timetable timetable;

    Assignments(AssignmentRows rows, Courses courses, Access access, Timetable timetable) {
        this.rows = rows;
        this.courses = courses;
        this.access = access;
        this.timetable = timetable;
    }

    /** An assignment that a student has been set. */
    public record SetWork(Course course, Assignment assignment, Terms terms) {}

    /** For the course's staff; for its students, once it is published. */
    public Assignment get(Person who, long id) {
        Assignment assignment = rows.get(id);
        if (access.requireMember(who, assignment.courseId()) == Standing.STUDENT && !assignment.published()) {
            throw Access.notYours();
        }
        return assignment;
    }

    /** For an address that names both the course and the assignment. */
    public Assignment get(Person who, long courseId, long id) {
        Assignment assignment = get(who, id);
        if (assignment.courseId() != courseId) {
            throw Access.notYours();
        }
        return assignment;
    }

    /** By deadline. A student gets only those that are published. */
    public List<Assignment> inCourse(Person who, long courseId) {
        boolean staff = access.requireMember(who, courseId) != Standing.STUDENT;
        return rows.inCourse(courseId).stream()
                .filter(assignment -> staff || assignment.published())
                .toList();
    }

    /** All that this student has been set, open or not, course by course and then by deadline. */
    public List<SetWork> setFor(Person student) {
        List<SetWork> work = new ArrayList<>();
        for (Course course : courses.attendedBy(student)) {
            for (Assignment assignment : rows.inCourse(course.id())) {
                timetable
                        .terms(student.id(), assignment.id())
                        .ifPresent(terms -> work.add(new SetWork(course, assignment, terms)));
            }
        }
        return work;
    }

    /** When it closes for its last student. Empty if it never closes. */
    public Optional<Instant> lastClosing(Person who, long id) {
        return timetable.lastClosing(get(who, id));
    }
}
