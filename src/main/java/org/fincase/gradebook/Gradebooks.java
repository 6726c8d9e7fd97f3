package org.fincase.gradebook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import org.fincase.account.Person;
import org.fincase.classroom.Access;
import org.fincase.classroom.Assignment;
import org.fincase.classroom.AssignmentRows;
import org.fincase.classroom.Courses;
import org.fincase.classroom.Student;
import org.fincase.classroom.Students;
import org.fincase.storage.Database;
import org.fincase.text.Refusal;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Grades as they stand now. They are worked out on each request, so none can go stale. */
@Service
public class Gradebooks {
    private final Database database;
    private final Access access;
    private final Courses courses;
    private final Students students;
    private final AssignmentRows assignments;
    private final Tallies tallies;
    private final ColumnRows columns;
    private final Weighting weighting;

    Gradebooks(
            Database database,
            Access access,
            Courses courses,
            Students students,
            AssignmentRows assignments,
            Tallies tallies,
            ColumnRows columns,
            Weighting weighting) {
        this.database = database;
        this.access = access;
        this.courses = courses;
        this.students = students;
        this.assignments = assignments;
        this.tallies = tallies;
        this.columns = columns;
        this.weighting = weighting;
    }

    /** One student's grade in one assignment. */
    public record Result(Student student, Grade grade) {}

    /** The whole class, dropped students too, for its staff. */
    public Gradebook ofClass(Person who, long courseId) {
        return gather(who, courseId, students.all(who, courseId), null);
    }

    /** One student's line, for the staff or the student. */
    public Gradebook ofStudent(Person who, long courseId, long studentId) {
        return gather(who, courseId, List.of(students.get(who, courseId, studentId)), studentId);
    }

    /** One for each course that this person attends, newest first. */
    public List<Gradebook> own(Person who) {
        return courses.attendedBy(who).stream()
                .map(course -> ofStudent(who, course.id(), who.id()))
                .toList();
    }

    /** Of each student who has not been dropped, for the staff. */
    public List<Result> results(Person who, long assignmentId) {
        Assignment assignment = assignments.get(assignmentId);
        List<Student> active = students.active(who, assignment.courseId());
        Tally tally = tallies.of(assignment, null);
        return active.stream()
                .map(student -> new Result(student, tally.grade(student.id())))
                .toList();
    }

    /** For the staff or the student. */
    public Result result(Person who, long assignmentId, long studentId) {
        Assignment assignment = assignments.get(assignmentId);
        Student student = students.get(who, assignment.courseId(), studentId);
        if (who.id() != studentId) {
            return new Result(student, tallies.of(assignment, studentId).grade(studentId));
        }
        if (!assignment.published()) {
            throw Refusal.of("attempt.not-yours");
        }
        return new Result(
                student, tallies.of(assignment, studentId).grade(studentId).forStudent(new Item.Assigned(assignment)));
    }

    private Gradebook gather(Person who, long courseId, List<Student> listed, @Nullable Long studentId) {
        boolean staff = access.isStaff(who, courseId);
        List<Item> items = weighting.items(courseId);
        List<List<Grade>> grades =
                listed.stream().<List<Grade>>map(_student -> new ArrayList<>()).toList();
        for (Item item : items) {
            LongFunction<Grade> grading = item instanceof Item.Assigned assigned
                    ? tallies.of(assigned.assignment(), studentId)::grade
                    : grading((Item.Column) item, studentId);
            for (int at = 0; at < listed.size(); at++) {
                Grade grade = grading.apply(listed.get(at).id());
                grades.get(at).add(staff ? grade : grade.forStudent(item));
            }
        }
        Letters letters = weighting.letters(courseId);
        Map<Long, Total> overridden = overriddenTotals(courseId, letters);
        List<Gradebook.Line> lines = new ArrayList<>();
        for (int at = 0; at < listed.size(); at++) {
            Total total = overridden.getOrDefault(listed.get(at).id(), Total.of(items, grades.get(at), letters));
            lines.add(new Gradebook.Line(listed.get(at), grades.get(at), total));
        }
        return new Gradebook(courses.get(who, courseId), items, lines, letters);
    }

    private LongFunction<Grade> grading(Item.Column column, @Nullable Long studentId) {
        Map<Long, Entered> marks = columns.marks(column.id(), studentId);
        return id -> marks.getOrDefault(id, Entered.BLANK).grade(column);
    }

    private Map<Long, Total> overriddenTotals(long courseId, Letters letters) {
        Map<Long, Total> totals = new HashMap<>();
        database.sql()
                .sql("select * from total_override where course_id = ?")
                .param(courseId)
                .query(row -> {
                    totals.put(
                            row.getLong("person_id"),
                            Total.overridden(row.getDouble("score"), row.getString("remark"), letters));
                });
        return totals;
    }
}
