package org.fincase.web.gradebook;

import com.vaadin.flow.spring.annotation.SpringComponent;
import java.util.function.Consumer;
import org.fincase.gradebook.Queries;
import org.fincase.gradebook.Scripts;
import org.fincase.gradebook.StepMarks;
import org.fincase.text.Refusal;
import org.fincase.web.CurrentPerson;

/** Makes the card on which the staff review a step. */
@SpringComponent
class StepReviews {
    private final Scripts scripts;
    private final StepMarks marks;
    private final Queries queries;
    private final CurrentPerson current;

    StepReviews(Scripts scripts, StepMarks marks, Queries queries, CurrentPerson current) {
        this.scripts = scripts;
        this.marks = marks;
        this.queries = queries;
        this.current = current;
    }

    /** The listener hears of each mark or reply once it is stored. */
    StepReview of(StepReview.Place place, Scripts.Reviewed round, String stepId, Consumer<StepReview> changed) {
        long attemptId = round.script().attempt().id();
        StepReview review = new StepReview(place, stepId);
        Runnable saved = () -> {
            review.show(read(place, attemptId));
            changed.accept(review);
        };
        review.onMark((given, comment) -> {
            marks.give(current.get(), attemptId, stepId, given, comment);
            saved.run();
        });
        review.onReply(query -> (given, reply) -> {
            queries.reply(current.get(), query.id(), reply, given);
            saved.run();
        });
        review.show(round);
        return review;
    }

    Scripts.Reviewed read(StepReview.Place place, long attemptId) {
        return scripts
                .of(current.get(), place.assignment().id(), place.student().id())
                .stream()
                .filter(round -> round.script().attempt().id() == attemptId)
                .findFirst()
                .orElseThrow(() -> Refusal.of("attempt.gone"));
    }
}
