package org.fincase.web.work;

import com.vaadin.flow.component.html.Span;
import org.fincase.marking.Verdict;
import org.fincase.web.parts.Html;
import org.fincase.web.parts.Say;

/** A verdict as an icon, words and a colour. */
public final class VerdictBadge extends Span {
    public VerdictBadge(Verdict verdict) {
        getElement()
                .setProperty("innerHTML", write(verdict, new Html(Say.lang())).shared());
    }

    static Html write(Verdict verdict, Html html) {
        String icon = switch (verdict) {
            case CORRECT -> "✓";
            case FOLLOW_THROUGH -> "↳";
            case IMPRECISE -> "≈";
            case MISTAKE -> "!";
            case INCORRECT -> "×";
            case UNREADABLE -> "?";
        };
        html.open("span", "class", "mark " + tone(verdict));
        return html.open("i", "aria-hidden", "true")
                .text(icon)
                .close()
                .text(verdict.label())
                .close();
    }

    static String tone(Verdict verdict) {
        return switch (verdict) {
            case CORRECT, FOLLOW_THROUGH -> "good";
            case IMPRECISE, UNREADABLE -> "warn";
            case MISTAKE, INCORRECT -> "bad";
        };
    }
}
