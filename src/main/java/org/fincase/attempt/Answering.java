package org.fincase.attempt;

import java.time.Clock;
import java.util.List;
import java.util.function.Consumer;
import org.fincase.account.Person;
import org.fincase.exercise.Step;
import org.fincase.storage.Database;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/**
 * What a student does in an attempt. Each call takes the work as their page knows it, and returns it as it is on disk.
 * If another tab has moved on, the call applies to the newer work, so no answer is lost and none is counted twice.
 */
@Service
public class Answering {
    public static final int MAX_EVENTS = 2_000;
    public static final int MAX_VISITOR_EVENTS = 300;

    private final Database database;
    private final Attempts attempts;
    private final Journal journal;
    private final Invigilator invigilator;
    private final Clock clock;

    Answering(Database database, Attempts attempts, Journal journal, Invigilator invigilator, Clock clock) {
        this.database = database;
        this.attempts = attempts;
        this.journal = journal;
        this.invigilator = invigilator;
        this.clock = clock;
    }

    /** Checks an answer, or only saves it where answers are saved as typed. The same answer again changes nothing. */
    public Work answer(@Nullable Person who, Work work, String stepId, List<String> cells) {
        return change(who, work, change -> change.answer(stepId, cells));
    }

    public Work hint(@Nullable Person who, Work work, String stepId) {
        int seen = work.hintsShown(work.exercise().step(stepId)).size();
        return change(who, work, change -> change.hint(stepId, seen));
    }

    /** Opens these steps' solutions, after which they earn nothing more. */
    public Work reveal(@Nullable Person who, Work work, List<Step> steps) {
        return change(who, work, change -> steps.forEach(step -> change.reveal(step.id())));
    }

    /** The work as it stands now, with whatever other tabs, the lecturer and the clock have done to it. */
    public Work refresh(@Nullable Person who, Work work) {
        return work.attempt().isStored()
                ? attempts.load(who, work.attempt().id(), work.seat())
                : work.under(invigilator.conditions(who, work.attempt(), work.seat()));
    }

    /** Stores all of a change or none of it. The steps may run more than once, each time on newer work. */
    Work change(@Nullable Person who, Work seen, Consumer<Change> steps) {
        Conditions now = invigilator.conditions(who, seen.attempt(), seen.seat());
        boolean stillHolds =
                now.isOpen() && Marks.scoreAlike(now.rules(), seen.marks().rules());
        Work work = stillHolds ? seen.under(now) : refresh(who, seen);
        while (true) {
            Change change = new Change(work, clock.instant());
            steps.accept(change);
            if (change.isEmpty() || !work.attempt().isStored() || store(change)) {
                return change.result();
            }
            work = refresh(who, work);
        }
    }

    private boolean store(Change change) {
        long attemptId = change.result().attempt().id();
        return database.write(() -> {
            if (!journal.advance(change.result(), change.at())) {
                return false;
            }
            change.entries().forEach(entry -> journal.append(attemptId, entry.event(), entry.after()));
            change.drafts().forEach((step, cells) -> journal.saveDraft(attemptId, step, cells, change.at()));
            return true;
        });
    }
}
