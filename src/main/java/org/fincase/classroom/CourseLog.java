package org.fincase.classroom;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.fincase.account.Person;
import org.fincase.account.Typed;
import org.fincase.storage.Database;
import org.fincase.storage.Times;
import org.fincase.text.Message;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Who did what in a course, when and why. Record an action in the transaction that does it. */
@Service
public class CourseLog {
    public static final int MAX_REASON = 2000;

    private final Database database;
    private final Access access;
    private final Clock clock;

    CourseLog(Database database, Access access, Clock clock) {
        this.database = database;
        this.access = access;
        this.clock = clock;
    }

    /** The actor is empty if their account has been erased, and the student if it concerned none. */
    public record Entry(
            long id, Instant at, String actor, Message action, String student, String subject, String why) {}

    /**
     * Logs something done to the course as a whole.
     *
     * @param action the key of a message without arguments, such as "Released the results"
     * @param subject what it was done to, in words that need no translation, such as a title; may be empty
     */
    public void record(Person who, long courseId, String action, String subject, String why) {
        insert(who, courseId, null, action, subject, why);
    }

    /** Logs something done to one student. Leave their name out of the subject: the entry is erased with them. */
    public void recordAbout(Person who, long courseId, long studentId, String action, String subject, String why) {
        insert(who, courseId, studentId, action, subject, why);
    }

    /** Newest first. */
    public List<Entry> entries(Person who, long courseId) {
        access.requireStaff(who, courseId);
        return database.sql()
                .sql("""
                        select l.*, p.name actor, e.name student from course_log l
                        left join person p on p.id = l.actor_id
                        left join enrolment e on e.course_id = l.course_id and e.person_id = l.student_id
                        where l.course_id = ? order by l.id desc""")
                .param(courseId)
                .query((row, _n) -> new Entry(
                        row.getLong("id"),
                        Times.read(row, "logged_at"),
                        Objects.requireNonNullElse(row.getString("actor"), ""),
                        Message.of(row.getString("action")),
                        Objects.requireNonNullElse(row.getString("student"), ""),
                        row.getString("subject"),
                        row.getString("why")))
                .list();
    }

    private void insert(
            Person who, long courseId, @Nullable Long studentId, String action, String subject, String why) {
        String reason = Typed.optional(why, Message.of("course.reason"), MAX_REASON);
        database.run(() -> database.sql()
                .sql("""
                        insert into course_log (course_id, actor_id, student_id, logged_at, action, subject, why)
                        values (?, ?, ?, ?, ?, ?, ?)""")
                .param(courseId)
                .param(who.id())
                .param(studentId)
                .params(Times.sql(clock.instant()), action, subject, reason)
                .update());
    }
}
