package org.fincase.web.authoring;

import com.vaadin.flow.component.html.Div;
import java.util.function.Predicate;
import org.fincase.exercise.Finding;
import org.fincase.web.parts.Notice;
import org.fincase.web.parts.Say;

/** The findings within a part of the exercise that none of its inputs shows: notes, and faults of the part as a whole. */
final class Remarks extends Div {
    /** Make it after the inputs, so that it knows what they show. */
    Remarks(Editor editor, Predicate<Finding> within) {
        editor.watch(this, () -> {
            removeAll();
            editor.findingsToShow().stream()
                    .filter(within)
                    .filter(found ->
                            !found.isFault() || editor.inputFor(found.field()).isEmpty())
                    .forEach(found ->
                            add(new Notice(found.isFault() ? Notice.Tone.BAD : Notice.Tone.WARN, Say.of(found.why()))));
        });
    }
}
