package org.fincase.web.work;

import com.vaadin.flow.component.Key;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import java.util.function.Consumer;
import org.fincase.attempt.Admission;
import org.fincase.attempt.Stage;
import org.fincase.web.parts.Actions;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.Say;

/** What stands before an exam or timed work: its terms, the room code, and the button that starts the clock. */
final class Entrance extends Div {
    /** The action is given the room code as typed. */
    Entrance(Admission admission, Consumer<String> enter, Runnable lookAgain) {
        addClassNames("card", "stack", "entrance");
        add(Box.styled(TermsList.of(admission), "listed"));
        if (admission.stage() == Stage.NOT_YET_OPEN) {
            add(new Paragraph(Say.of("work.entrance.not-yet")));
            add(Box.of("actions", Actions.button(Say.of("work.entrance.look-again"), lookAgain)));
            return;
        }
        if (admission.isElsewhere()) {
            add(new Paragraph(Say.of("work.entrance.elsewhere")));
        } else if (admission.terms().timeLimit().isPresent()) {
            add(new Paragraph(Say.of("work.entrance.clock")));
        }
        TextField code = new TextField(Say.of("work.entrance.code"));
        Runnable start = () -> enter.accept(code.getValue());
        if (!admission.terms().rules().roomCode().isEmpty()) {
            code.setHelperText(Say.of("work.entrance.code.help"));
            code.setValueChangeMode(ValueChangeMode.EAGER);
            code.addKeyPressListener(Key.ENTER, _key -> Actions.attempt(start));
            code.focus();
            add(code);
        }
        String label = Say.of(admission.isElsewhere() ? "work.entrance.move" : "work.entrance.start");
        add(Box.of("actions", Actions.primary(label, start)));
    }
}
