package org.fincase.classroom;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.fincase.account.NameOrder;
import org.fincase.account.People;
import org.fincase.account.Role;
import org.fincase.account.Secrets;
import org.fincase.storage.Database;
import org.fincase.text.Refusal;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The table of enrolments. Its callers have checked who is asking, and hold the course's lock while they write. */
@Component
class Places {
    static final int MAX_STUDENTS = 5000;
    static final int CLAIM_CODE_LENGTH = 10;

    private final Database database;
    private final People people;

    Places(Database database, People people) {
        this.database = database;
        this.people = people;
    }

    /** Dropped students too, in the order of a Vietnamese list. */
    List<Student> all(long courseId) {
        return NameOrder.sorted(
                where("e.course_id = ? order by e.student_number, e.person_id", courseId), Student::name);
    }

    Optional<Student> find(long courseId, long personId) {
        return where("e.course_id = ? and e.person_id = ?", courseId, personId).stream()
                .findFirst();
    }

    Student get(long courseId, long personId) {
        return find(courseId, personId).orElseThrow(() -> Refusal.of("course.refused.noStudent"));
    }

    /** Who has this listing's number, or else its e-mail. */
    List<Student> resembling(long courseId, Listing listing) {
        return where("""
                e.course_id = ? and (e.student_number <> '' and upper(replace(e.student_number, ' ', '')) = ?
                    or e.email <> '' and e.email = ?)""", courseId, listing.numberKey(), listing.email());
    }

    void requireRoom(long courseId, int newcomers) {
        int present = database.sql()
                .sql("select count(*) from enrolment where course_id = ?")
                .param(courseId)
                .query(Integer.class)
                .single();
        if (present + newcomers > MAX_STUDENTS) {
            throw Refusal.of("course.refused.full", MAX_STUDENTS);
        }
    }

    /** A place that waits for its student. It is never tied to an existing account, whatever its number or e-mail. */
    long reserve(long courseId, Listing listing) {
        long personId = people.add(listing.name(), Role.STUDENT).id();
        add(courseId, personId, listing);
        set(courseId, personId, "claim_code", Secrets.code(CLAIM_CODE_LENGTH));
        return personId;
    }

    void add(long courseId, long personId, Listing listing) {
        database.sql()
                .sql("""
                        insert into enrolment (course_id, person_id, name, student_number, email, group_name)
                        values (?, ?, ?, ?, ?, ?)""")
                .params(courseId, personId, listing.name(), listing.number(), listing.email(), listing.group())
                .update();
    }

    void relist(long courseId, Student student, Listing listing) {
        database.sql()
                .sql("""
                        update enrolment set name = ?, student_number = ?, email = ?, group_name = ?
                        where course_id = ? and person_id = ?""")
                .params(listing.name(), listing.number(), listing.email(), listing.group(), courseId, student.id())
                .update();
        if (!student.hasClaimed()) {
            people.rename(student.id(), listing.name());
        }
    }

    /** Gives a place, with all the work done in it, to an account, and spends its code. */
    void handTo(long courseId, Student student, long personId) {
        database.sql().sql("""
                        update enrolment set person_id = ?, claim_code = null, reset_by = null, reset_until = null
                        where course_id = ? and person_id = ?""").params(personId, courseId, student.id()).update();
        if (!student.hasClaimed() && student.id() != personId) {
            people.delete(student.id());
        }
    }

    void set(long courseId, long personId, String column, @Nullable Object value) {
        database.sql()
                .sql("update enrolment set " + column + " = ? where course_id = ? and person_id = ?")
                .params(value, courseId, personId)
                .update();
    }

    private List<Student> where(String condition, Object... params) {
        return database.sql()
                .sql("select e.*, p.login from enrolment e join person p on p.id = e.person_id where " + condition)
                .params(params)
                .query((row, _n) -> new Student(
                        row.getLong("person_id"),
                        row.getString("name"),
                        row.getString("student_number"),
                        row.getString("email"),
                        row.getString("group_name"),
                        Objects.requireNonNullElse(row.getString("login"), ""),
                        row.getBoolean("dropped")))
                .list();
    }
}
