package org.fincase.gradebook.insight;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.fincase.attempt.Cells;
import org.fincase.attempt.Event;
import org.fincase.classroom.Student;
import org.fincase.exercise.Draw;
import org.fincase.exercise.Exercise;
import org.fincase.exercise.Step;
import org.fincase.exercise.Variant;
import org.fincase.marking.CellMark;
import org.fincase.marking.MarkSheet;
import org.fincase.marking.Scoring;
import org.fincase.marking.Verdict;
import org.fincase.storage.Database;
import org.springframework.stereotype.Component;

/** Reads a class's answers with the verdicts that were stored beside them. Its callers have checked who is asking. */
@Component
class Trails {
    /** Attempts to a query. A large class's answers at once would not fit in memory, and be sorted on disk. */
    private static final int BATCH = 50;

    private record FirstRound(long attemptId, String draw) {}

    private final Database database;

    Trails(Database database) {
        this.database = database;
    }

    /** In the order of the list, without those who have not opened the exercise. */
    List<Trail> at(long assignedId, Exercise exercise, List<Student> students) {
        Map<Long, FirstRound> rounds = new HashMap<>();
        database.sql()
                .sql("select id, person_id, draw from attempt where assigned_id = ? and round = 1")
                .param(assignedId)
                .query(row -> {
                    rounds.put(row.getLong("person_id"), new FirstRound(row.getLong("id"), row.getString("draw")));
                });
        Map<Long, Trail> trails = new LinkedHashMap<>();
        for (Student student : students) {
            FirstRound round = rounds.get(student.id());
            if (round != null) {
                Variant variant = Variant.of(exercise, Draw.parse(round.draw()));
                trails.put(round.attemptId(), new Trail(student, variant, new HashMap<>(), new HashMap<>()));
            }
        }
        List<Long> ids = trails.keySet().stream().sorted().toList();
        for (int from = 0; from < ids.size(); from += BATCH) {
            database.sql()
                    .sql("select * from attempt_event where attempt_id in (:ids) order by attempt_id, seq")
                    .param("ids", ids.subList(from, Math.min(ids.size(), from + BATCH)))
                    .query(row -> {
                        follow(Objects.requireNonNull(trails.get(row.getLong("attempt_id"))), row);
                    });
        }
        return List.copyOf(trails.values());
    }

    private static void follow(Trail trail, ResultSet event) throws SQLException {
        String stepId = event.getString("step_id");
        Event.Kind kind = Event.Kind.valueOf(event.getString("kind"));
        String stored = event.getString("verdict");
        if (kind == Event.Kind.RESTART) {
            trail.answers().clear();
        } else if (kind == Event.Kind.HINT) {
            trail.hints().merge(stepId, 1, Integer::sum);
        } else if (stored != null && Verdict.valueOf(stored) != Verdict.UNREADABLE) {
            Verdict verdict = Verdict.valueOf(stored);

            List<Double> values = verdict == Verdict.INCORRECT ? values(trail.variant(), stepId, event) : List.of();
            trail.answers()
                    .computeIfAbsent(stepId, _id -> new ArrayList<>())
                    .add(new Trail.Answer(verdict, event.getString("mistake"), values));
        }
    }

    /** Only a single number's reading is stored, so a row is read again. */
    private static List<Double> values(Variant variant, String stepId, ResultSet event) throws SQLException {
        Double reading = event.getObject("reading", Double.class);
        if (reading != null) {
            return List.of(reading);
        }
        if (!(variant.exercise().findStep(stepId).orElse(null) instanceof Step.Numeric)) {
            return List.of();
        }
        MarkSheet sheet = MarkSheet.blank(variant, new Scoring(0, 0, 1))
                .answerFinally(stepId, Cells.parse(event.getString("cells")));
        return sheet.step(stepId).last().orElseThrow().mark().cells().stream()
                .map(CellMark::number)
                .toList();
    }
}
