package org.fincase.classroom;

import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import org.fincase.account.Person;
import org.fincase.account.Secrets;
import org.fincase.account.Typed;
import org.fincase.storage.Database;
import org.fincase.text.Message;
import org.fincase.text.Refusal;
import org.springframework.jdbc.support.GeneratedKeyHolder;
import org.springframework.stereotype.Service;

/** Courses and their settings. */
@Service
public class Courses {
    public static final int MAX_TITLE = 120;
    static final int JOIN_CODE_LENGTH = 8;

    private final Database database;
    private final Access access;
    private final CourseLog log;

    Courses(Database database, Access access, CourseLog log) {
        this.database = database;
        this.access = access;
        this.log = log;
    }

    public Course create(Person who, String title, String term, ZoneId zone) {
        if (!who.isLecturer()) {
            throw Refusal.of("course.access.lecturerOnly");
        }
        return database.write(() -> {
            GeneratedKeyHolder key = new GeneratedKeyHolder();
            database.sql()
                    .sql("insert into course (title, term, time_zone, join_code) values (?, ?, ?, ?)")
                    .params(title(title), term(term), zone.getId(), Secrets.code(JOIN_CODE_LENGTH))
                    .update(key, "id");
            long id = Objects.requireNonNull(key.getKeyAs(Long.class));
            database.sql()
                    .sql("insert into course_staff (course_id, person_id, standing) values (?, ?, 'LECTURER')")
                    .params(id, who.id())
                    .update();
            log.record(who, id, "course.logged.created", "", "");
            return read(id);
        });
    }

    /** For its staff and its students. */
    public Course get(Person who, long id) {
        access.requireMember(who, id);
        return read(id);
    }

    /** As a lecturer or an assistant, newest first. */
    public List<Course> taughtBy(Person who) {
        return where("id in (select course_id from course_staff where person_id = ?)", who.id());
    }

    /** Newest first. */
    public List<Course> attendedBy(Person who) {
        return where("id in (select course_id from enrolment where person_id = ? and not dropped)", who.id());
    }

    public void change(Person who, long id, String title, String term, ZoneId zone) {
        access.asLecturer(who, id, () -> {
            database.sql()
                    .sql("update course set title = ?, term = ?, time_zone = ? where id = ?")
                    .params(title(title), term(term), zone.getId(), id)
                    .update();
            log.record(who, id, "course.logged.changed", read(id).fullTitle() + " · " + zone.getId(), "");
        });
    }

    public void setJoinOpen(Person who, long id, boolean open) {
        access.asLecturer(who, id, () -> {
            database.sql()
                    .sql("update course set join_open = ? where id = ?")
                    .params(open, id)
                    .update();
            log.record(who, id, open ? "course.logged.joinOpened" : "course.logged.joinClosed", "", "");
        });
    }

    /** The old code, link and QR code stop working. */
    public void renewJoinCode(Person who, long id) {
        access.asLecturer(who, id, () -> {
            database.sql()
                    .sql("update course set join_code = ? where id = ?")
                    .params(Secrets.code(JOIN_CODE_LENGTH), id)
                    .update();
            log.record(who, id, "course.logged.joinRenewed", "", "");
        });
    }

    /** Only a course with nobody on its list, so that no student's work can go with it. */
    public void delete(Person who, long id) {
        access.asLecturer(who, id, () -> {
            int deleted = database.sql()
                    .sql(
                            "delete from course where id = :id and not exists (select 1 from enrolment where course_id = :id)")
                    .param("id", id)
                    .update();
            if (deleted == 0) {
                throw Refusal.of("course.refused.hasStudents");
            }
        });
    }

    Course read(long id) {
        return where("id = ?", id).stream().findFirst().orElseThrow(Access::notYours);
    }

    List<Course> where(String condition, Object param) {
        return database.sql()
                .sql("select * from course where " + condition + " order by id desc")
                .param(param)
                .query((row, _n) -> Course.read(row))
                .list();
    }

    private static String title(String typed) {
        return Typed.required(typed, Message.of("course.title"), MAX_TITLE);
    }

    private static String term(String typed) {
        return Typed.optional(typed, Message.of("course.term"), MAX_TITLE);
    }
}
