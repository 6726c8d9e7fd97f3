package org.fincase.attempt;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.fincase.storage.Database;
import org.fincase.storage.Times;
import org.springframework.stereotype.Component;

/** What is stored of the work in an attempt: its events, its drafts and its progress. Write inside a transaction. */
@Component
class Journal {
    private record Worked(int seq, String cells, Outcome outcome) {}

    private final Database database;

    Journal(Database database) {
        this.database = database;
    }

    Progress progress(long attemptId) {
        return database.sql()
                .sql("select * from progress where attempt_id = ?")
                .param(attemptId)
                .query((row, _n) -> Progress.read(row))
                .single();
    }

    /** Empty if the attempt has been deleted. */
    Optional<Integer> revision(long attemptId) {
        return database.sql()
                .sql("select revision from progress where attempt_id = ?")
                .param(attemptId)
                .query(Integer.class)
                .optional();
    }

    List<Event> events(long attemptId) {
        return database.sql()
                .sql("select kind, step_id, cells, happened_at from attempt_event where attempt_id = ? order by seq")
                .param(attemptId)
                .query((row, _n) -> new Event(
                        Event.Kind.valueOf(row.getString("kind")),
                        row.getString("step_id"),
                        Cells.parse(row.getString("cells")),
                        Times.read(row, "happened_at")))
                .list();
    }

    /** By step. */
    Map<String, Event> drafts(long attemptId) {
        Map<String, Event> drafts = new HashMap<>();
        database.sql()
                .sql("select * from answer_draft where attempt_id = ?")
                .param(attemptId)
                .query(row -> {
                    drafts.put(row.getString("step_id"), Event.draft(row));
                });
        return drafts;
    }

    /** Stores the work's progress, unless the attempt has changed since the revision before the work's. */
    boolean advance(Work work, Instant at) {
        return database.sql()
                        .sql("""
                                update progress set revision = revision + 1, answered = ?, earned = ?, credits = ?,
                                    worked_at = ? where attempt_id = ? and revision = ?""")
                        .param(work.answeredCount())
                        .param(work.marks().earned())
                        .param(Progress.write(work.marks().credits()))
                        .param(Times.sql(at))
                        .param(work.attempt().id())
                        .param(work.revision() - 1)
                        .update()
                == 1;
    }

    /** Makes every open page of the attempt read it again, and holds other writers off until the transaction ends. */
    void lock(long attemptId) {
        database.sql()
                .sql("update progress set revision = revision + 1 where attempt_id = ?")
                .param(attemptId)
                .update();
    }

    /** Locks every attempt of the sitting. */
    void lock(Sitting sitting) {
        database.sql()
                .sql("""
                        select a.id from attempt a join assigned_exercise e on e.id = a.assigned_id
                        where a.person_id = ? and e.assignment_id = ? order by a.id""")
                .params(sitting.personId(), sitting.assignmentId())
                .query((row, _n) -> row.getLong(1))
                .list()
                .forEach(this::lock);
    }

    /** For an attempt that is locked. */
    void score(long attemptId, Marks marks) {
        database.sql()
                .sql("update progress set earned = ?, credits = ? where attempt_id = ?")
                .params(marks.earned(), Progress.write(marks.credits()), attemptId)
                .update();
    }

    /** The marks are those just after the event. */
    void append(long attemptId, Event event, Marks after) {
        Outcome outcome = Outcome.of(event, after);
        database.sql()
                .sql("""
                        insert into attempt_event (attempt_id, seq, kind, step_id, cells, happened_at, verdict, mistake,
                            reading, earned) values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""")
                .params(attemptId, after.events(), event.kind().name(), event.stepId(), Cells.json(event.cells()))
                .param(Times.sql(event.at()))
                .params(outcome.columns())
                .update();
    }

    /** Rewrites what the events came to, where that has changed. Cells change only where a sorting's items have moved. */
    void rework(long attemptId, List<Change.Entry> entries) {
        Set<Worked> stored = database.sql()
                .sql("select * from attempt_event where attempt_id = ?")
                .param(attemptId)
                .query((row, _n) -> new Worked(row.getInt("seq"), row.getString("cells"), Outcome.read(row)))
                .set();
        for (Change.Entry entry : entries) {
            Event event = entry.event();
            Worked now =
                    new Worked(entry.after().events(), Cells.json(event.cells()), Outcome.of(event, entry.after()));
            if (!stored.contains(now)) {
                database.sql()
                        .sql("""
                                update attempt_event set verdict = ?, mistake = ?, reading = ?, earned = ?, cells = ?
                                where attempt_id = ? and seq = ?""")
                        .params(now.outcome().columns())
                        .params(now.cells(), attemptId, now.seq())
                        .update();
            }
        }
    }

    /** For an attempt that this transaction has advanced, so that no one else inserts the same draft. */
    void saveDraft(long attemptId, String stepId, List<String> cells, Instant at) {
        List<Object> values = List.of(Cells.json(cells), Objects.requireNonNull(Times.sql(at)), attemptId, stepId);
        String update = "update answer_draft set cells = ?, saved_at = ? where attempt_id = ? and step_id = ?";
        if (database.sql().sql(update).params(values).update() == 0) {
            database.sql()
                    .sql("insert into answer_draft (cells, saved_at, attempt_id, step_id) values (?, ?, ?, ?)")
                    .params(values)
                    .update();
        }
    }
}
