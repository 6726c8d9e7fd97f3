package org.fincase.attempt;

import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.fincase.classroom.Assignment;
import org.fincase.classroom.AssignmentRows;
import org.fincase.classroom.Rules;
import org.fincase.classroom.Terms;
import org.fincase.classroom.Timetable;
import org.fincase.exercise.Step;
import org.fincase.storage.Database;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Hands work in, which is when an exam's answers are marked. Each sitting is collected once, whoever gets there first. */
@Component
public class Collecting {
    private static final Logger LOG = LoggerFactory.getLogger(Collecting.class);

    /** Sittings to a transaction: few enough that nobody waits long for a lock, and enough to share a sync. */
    private static final int BATCH = 25;

    private final Database database;
    private final SittingRows sittings;
    private final AttemptRows rows;
    private final Attempts attempts;
    private final Journal journal;
    private final AssignmentRows assignments;
    private final Timetable timetable;
    private final Clock clock;

    Collecting(
            Database database,
            SittingRows sittings,
            AttemptRows rows,
            Attempts attempts,
            Journal journal,
            AssignmentRows assignments,
            Timetable timetable,
            Clock clock) {
        this.database = database;
        this.sittings = sittings;
        this.rows = rows;
        this.attempts = attempts;
        this.journal = journal;
        this.assignments = assignments;
        this.timetable = timetable;
        this.clock = clock;
    }

    /** Hands in all that has run out of time, as of the moment that it did: the server may have been down then. */
    @Scheduled(fixedDelayString = "5s")
    public void collectTimedOut() {
        for (long assignmentId : sittings.timedAssignmentsUnderWay()) {
            try {
                collectTimedOut(assignments.get(assignmentId));
            } catch (RuntimeException fault) {
                LOG.error("Timed-out work on assignment {} could not be handed in yet", assignmentId, fault);
            }
        }
    }

    /** For a page that cannot wait for the next round. Says whether it had timed out. */
    boolean collectIfTimedOut(Sitting sitting, Terms terms) {
        boolean timedOut = sitting.hasTimedOut(terms, clock.instant());
        if (timedOut) {
            handIn(sitting, terms.rules(), sitting.ends(terms).orElseThrow());
        }
        return timedOut;
    }

    void handIn(Sitting sitting, Rules rules, Instant at) {
        database.run(() -> {
            if (sittings.handIn(sitting, at)) {
                for (Attempt attempt : rows.inAssignment(sitting.personId(), sitting.assignmentId())) {
                    journal.lock(attempt.id());
                    if (rules.isExam()) {
                        markDrafts(attempt, rules, at);
                    }
                }
            }
        });
    }

    private void collectTimedOut(Assignment assignment) {
        List<Sitting> unfinished = sittings.unfinished(assignment.id());
        Map<Long, Terms> terms = timetable.extendedTerms(assignment);
        Instant now = clock.instant();
        List<Sitting> due = unfinished.stream()
                .filter(sitting ->
                        sitting.hasTimedOut(terms.getOrDefault(sitting.personId(), assignment.usualTerms()), now))
                .sorted(Comparator.comparingLong(Sitting::personId))
                .toList();
        for (int from = 0; from < due.size(); from += BATCH) {
            List<Sitting> batch = due.subList(from, Math.min(due.size(), from + BATCH));
            database.run(() -> batch.forEach(sitting ->
                    collectIfTimedOut(sitting, terms.getOrDefault(sitting.personId(), assignment.usualTerms()))));
        }
        if (!due.isEmpty() && due.size() == unfinished.size()) {
            LOG.info("All the work that was begun on assignment {} is handed in", assignment.id());
        }
    }

    /** In step order, each as a first try, and with any hints still paid for. */
    private void markDrafts(Attempt attempt, Rules rules, Instant at) {
        List<Event> past = journal.events(attempt.id());
        Marks marks = Marks.of(attempts.variant(attempt), rules, past);
        List<Event> added = new ArrayList<>();
        if (past.stream().anyMatch(event -> event.kind() == Event.Kind.ANSWER)) {
            added.add(Event.of(Event.Kind.RESTART, "", at));
        }
        Map<String, Event> drafts = journal.drafts(attempt.id());
        for (Step step : marks.exercise().steps()) {
            Event draft = drafts.get(step.id());
            if (draft != null
                    && marks.isMarked(step.id())
                    && draft.cells().stream().anyMatch(cell -> !cell.isBlank())) {
                added.add(draft);
            }
        }
        for (Event event : added) {
            marks = marks.after(event);
            journal.append(attempt.id(), event, marks);
        }
        journal.score(attempt.id(), marks);
    }
}
