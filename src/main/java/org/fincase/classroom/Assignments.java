package org.fincase.classroom;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.fincase.account.Person;
import org.springframework.stereotype.Service;

/** Assignments as their courses' members may read them. {@link Assigning} changes them. */
@Service
public class Assignments {
    private final AssignmentRows rows;

    private final Access access;
    private final Timetable timetable;

    Assignments(AssignmentRows rows, Access access, Timetable timetable) {
        this.rows = rows;

        this.access = access;
        this.timetable = timetable;
    }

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

    /** When it closes for its last student. Empty if it never closes. */
    public Optional<Instant> lastClosing(Person who, long id) {
        return timetable.lastClosing(get(who, id));
    }
}
