package org.fincase.gradebook;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fincase.account.Person;
import org.fincase.classroom.Access;
import org.fincase.classroom.Assigning;
import org.fincase.classroom.Assignment;
import org.fincase.classroom.AssignmentPlan;
import org.fincase.classroom.AssignmentRows;
import org.fincase.classroom.CourseCopied;
import org.fincase.classroom.CourseLog;
import org.fincase.storage.Database;
import org.fincase.text.Lang;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Service;

/** What a course's total is made of, and the letters that it is given. */
@Service
public class Weighting {
    private final Database database;
    private final Access access;
    private final AssignmentRows assignments;
    private final Assigning assigning;
    private final ColumnRows columnRows;
    private final Columns columns;
    private final CourseLog log;

    Weighting(
            Database database,
            Access access,
            AssignmentRows assignments,
            Assigning assigning,
            ColumnRows columnRows,
            Columns columns,
            CourseLog log) {
        this.database = database;
        this.access = access;
        this.assignments = assignments;
        this.assigning = assigning;
        this.columnRows = columnRows;
        this.columns = columns;
        this.log = log;
    }

    /** Changes all of these weights and the letters, or none. */
    public void change(Person who, long courseId, Map<Item, Double> weights, Letters letters) {
        access.requireLecturer(who, courseId);
        database.run(() -> {
            weights.forEach((item, weight) -> {
                if (weight != item.weight()) {
                    weigh(who, item, weight);
                }
            });
            if (!letters.equals(letters(courseId))) {
                store(courseId, letters);
                log.record(who, courseId, "grades.logged.letters", letters.written(Lang.EN), "");
            }
        });
    }

    /** A new term starts with the same columns, empty, and the same letters. */
    @EventListener
    void carryOver(CourseCopied copy) {
        for (Item.Column column : columnRows.inCourse(copy.fromCourseId())) {
            columnRows.insert(new Item.Column(0, copy.toCourseId(), column.title(), column.weight(), column.outOf()));
        }
        store(copy.toCourseId(), letters(copy.fromCourseId()));
    }

    /** The published assignments by deadline, then the columns. */
    List<Item> items(long courseId) {
        Stream<Item> assigned = assignments.inCourse(courseId).stream()
                .filter(Assignment::published)
                .map(Item.Assigned::new);
        return Stream.concat(assigned, columnRows.inCourse(courseId).stream()).toList();
    }

    Letters letters(long courseId) {
        List<Letters.Band> bands = database.sql()
                .sql("select * from letter_band where course_id = ? order by lowest desc")
                .param(courseId)
                .query((row, _n) -> new Letters.Band(row.getString("letter"), row.getDouble("lowest")))
                .list();
        return bands.isEmpty() ? Letters.USUAL : new Letters(bands);
    }

    private void weigh(Person who, Item item, double weight) {
        if (item instanceof Item.Assigned assigned) {
            AssignmentPlan plan = assignments.get(assigned.assignment().id()).plan();
            assigning.change(
                    who,
                    assigned.assignment().id(),
                    new AssignmentPlan(
                            plan.title(), weight, plan.exerciseIds(), plan.rules(), plan.schedule(), plan.published()));
        } else {
            Item.Column column = columnRows.get(((Item.Column) item).id());
            columns.change(who, column.id(), column.title(), weight, column.outOf());
        }
    }

    private void store(long courseId, Letters letters) {
        database.sql()
                .sql("delete from letter_band where course_id = ?")
                .param(courseId)
                .update();
        for (Letters.Band band : letters.bands()) {
            database.sql()
                    .sql("insert into letter_band (course_id, letter, lowest) values (?, ?, ?)")
                    .params(courseId, band.letter(), band.lowest())
                    .update();
        }
    }
}
