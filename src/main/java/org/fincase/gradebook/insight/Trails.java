package org.fincase.gradebook.insight;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
    private static final String FIRST_ROUNDS = "a.assigned_id = ? and a.round = 1";

    private final Database database;

    Trails(Database database) {
        this.database = database;
    }

    /** In the order of the list, without those who have not opened the exercise. */
    List<Trail> at(long assignedId, Exercise exercise, List<Student> students) {
        Map<Long, String> draws = new HashMap<>();
        database.sql()
                .sql("select a.person_id, a.draw from attempt a where " + FIRST_ROUNDS)
                .param(assignedId)
                .query(row -> {
                    draws.put(row.getLong("person_id"), row.getString("draw"));
                });
        Map<Long, Trail> trails = new LinkedHashMap<>();
        for (Student student : students) {
            String draw = draws.get(student.id());
            if (draw != null) {
                trails.put(
                        student.id(),
                        new Trail(student, Variant.of(exercise, Draw.parse(draw)), new HashMap<>(), new HashMap<>()));
            }
        }
        database.sql()
                .sql("select a.person_id, e.* from attempt a join attempt_event e on e.attempt_id = a.id where "
                        + FIRST_ROUNDS + " order by e.attempt_id, e.seq")
                .param(assignedId)
                .query(row -> {
                    Trail trail = trails.get(row.getLong("person_id"));
                    if (trail != null) {
                        follow(trail, row);
                    }
                });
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
