package org.fincase.gradebook;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fincase.account.Person;
import org.fincase.attempt.Answering;
import org.fincase.attempt.Attempt;
import org.fincase.attempt.Event;
import org.fincase.attempt.Marks;
import org.fincase.attempt.Review;
import org.fincase.attempt.Work;
import org.fincase.exercise.Step;
import org.fincase.marking.StepState;
import org.fincase.marking.Try;
import org.fincase.storage.Database;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** Attempts with their marks, comments and queries. */
@Service
public class Scripts {
    private final Database database;
    private final Review review;
    private final Answering answering;

    Scripts(Database database, Review review, Answering answering) {
        this.database = database;
        this.review = review;
        this.answering = answering;
    }

    /** For the staff, with all that happened in it. */
    public record Reviewed(Script script, List<Event> events) {}

    /** Every round of a student's, oldest first, for the staff. */
    public List<Reviewed> of(Person who, long assignmentId, long studentId) {
        return review.histories(who, assignmentId, studentId).stream()
                .map(history ->
                        new Reviewed(script(history.attempt(), history.marks(), history.drafts()), history.events()))
                .toList();
    }

    /** A student's own, as it stands now. Empty while its verdicts are secret, and for practice. */
    public Optional<Script> own(Person who, Work seen) {
        if (seen.seat() == null) {
            return Optional.empty();
        }
        Work work = answering.refresh(who, seen);
        if (!work.conditions().verdicts()) {
            return Optional.empty();
        }
        Map<String, Event> drafts = new HashMap<>();
        rows("answer_draft", work.attempt(), "").query(row -> {
            drafts.put(row.getString("step_id"), Event.draft(row));
        });
        return Optional.of(script(work.attempt(), work.marks(), drafts));
    }

    private Script script(Attempt attempt, Marks marks, Map<String, Event> drafts) {
        Map<String, StepMark> given = new HashMap<>();
        rows("step_mark", attempt, "").query(row -> {
            given.put(row.getString("step_id"), StepMark.read(row));
        });
        List<Query> queries = rows("step_query", attempt, " order by id")
                .query((row, _n) -> Query.read(row))
                .list();
        Map<String, Double> credits = marks.credits();
        List<Script.Line> lines = new ArrayList<>();
        for (Step step : marks.exercise().steps()) {
            Optional<Event> draft = Optional.ofNullable(drafts.get(step.id()))
                    .filter(saved -> !String.join("", saved.cells()).isBlank());
            Optional<Try> counted = step instanceof Step.Reflection
                    ? Optional.empty()
                    : counted(marks.sheet().step(step.id()));
            lines.add(new Script.Line(
                    step,
                    counted.map(Try::typed).or(() -> draft.map(Event::cells)).orElse(List.of()),
                    counted.orElse(null),
                    step.marks() * credits.getOrDefault(step.id(), 0.0),
                    given.get(step.id()),
                    Round.waits(step, draft.map(Event::at).orElse(null), given.get(step.id())),
                    queries.stream()
                            .filter(query -> query.stepId().equals(step.id()))
                            .toList()));
        }
        return new Script(attempt, marks, lines);
    }

    /** Of tries that earn the same, the later. */
    private static Optional<Try> counted(StepState state) {
        Comparator<Try> merit = Comparator.comparingDouble((Try one) -> one.worth()
                        * one.mark().cells().stream()
                                .filter(cell -> cell.verdict().earnsCredit())
                                .count())
                .thenComparing(one -> one.mark().wasRead());
        return state.tries().stream().reduce((best, next) -> merit.compare(next, best) >= 0 ? next : best);
    }

    private JdbcClient.StatementSpec rows(String table, Attempt attempt, String order) {
        return database.sql()
                .sql("select * from " + table + " where attempt_id = ?" + order)
                .param(attempt.id());
    }
}
