package org.fincase.classroom;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.fincase.account.Person;
import org.fincase.storage.Database;
import org.fincase.text.Refusal;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Later times and extra minutes, for a student or a group. A second one for the same replaces the first. */
@Service
public class Extensions {
    private final Database database;
    private final AssignmentRows assignments;
    private final Places places;
    private final Access access;
    private final CourseLog log;

    Extensions(Database database, AssignmentRows assignments, Places places, Access access, CourseLog log) {
        this.database = database;
        this.assignments = assignments;
        this.places = places;
        this.access = access;
        this.log = log;
    }

    /**
     * An extension that has been granted.
     *
     * @param studentId absent for a group's
     * @param holder the student's name or the group's
     * @param terms what it comes to by itself
     */
    public record Extension(long id, @Nullable Long studentId, String holder, Terms terms) {}

    public List<Extension> of(Person who, long assignmentId) {
        Assignment assignment = assignments.get(assignmentId);
        access.requireStaff(who, assignment.courseId());
        return database.sql()
                .sql("""
                        select n.*, e.name from extension n
                        left join enrolment e on e.course_id = n.course_id and e.person_id = n.person_id
                        where n.assignment_id = ? order by n.id""")
                .param(assignmentId)
                .query((row, _n) -> new Extension(
                        row.getLong("id"),
                        row.getObject("person_id", Long.class),
                        Objects.requireNonNullElse(row.getString("name"), row.getString("group_name")),
                        Terms.of(
                                assignment.rules(),
                                assignment.schedule(),
                                assignment.released(),
                                Timetable.allowance(row, ""))))
                .list();
    }

    public void grantToStudent(Person who, long assignmentId, long personId, Allowance allowance, String why) {
        Assignment assignment = assignments.get(assignmentId);
        access.asLecturer(who, assignment.courseId(), () -> {
            replace(
                    assignment,
                    "person_id",
                    places.get(assignment.courseId(), personId).id(),
                    allowance);
            log.recordAbout(who, assignment.courseId(), personId, "course.logged.extended", assignment.title(), why);
        });
    }

    /** It holds for whoever is in the group at the time. */
    public void grantToGroup(Person who, long assignmentId, String group, Allowance allowance, String why) {
        Assignment assignment = assignments.get(assignmentId);
        access.asLecturer(who, assignment.courseId(), () -> {
            if (group.isEmpty()
                    || places.all(assignment.courseId()).stream()
                            .noneMatch(student -> student.group().equals(group))) {
                throw Refusal.of("assignment.refused.noGroup", group);
            }
            replace(assignment, "group_name", group, allowance);
            log.record(who, assignment.courseId(), "course.logged.extended", assignment.title() + " · " + group, why);
        });
    }

    public void withdraw(Person who, long assignmentId, long extensionId) {
        Assignment assignment = assignments.get(assignmentId);
        long courseId = assignment.courseId();
        access.asLecturer(
                who,
                courseId,
                () -> of(who, assignmentId).stream()
                        .filter(extension -> extension.id() == extensionId)
                        .forEach(extension -> {
                            database.sql()
                                    .sql("delete from extension where id = ?")
                                    .param(extensionId)
                                    .update();
                            String action = "course.logged.extensionWithdrawn";
                            Long studentId = extension.studentId();
                            if (studentId == null) {
                                log.record(who, courseId, action, assignment.title() + " · " + extension.holder(), "");
                            } else {
                                log.recordAbout(who, courseId, studentId, action, assignment.title(), "");
                            }
                        }));
    }

    private void replace(Assignment assignment, String holderColumn, Object holder, Allowance allowance) {
        requireUseful(assignment, allowance);
        Map<String, @Nullable Object> values = AssignmentColumns.of(allowance.times());
        values.putAll(Map.of(
                "course",
                assignment.courseId(),
                "assignment",
                assignment.id(),
                "holder",
                holder,
                "extra",
                allowance.extraMinutes()));
        database.sql()
                .sql("delete from extension where assignment_id = :assignment and " + holderColumn + " = :holder")
                .params(values)
                .update();
        database.sql()
                .sql("insert into extension (course_id, assignment_id, " + holderColumn
                        + ", opens_at, due_at, closes_at, extra_minutes)"
                        + " values (:course, :assignment, :holder, :opens_at, :due_at, :closes_at, :extra)")
                .params(values)
                .update();
    }

    private static void requireUseful(Assignment assignment, Allowance allowance) {
        AssignmentPlan.within("assignment.extension.extra", allowance.extraMinutes(), Allowance.MAX_EXTRA_MINUTES);
        allowance.times().requireInOrder();
        Schedule extended = allowance.extend(assignment.schedule());
        extended.requireInOrder();
        boolean moreTime = allowance.extraMinutes() > 0 && assignment.rules().timeLimitMinutes() != Rules.UNLIMITED;
        if (!moreTime && extended.equals(assignment.schedule())) {
            throw Refusal.of("assignment.refused.idleExtension");
        }
        Instant asked = allowance.times().closes();
        Instant usual = assignment.schedule().closes();
        if (asked != null && (usual == null || asked.isBefore(usual))) {
            throw Refusal.of("assignment.refused.earlierClosing");
        }
    }
}
