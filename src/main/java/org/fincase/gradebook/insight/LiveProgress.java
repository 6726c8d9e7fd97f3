package org.fincase.gradebook.insight;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.fincase.account.Person;
import org.fincase.attempt.Cells;
import org.fincase.catalog.Catalog;
import org.fincase.classroom.AssignedExercise;
import org.fincase.classroom.Assignment;
import org.fincase.classroom.AssignmentRows;
import org.fincase.exercise.Exercise;
import org.fincase.exercise.Step;
import org.fincase.gradebook.Grade;
import org.fincase.gradebook.Gradebooks;
import org.fincase.marking.Verdict;
import org.fincase.storage.Database;
import org.fincase.text.Phrase;
import org.fincase.text.Text;
import org.springframework.stereotype.Service;

/** How far a class has got, for the whole room to see: it holds no name, no answer and no unreleased verdict. */
@Service
public class LiveProgress {
    private static final String LATEST_ROUNDS = """
             join enrolment n on n.course_id = a.course_id and n.person_id = a.person_id
            where a.assigned_id = ? and not n.dropped and not exists (
                select 1 from attempt later where later.person_id = a.person_id and later.series = a.series and later.round > a.round)""";

    private final Database database;
    private final Gradebooks gradebooks;
    private final AssignmentRows assignments;
    private final Catalog catalog;

    LiveProgress(Database database, Gradebooks gradebooks, AssignmentRows assignments, Catalog catalog) {
        this.database = database;
        this.gradebooks = gradebooks;
        this.assignments = assignments;
        this.catalog = catalog;
    }

    /** How many have answered a step, and how many of them have it right; none, if that is secret or it is a reflection. */
    public record StepProgress(Phrase title, int answered, int right, boolean showsRight) {}

    public record Part(Text title, List<StepProgress> steps) {}

    /** Excused students are not among the three counts. */
    public record Snapshot(int notStarted, int working, int finished, boolean showsVerdicts, List<Part> parts) {
        public int students() {
            return notStarted + working + finished;
        }
    }

    public Snapshot of(Person who, long assignmentId) {
        Map<Grade.State, Integer> states = new EnumMap<>(Grade.State.class);
        gradebooks
                .results(who, assignmentId)
                .forEach(result -> states.merge(result.grade().state(), 1, Integer::sum));
        Assignment assignment = assignments.get(assignmentId);
        boolean verdicts = assignment.usualTerms().showsVerdicts();
        return new Snapshot(
                count(states, Grade.State.NOT_OPEN, Grade.State.NOT_STARTED, Grade.State.MISSING),
                count(states, Grade.State.UNDER_WAY),
                count(states, Grade.State.HANDED_IN, Grade.State.CLOSED),
                verdicts,
                assignment.exercises().stream()
                        .map(assigned -> part(assigned, verdicts))
                        .toList());
    }

    private Part part(AssignedExercise assigned, boolean verdicts) {
        Map<String, Set<Long>> answered = new HashMap<>();
        Map<String, Set<Long>> right = new HashMap<>();
        database.sql()
                .sql("select a.id, e.step_id, e.verdict from attempt a join attempt_event e on e.attempt_id = a.id "
                        + LATEST_ROUNDS + " and e.verdict <> 'UNREADABLE'")
                .param(assigned.id())
                .query(row -> {
                    note(answered, row);
                    if (verdicts && Verdict.valueOf(row.getString("verdict")).earnsCredit()) {
                        note(right, row);
                    }
                });
        database.sql()
                .sql("select a.id, d.step_id, d.cells from attempt a join answer_draft d on d.attempt_id = a.id "
                        + LATEST_ROUNDS)
                .param(assigned.id())
                .query(row -> {
                    if (!String.join("", Cells.parse(row.getString("cells"))).isBlank()) {
                        note(answered, row);
                    }
                });
        Exercise exercise = catalog.version(assigned.version());
        return new Part(
                exercise.title(),
                exercise.steps().stream()
                        .map(step -> new StepProgress(
                                exercise.withoutFigures(step.title()),
                                answered.getOrDefault(step.id(), Set.of()).size(),
                                right.getOrDefault(step.id(), Set.of()).size(),
                                verdicts && !(step instanceof Step.Reflection)))
                        .toList());
    }

    private static void note(Map<String, Set<Long>> attemptsByStep, ResultSet row) throws SQLException {
        attemptsByStep
                .computeIfAbsent(row.getString("step_id"), _step -> new HashSet<>())
                .add(row.getLong("id"));
    }

    private static int count(Map<Grade.State, Integer> states, Grade.State... wanted) {
        return Stream.of(wanted)
                .mapToInt(state -> states.getOrDefault(state, 0))
                .sum();
    }
}
