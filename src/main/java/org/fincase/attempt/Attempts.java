package org.fincase.attempt;

import java.security.SecureRandom;
import java.time.Clock;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.fincase.account.Person;
import org.fincase.catalog.Catalog;
import org.fincase.classroom.AssignedExercise;
import org.fincase.classroom.Assignment;
import org.fincase.exercise.Exercise;
import org.fincase.exercise.Variant;
import org.fincase.storage.Database;
import org.fincase.text.Refusal;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.stereotype.Component;

/** Deals variants, and reads a stored attempt back as the work that it holds. */
@Component
class Attempts {
    static final int MAX_ROUNDS = 500;

    private final SecureRandom secrets = new SecureRandom();
    private final Database database;
    private final AttemptRows rows;
    private final SittingRows sittings;
    private final Journal journal;
    private final Invigilator invigilator;
    private final Catalog catalog;
    private final Clock clock;

    Attempts(
            Database database,
            AttemptRows rows,
            SittingRows sittings,
            Journal journal,
            Invigilator invigilator,
            Catalog catalog,
            Clock clock) {
        this.database = database;
        this.rows = rows;
        this.sittings = sittings;
        this.journal = journal;
        this.invigilator = invigilator;
        this.catalog = catalog;
        this.clock = clock;
    }

    /** The number is secret and cannot be guessed, since whoever knows it can print the keys. */
    Variant drawn(Exercise exercise) {
        return Variant.of(exercise, secrets.nextInt(1, Integer.MAX_VALUE));
    }

    /** An attempt at practice, not yet stored. */
    Attempt practice(long personId, Variant variant, int round, List<String> focus) {
        return fresh(personId, null, null, variant, round, focus);
    }

    /** The person's latest round, begun now if they have none. The course is null for a staff preview. */
    Attempt assigned(long personId, @Nullable Long courseId, Assignment assignment, AssignedExercise exercise) {
        return rows.latest(personId, exercise.id(), exercise.exerciseId())
                .orElseGet(() -> nextRound(personId, courseId, assignment, exercise, 1));
    }

    Attempt nextRound(
            long personId, @Nullable Long courseId, Assignment assignment, AssignedExercise assigned, int round) {
        Exercise exercise = exercise(assigned);
        Variant variant = assignment.rules().ownVariants() || round > 1 ? drawn(exercise) : Variant.of(exercise, 0);
        return store(fresh(personId, courseId, assigned.id(), variant, round, List.of()));
    }

    /** If another tab has just begun the same round, returns that one. Call it outside any transaction. */
    Attempt store(Attempt attempt) {
        try {
            return database.write(() -> rows.insert(attempt));
        } catch (DuplicateKeyException begunElsewhere) {
            return rows.latest(attempt.personId(), attempt.assignedId(), attempt.exerciseId())
                    .orElseThrow();
        }
    }

    /** At the version that new attempts take. */
    Exercise exercise(AssignedExercise assigned) {
        return catalog.version(assigned.version());
    }

    Variant variant(Attempt attempt) {
        return Variant.of(catalog.version(attempt.version()), attempt.draw());
    }

    /** The revision is read first: if the rest changes meanwhile, the work is merely behind, and its next write says so. */
    Work load(@Nullable Person who, long attemptId, @Nullable Seat before) {
        int revision = journal.revision(attemptId).orElseThrow(() -> Refusal.of("attempt.gone"));
        Attempt attempt = rows.find(attemptId).orElseThrow(() -> Refusal.of("attempt.gone"));
        Seat seat = before == null
                ? null
                : new Seat(
                        before.assignment(),
                        sittings.find(before.assignment().id(), attempt.personId())
                                .orElse(null),
                        before.device(),
                        before.preview());
        Conditions conditions = invigilator.conditions(who, attempt, seat);
        Marks marks = Marks.of(variant(attempt), conditions.rules(), journal.events(attemptId));
        Map<String, List<String>> drafts = new HashMap<>();
        journal.drafts(attemptId).forEach((step, draft) -> drafts.put(step, draft.cells()));
        return new Work(attempt, seat, marks, Map.copyOf(drafts), revision, conditions);
    }

    private Attempt fresh(
            long personId,
            @Nullable Long courseId,
            @Nullable Long assignedId,
            Variant variant,
            int round,
            List<String> focus) {
        if (round > MAX_ROUNDS) {
            throw Refusal.of("attempt.too-many-rounds", MAX_ROUNDS);
        }
        Exercise exercise = variant.exercise();
        String token = UUID.randomUUID().toString();
        return new Attempt(
                Attempt.NOT_STORED,
                token,
                personId,
                courseId,
                assignedId,
                round,
                exercise.id(),
                exercise.version(),
                variant.draw(),
                focus,
                clock.instant());
    }
}
