package org.fincase.lab.form;

import java.util.List;
import org.fincase.text.Phrase;
import org.fincase.text.Text;

/** What a field offers at the moment, and the id of the option that counts; empty if none does. */
public record Choice(List<Option> options, String chosen) {
    public record Option(String id, Phrase label) {
        public static Option named(String name) {
            return new Option(name, Text.of(name));
        }
    }
}
