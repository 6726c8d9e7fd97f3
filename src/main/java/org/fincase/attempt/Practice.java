package org.fincase.attempt;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fincase.account.Person;
import org.fincase.catalog.Catalog;
import org.fincase.classroom.Rules;
import org.fincase.exercise.Exercise;
import org.fincase.exercise.Step;
import org.fincase.exercise.Variant;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Work on an exercise outside any assignment. A visitor's is not stored; whoever shows it keeps it. */
@Service
public class Practice {
    private final Catalog catalog;
    private final Attempts attempts;
    private final AttemptRows rows;
    private final Journal journal;
    private final Invigilator invigilator;

    Practice(Catalog catalog, Attempts attempts, AttemptRows rows, Journal journal, Invigilator invigilator) {
        this.catalog = catalog;
        this.attempts = attempts;
        this.rows = rows;
        this.journal = journal;
        this.invigilator = invigilator;
    }

    /** Resumes the person's practice, or starts it on the published figures. */
    public Work open(@Nullable Person who, String exerciseId) {
        Exercise exercise = offered(who, exerciseId);
        Optional<Attempt> latest = latest(who, exerciseId)
                .filter(attempt -> attempt.version().equals(exercise.version())
                        || journal.progress(attempt.id()).workedAt() != null);
        return latest.isPresent()
                ? attempts.load(who, latest.get().id(), null)
                : begin(who, Variant.of(exercise, 0), List.of());
    }

    /** Starts again on another variant, with only these steps, or with all if none is named. */
    public Work newNumbers(@Nullable Person who, String exerciseId, List<String> focus) {
        Exercise exercise = offered(who, exerciseId);
        List<String> steps =
                exercise.steps().stream().map(Step::id).filter(focus::contains).toList();
        return begin(who, attempts.drawn(exercise), steps);
    }

    /** Work on a variant that the caller already holds, such as an author's draft. Nothing of it is stored. */
    public Work trial(Variant variant, List<String> focus) {
        return unstored(attempts.practice(Attempt.NOT_STORED, variant, 1, focus), variant);
    }

    private Exercise offered(@Nullable Person who, String exerciseId) {
        Exercise exercise = catalog.current(who, exerciseId);
        invigilator.requirePracticeOpen(who, exerciseId);
        return exercise;
    }

    private Optional<Attempt> latest(@Nullable Person who, String exerciseId) {
        return who == null ? Optional.empty() : rows.latest(who.id(), null, exerciseId);
    }

    private Work begin(@Nullable Person who, Variant variant, List<String> focus) {
        if (who == null) {
            return unstored(attempts.practice(Attempt.NOT_STORED, variant, 1, focus), variant);
        }
        int round = latest(who, variant.exercise().id()).map(Attempt::round).orElse(0) + 1;
        Attempt attempt = attempts.store(attempts.practice(who.id(), variant, round, focus));
        return attempts.load(who, attempt.id(), null);
    }

    private static Work unstored(Attempt attempt, Variant variant) {
        return new Work(attempt, null, Marks.of(variant, Rules.PRACTICE, List.of()), Map.of(), 0, Conditions.PRACTICE);
    }
}
