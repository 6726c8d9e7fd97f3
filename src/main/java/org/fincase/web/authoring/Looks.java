package org.fincase.web.authoring;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.textfield.TextField;
import java.util.function.Supplier;
import org.fincase.catalog.Field;
import org.fincase.exercise.Display;
import org.fincase.text.Unit;
import org.fincase.web.parts.Say;

/** The inputs for how a given, a working, a column or a step is shown. */
final class Looks {
    private Looks() {}

    static Component unit(Editor editor, Field thing, String name) {
        Supplier<Unit> implied =
                () -> editor.exercise().display(name).map(Display::unit).orElse(Unit.NUMBER);
        return new Inputs(editor).unit(thing.at("unit"), implied, (outline, unit) -> {});
    }

    static Component symbol(Inputs inputs, Field thing) {
        TextField symbol = inputs.word(thing.at("symbol"), Say.of("authoring.symbol"));
        symbol.setHelperText(Say.of("authoring.symbol-help"));
        return symbol;
    }

    static Component decimals(Inputs inputs, Field thing) {
        TextField decimals = inputs.word(thing.at("decimals"), Say.of("authoring.decimals"));
        decimals.setPlaceholder(Say.of("authoring.usual"));
        return decimals;
    }

    static Component cells(Editor editor, Field thing) {
        Inputs inputs = new Inputs(editor);
        return Rows.plain(
                editor,
                thing.at("cells"),
                Say.of("authoring.add-cell"),
                cell -> inputs.line(cell, Say.of("authoring.cell", Rows.number(cell))));
    }
}
