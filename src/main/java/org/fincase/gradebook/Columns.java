package org.fincase.gradebook;

import java.util.Map;
import org.fincase.account.Person;
import org.fincase.account.Typed;
import org.fincase.classroom.Access;
import org.fincase.classroom.AssignmentPlan;
import org.fincase.classroom.CourseLog;
import org.fincase.classroom.Students;
import org.fincase.storage.Database;
import org.fincase.text.Lang;
import org.fincase.text.Message;
import org.fincase.text.Refusal;
import org.springframework.stereotype.Service;

/** Columns for marks earned elsewhere. Lecturers make them, and any of the staff fills them in. */
@Service
public class Columns {
    public static final int MAX_COLUMNS = 50;
    public static final int MAX_OUT_OF = 1000;

    private final Database database;
    private final ColumnRows rows;
    private final Access access;
    private final Students students;
    private final CourseLog log;

    Columns(Database database, ColumnRows rows, Access access, Students students, CourseLog log) {
        this.database = database;
        this.rows = rows;
        this.access = access;
        this.students = students;
        this.log = log;
    }

    public Item.Column get(Person who, long courseId, long id) {
        Item.Column column = rows.get(id);
        access.requireStaff(who, column.courseId());
        if (column.courseId() != courseId) {
            throw Refusal.of("course.access.notYours");
        }
        return column;
    }

    public Item.Column create(Person who, long courseId, String title, double weight, double outOf) {
        access.requireLecturer(who, courseId);
        Item.Column column = checked(new Item.Column(0, courseId, title, weight, outOf));
        return database.write(() -> {
            if (rows.inCourse(courseId).size() >= MAX_COLUMNS) {
                throw Refusal.of("grades.column.too-many", MAX_COLUMNS);
            }
            log.record(who, courseId, "grades.logged.column-added", column.title(), "");
            return rows.get(rows.insert(column));
        });
    }

    public void change(Person who, long id, String title, double weight, double outOf) {
        Item.Column before = rows.get(id);
        access.requireLecturer(who, before.courseId());
        Item.Column after = checked(new Item.Column(id, before.courseId(), title, weight, outOf));
        if (!after.equals(before)) {
            database.run(() -> {
                rows.marks(id, null).values().forEach(entered -> requireWithin(after, entered));
                rows.update(after);
                log.record(
                        who,
                        after.courseId(),
                        "grades.logged.column-changed",
                        after.title() + " · ×" + Remarks.figure(weight) + " · /" + Remarks.figure(outOf),
                        "");
            });
        }
    }

    public void delete(Person who, long id) {
        Item.Column column = rows.get(id);
        access.requireLecturer(who, column.courseId());
        database.run(() -> {
            rows.delete(id);
            log.record(who, column.courseId(), "grades.logged.column-deleted", column.title(), "");
        });
    }

    /** By person id. A student who has no mark yet is left out. */
    public Map<Long, Entered> marks(Person who, long id) {
        access.requireStaff(who, rows.get(id).courseId());
        return rows.marks(id, null);
    }

    /**
     * Stores all of these marks or none, and logs each that it changes.
     *
     * @param marks by person id
     * @return how many changed
     */
    public int enter(Person who, long id, Map<Long, Entered> marks, String why) {
        Item.Column column = rows.get(id);
        access.requireStaff(who, column.courseId());
        return database.write(() -> {
            int changed = 0;
            for (Map.Entry<Long, Entered> mark : marks.entrySet()) {
                long studentId =
                        students.get(who, column.courseId(), mark.getKey()).id();
                Entered before = rows.marks(id, studentId).getOrDefault(studentId, Entered.BLANK);
                requireWithin(column, mark.getValue());
                if (!before.equals(mark.getValue())) {
                    rows.enter(column, studentId, mark.getValue());
                    String change = Remarks.change(
                            column.title(), before.in(Lang.EN), mark.getValue().in(Lang.EN));
                    log.recordAbout(who, column.courseId(), studentId, "grades.logged.entered", change, why);
                    changed++;
                }
            }
            return changed;
        });
    }

    private static void requireWithin(Item.Column column, Entered entered) {
        Double mark = entered.mark();
        if (mark != null) {
            Remarks.requireWithin(mark, column.outOf());
        }
    }

    private static Item.Column checked(Item.Column column) {
        if (!(column.weight() >= 0 && column.weight() <= AssignmentPlan.MAX_WEIGHT)) {
            throw Refusal.of("assignment.refused.range", Message.of("grades.weight"), AssignmentPlan.MAX_WEIGHT);
        }
        if (!(column.outOf() > 0 && column.outOf() <= MAX_OUT_OF)) {
            throw Refusal.of("grades.column.out-of.range", MAX_OUT_OF);
        }
        String title = Typed.required(column.title(), Message.of("grades.column.title"), AssignmentPlan.MAX_TITLE);
        return new Item.Column(column.id(), column.courseId(), title, column.weight(), column.outOf());
    }
}
