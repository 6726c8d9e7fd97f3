package org.fincase.classroom;

import java.util.Optional;
import org.fincase.account.Person;
import org.fincase.storage.Database;
import org.fincase.text.Refusal;
import org.springframework.stereotype.Service;

/**
 * Who may do what in a course. A course that does not exist is refused in the same words as someone else's, and an
 * administrator has no more right to a course than any other lecturer.
 */
@Service
public class Access {
    private final Database database;

    Access(Database database) {
        this.database = database;
    }

    /** Empty for an outsider or a dropped student. A lecturer whose account lost that role counts as an assistant. */
    public Optional<Standing> standing(Person who, long courseId) {
        return database
                .sql()
                .sql("""
                        select standing from course_staff where course_id = :course and person_id = :person
                        union all
                        select 'STUDENT' from enrolment where course_id = :course and person_id = :person and not dropped
                        """)
                .param("course", courseId)
                .param("person", who.id())
                .query((row, _n) -> Standing.valueOf(row.getString(1)))
                .list()
                .stream()
                .findFirst()
                .map(standing -> standing == Standing.LECTURER && !who.isLecturer() ? Standing.ASSISTANT : standing);
    }

    public boolean isStaff(Person who, long courseId) {
        return standing(who, courseId).orElse(Standing.STUDENT) != Standing.STUDENT;
    }

    public boolean isLecturer(Person who, long courseId) {
        return standing(who, courseId).equals(Optional.of(Standing.LECTURER));
    }

    public Standing requireMember(Person who, long courseId) {
        return standing(who, courseId).orElseThrow(Access::notYours);
    }

    public void requireStaff(Person who, long courseId) {
        if (requireMember(who, courseId) == Standing.STUDENT) {
            throw Refusal.of("course.access.staffOnly");
        }
    }

    public void requireLecturer(Person who, long courseId) {
        if (requireMember(who, courseId) != Standing.LECTURER) {
            throw Refusal.of("course.access.lecturerOnly");
        }
    }

    public void requireStudent(Person who, long courseId) {
        if (requireMember(who, courseId) != Standing.STUDENT) {
            throw Refusal.of("course.access.studentOnly");
        }
    }

    /** One change to a course by its lecturer, in one transaction, with no other change to it under way. */
    void asLecturer(Person who, long courseId, Runnable change) {
        database.run(() -> {
            lock(courseId);
            requireLecturer(who, courseId);
            change.run();
        });
    }

    /** Until the transaction ends. An update that touches no key lets students' answers through meanwhile. */
    void lock(long courseId) {
        database.sql()
                .sql("update course set term = term where id = ?")
                .param(courseId)
                .update();
    }

    static Refusal notYours() {
        return Refusal.of("course.access.notYours");
    }
}
