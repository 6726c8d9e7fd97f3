package org.fincase.lab.form;

import java.util.List;
import java.util.Map;
import org.fincase.text.Message;
import org.fincase.text.Phrase;

/**
 * One calculation of a lab.
 *
 * @param parts the results, in order, under the message key of each part's title
 * @param faults why a field cannot be used, by its id
 * @param choices by the field's id
 * @param inputs what was read from the fields, in order
 */
public record Outcome(
        Map<String, List<Block>> parts, Map<String, Message> faults, Map<String, Choice> choices, List<Input> inputs) {

    public record Input(Message label, List<Phrase> values) {}
}
