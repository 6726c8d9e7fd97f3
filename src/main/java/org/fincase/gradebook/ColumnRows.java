package org.fincase.gradebook;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.fincase.storage.Database;
import org.fincase.text.Refusal;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.support.GeneratedKeyHolder;
import org.springframework.stereotype.Component;

/** The tables of marks earned elsewhere. Write inside a transaction. */
@Component
class ColumnRows {
    private final Database database;

    ColumnRows(Database database) {
        this.database = database;
    }

    List<Item.Column> inCourse(long courseId) {
        return where("course_id", courseId);
    }

    /** One that does not exist is refused in the same words as someone else's. */
    Item.Column get(long id) {
        return where("id", id).stream().findFirst().orElseThrow(() -> Refusal.of("course.access.notYours"));
    }

    long insert(Item.Column column) {
        GeneratedKeyHolder key = new GeneratedKeyHolder();
        database.sql()
                .sql("insert into mark_column (course_id, title, weight, out_of) values (?, ?, ?, ?)")
                .params(column.courseId(), column.title(), column.weight(), column.outOf())
                .update(key, "id");
        return Objects.requireNonNull(key.getKeyAs(Long.class));
    }

    void update(Item.Column column) {
        database.sql()
                .sql("update mark_column set title = ?, weight = ?, out_of = ? where id = ?")
                .params(column.title(), column.weight(), column.outOf(), column.id())
                .update();
    }

    void delete(long id) {
        database.sql().sql("delete from mark_column where id = ?").param(id).update();
    }

    /** By person id: everyone's, or only this student's. */
    Map<Long, Entered> marks(long columnId, @Nullable Long studentId) {
        Map<Long, Entered> marks = new HashMap<>();
        database.sql()
                .sql("select * from column_mark where column_id = :column"
                        + (studentId == null ? "" : " and person_id = :student"))
                .param("column", columnId)
                .param("student", studentId)
                .query(row -> {
                    Double mark = row.getObject("mark", Double.class);
                    marks.put(row.getLong("person_id"), mark == null ? Entered.EXCUSED : Entered.of(mark));
                });
        return marks;
    }

    void enter(Item.Column column, long studentId, Entered entered) {
        database.sql()
                .sql("delete from column_mark where column_id = ? and person_id = ?")
                .params(column.id(), studentId)
                .update();
        if (!entered.equals(Entered.BLANK)) {
            database.sql()
                    .sql("insert into column_mark (column_id, course_id, person_id, mark) values (?, ?, ?, ?)")
                    .params(column.id(), column.courseId(), studentId)
                    .param(entered.mark())
                    .update();
        }
    }

    private List<Item.Column> where(String key, long value) {
        return database.sql()
                .sql("select * from mark_column where " + key + " = ? order by id")
                .param(value)
                .query((row, _n) -> new Item.Column(
                        row.getLong("id"),
                        row.getLong("course_id"),
                        row.getString("title"),
                        row.getDouble("weight"),
                        row.getDouble("out_of")))
                .list();
    }
}
