package org.fincase.web.work;

import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.dom.Element;
import java.time.Duration;
import java.time.Instant;
import org.fincase.attempt.Work;
import org.fincase.text.Numbers;
import org.fincase.web.parts.Assets;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.Say;
import org.jspecify.annotations.Nullable;

/** How far the student has got, their marks so far where those may be seen, and the time left where it is kept. */
final class ProgressLine extends Div {
    // Bare texts, since setting a span's text sends the browser three changes, even for the same words.
    private final Text answered = new Text("");
    private final Text score = new Text("");
    private final Element bar = new Element("progress").setAttribute("aria-hidden", "true");
    private @Nullable Element countdown;
    private @Nullable Instant ends;

    ProgressLine(Work work, Runnable timeUp) {
        addClassName("progress");
        add(new Span(answered), Box.styled(new Span(score), "score"));
        if (work.conditions().isOpen() && work.conditions().isTimed()) {
            Assets.use("countdown.js");
            countdown = new Element("fc-countdown")
                    .setAttribute("role", "timer")
                    .setAttribute("aria-label", Say.of("work.time-left"));
            countdown.addEventListener("time-up", _event -> {
                ends = null;
                timeUp.run();
            });
            getElement().appendChild(countdown);
        }
        getElement()
                .appendChild(
                        bar.setAttribute("max", Integer.toString(work.steps().size())));
    }

    void show(Work work, Instant now) {
        int done = work.answeredCount();
        int all = work.steps().size();
        answered.setText(Say.of("work.progress", done, all));
        bar.setAttribute("value", Integer.toString(done));
        // Once work is over, its summary gives the grade, with all that the lecturer has added.
        if (work.conditions().verdicts() && work.conditions().isOpen() && work.possible() > 0) {
            score.setText(Say.of("work.score", Numbers.round(work.marks().earned(), 2), work.possible()));
        }
        Instant end = work.conditions().ends();
        if (countdown != null && end != null && !end.equals(ends)) {
            ends = end;
            countdown.setAttribute(
                    "seconds", Double.toString(Duration.between(now, end).toMillis() / 1000.0));
        }
    }
}
