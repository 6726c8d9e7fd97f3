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

/** Reads the attempts at one assigned exercise in four queries, however large the class. Nothing is marked again. */
@Component
class Rounds {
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
        Map<Long, Map<String, StepMark>> given = given(attempts);
        Map<Long, Map<String, Instant>> written = written(attempts, exercise);
        Map<Long, Lateness> late = late(attempts, assignment, terms);
        Map<Long, List<Round>> rounds = new HashMap<>();
        attempts.select("a.version, p.*", "join progress p on p.attempt_id = a.id", "order by a.round")
                .query(row -> {
                    long id = row.getLong("attempt_id");
                    Progress progress = Progress.read(row);
                    Lateness lateness = late.get(id);
                    Round round = new Round(
                            id,
                            row.getLong("person_id"),
                            catalog.version(row.getString("version")),
                            progress.answered(),
                            progress.workedAt(),
                            progress.credits(),
                            lateness == null ? Map.of() : lateness.gained(),
                            written.getOrDefault(id, Map.of()),
                            given.getOrDefault(id, Map.of()));
                    rounds.computeIfAbsent(round.personId(), _id -> new ArrayList<>())
                            .add(round);
                });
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

    /** An extension only ever moves the due time later, so work that ended by the usual one was on time. */
    private static Map<Long, Lateness> late(Attempts attempts, Assignment assignment, Map<Long, Terms> terms) {
        Map<Long, Lateness> late = new HashMap<>();
        if (assignment.schedule().due() != null && assignment.rules().latePenalty() > 0) {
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
        }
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
