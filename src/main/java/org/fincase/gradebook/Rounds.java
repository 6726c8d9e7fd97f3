package org.fincase.gradebook;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fincase.attempt.Cells;
import org.fincase.attempt.Event;
import org.fincase.attempt.Progress;
import org.fincase.catalog.Catalog;
import org.fincase.classroom.Assignment;
import org.fincase.classroom.Terms;
import org.fincase.exercise.Exercise;
import org.fincase.exercise.Step;
import org.fincase.storage.Database;
import org.fincase.storage.Times;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Reads the attempts at one assigned exercise in four queries at most, however large the class. Nothing is marked again. */
@Component
class Rounds {
    /** @param marked whether the staff have given any of its steps a mark */
    private record Stored(long id, long personId, String version, Progress progress, boolean marked) {
        /** An extension only ever moves the due time later, so work that ended by the usual one was on time. */
        boolean mayBeLate(Assignment assignment) {
            Instant last = progress.workedAt();
            return last != null
                    && assignment.rules().latePenalty() > 0
                    && assignment.schedule().isLate(last);
        }
    }

    private final Database database;
    private final Catalog catalog;

    Rounds(Database database, Catalog catalog) {
        this.database = database;
        this.catalog = catalog;
    }

    /** Each student's, oldest first: everyone's, or only this student's. */
    Map<Long, List<Round>> at(
            Assignment assignment,
            long assignedId,
            Exercise exercise,
            Map<Long, Terms> terms,
            @Nullable Long studentId) {
        Attempts attempts = new Attempts(assignedId, studentId);
        List<Stored> stored = attempts.select(
                        "a.version, p.*, exists (select 1 from step_mark where attempt_id = a.id) marked",
                        "join progress p on p.attempt_id = a.id",
                        "order by a.round")
                .query((row, _n) -> new Stored(
                        row.getLong("attempt_id"),
                        row.getLong("person_id"),
                        row.getString("version"),
                        Progress.read(row),
                        row.getBoolean("marked")))
                .list();
        Map<Long, Map<String, StepMark>> given = stored.stream().anyMatch(Stored::marked) ? given(attempts) : Map.of();
        Map<Long, Map<String, Instant>> written = written(attempts, exercise);
        Map<Long, Lateness> late = stored.stream().anyMatch(one -> one.mayBeLate(assignment))
                ? late(attempts, assignment, terms)
                : Map.of();
        Map<Long, List<Round>> rounds = new HashMap<>();
        for (Stored one : stored) {
            Lateness lateness = late.get(one.id());
            rounds.computeIfAbsent(one.personId(), _id -> new ArrayList<>())
                    .add(new Round(
                            one.id(),
                            one.personId(),
                            catalog.version(one.version()),
                            one.progress().answered(),
                            one.progress().workedAt(),
                            one.progress().credits(),
                            lateness == null ? Map.of() : lateness.gained(),
                            written.getOrDefault(one.id(), Map.of()),
                            given.getOrDefault(one.id(), Map.of())));
        }
        return rounds;
    }

    private static Map<Long, Map<String, StepMark>> given(Attempts attempts) {
        Map<Long, Map<String, StepMark>> given = new HashMap<>();
        attempts.select("m.*", "join step_mark m on m.attempt_id = a.id", "").query(row -> {
            of(given, row).put(row.getString("step_id"), StepMark.read(row));
        });
        return given;
    }

    private static Map<Long, Map<String, Instant>> written(Attempts attempts, Exercise exercise) {
        List<String> reflections = exercise.steps().stream()
                .filter(Step.Reflection.class::isInstance)
                .map(Step::id)
                .toList();
        Map<Long, Map<String, Instant>> written = new HashMap<>();
        if (!reflections.isEmpty()) {
            attempts.select("d.*", "join answer_draft d on d.attempt_id = a.id", "and d.step_id in (:steps)")
                    .param("steps", reflections)
                    .query(row -> {
                        if (!String.join("", Cells.parse(row.getString("cells")))
                                .isBlank()) {
                            of(written, row).put(row.getString("step_id"), Times.read(row, "saved_at"));
                        }
                    });
        }
        return written;
    }

    private static Map<Long, Lateness> late(Attempts attempts, Assignment assignment, Map<Long, Terms> terms) {
        Map<Long, Lateness> late = new HashMap<>();
        attempts.select(
                        "e.attempt_id, e.kind, e.step_id, e.happened_at, e.earned",
                        "join progress p on p.attempt_id = a.id join attempt_event e on e.attempt_id = p.attempt_id",
                        "and p.worked_at > :due order by e.attempt_id, e.seq")
                .param("due", Times.sql(assignment.schedule().due()))
                .query(row -> {
                    Terms own = terms.getOrDefault(row.getLong("person_id"), assignment.usualTerms());
                    late.computeIfAbsent(row.getLong("attempt_id"), _id -> new Lateness(own.schedule()))
                            .add(
                                    Event.Kind.valueOf(row.getString("kind")),
                                    row.getString("step_id"),
                                    Times.read(row, "happened_at"),
                                    row.getDouble("earned"));
                });
        return late;
    }

    private static <T> Map<String, T> of(Map<Long, Map<String, T>> byAttempt, ResultSet row) throws SQLException {
        return byAttempt.computeIfAbsent(row.getLong("attempt_id"), _id -> new HashMap<>());
    }

    /** The attempts that are wanted, which a query calls {@code a}. */
    private final class Attempts {
        private final long assignedId;
        private final @Nullable Long studentId;

        Attempts(long assignedId, @Nullable Long studentId) {
            this.assignedId = assignedId;
            this.studentId = studentId;
        }

        JdbcClient.StatementSpec select(String columns, String joins, String rest) {
            String whose = studentId == null ? "a.course_id is not null " : "a.person_id = :student ";
            return database.sql()
                    .sql("select a.person_id, " + columns + " from attempt a " + joins
                            + " where a.assigned_id = :assigned and " + whose + rest)
                    .param("assigned", assignedId)
                    .param("student", studentId);
        }
    }
}
