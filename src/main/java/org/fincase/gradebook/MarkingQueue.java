package org.fincase.gradebook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fincase.account.Person;
import org.fincase.catalog.Catalog;
import org.fincase.classroom.Assignment;
import org.fincase.classroom.AssignmentRows;
import org.fincase.classroom.Student;
import org.fincase.classroom.Students;
import org.fincase.exercise.Step;
import org.fincase.storage.Database;
import org.springframework.stereotype.Service;

/** What waits for the staff: queries to answer, and the reflections of work that is over. */
@Service
public class MarkingQueue {
    private final Database database;
    private final Students students;
    private final AssignmentRows assignments;
    private final Tallies tallies;
    private final Catalog catalog;

    MarkingQueue(Database database, Students students, AssignmentRows assignments, Tallies tallies, Catalog catalog) {
        this.database = database;
        this.students = students;
        this.assignments = assignments;
        this.tallies = tallies;
        this.catalog = catalog;
    }

    /** One step of one attempt. */
    public record Task(Assignment assignment, Student student, long attemptId, String stepId) {}

    /**
     * The two queues.
     *
     * @param queries oldest first
     * @param reflections question by question, so that like is marked with like
     */
    public record Waiting(List<Task> queries, List<Task> reflections) {
        public int size() {
            return queries.size() + reflections.size();
        }
    }

    public Waiting of(Person who, long courseId) {
        List<Student> active = students.active(who, courseId);
        List<Assignment> all = assignments.inCourse(courseId);
        return new Waiting(
                queries(courseId, all, active),
                all.stream()
                        .filter(this::hasReflections)
                        .flatMap(assignment -> reflections(assignment, active))
                        .toList());
    }

    private boolean hasReflections(Assignment assignment) {
        return assignment.published()
                && assignment.exercises().stream()
                        .flatMap(exercise -> catalog.version(exercise.version()).steps().stream())
                        .anyMatch(Step.Reflection.class::isInstance);
    }

    private Stream<Task> reflections(Assignment assignment, List<Student> active) {
        Tally tally = tallies.of(assignment, null);
        Map<String, List<Task>> byQuestion = new LinkedHashMap<>();
        for (Student student : active) {
            Grade grade = tally.grade(student.id());
            if (grade.state().isOver() && grade.isProvisional()) {
                for (Grade.Unmarked one : grade.unmarked()) {
                    byQuestion
                            .computeIfAbsent(one.assignedId() + " " + one.stepId(), _key -> new ArrayList<>())
                            .add(new Task(assignment, student, one.attemptId(), one.stepId()));
                }
            }
        }
        return byQuestion.values().stream().flatMap(List::stream);
    }

    private List<Task> queries(long courseId, List<Assignment> all, List<Student> active) {
        Map<Long, Student> byId = active.stream().collect(Collectors.toMap(Student::id, student -> student));
        Map<Long, Assignment> holders = new HashMap<>();
        all.forEach(assignment -> assignment.exercises().forEach(exercise -> holders.put(exercise.id(), assignment)));
        List<Task> tasks = new ArrayList<>();
        database.sql().sql("""
                        select q.attempt_id, q.step_id, a.person_id, a.assigned_id, a.version
                        from step_query q join attempt a on a.id = q.attempt_id
                        where q.replied_at is null and a.course_id = ? order by q.id""").param(courseId).query(row -> {
            Student student = byId.get(row.getLong("person_id"));
            Assignment assignment = holders.get(row.getLong("assigned_id"));
            String stepId = row.getString("step_id");
            boolean stillAsked =
                    catalog.version(row.getString("version")).findStep(stepId).isPresent();
            if (student != null && assignment != null && stillAsked) {
                tasks.add(new Task(assignment, student, row.getLong("attempt_id"), stepId));
            }
        });
        return tasks;
    }
}
