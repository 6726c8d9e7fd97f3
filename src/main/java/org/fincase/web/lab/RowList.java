package org.fincase.web.lab;

import com.vaadin.flow.component.Focusable;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import java.util.List;
import org.fincase.lab.form.Field;
import org.fincase.lab.form.Rows;
import org.fincase.web.parts.Actions;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.Say;

/** Fields that repeat, with buttons to add a row and to remove each. */
final class RowList extends Div {
    private final LabPage page;
    private final Rows rows;
    private final Div list = new Div();
    private final Button more;

    RowList(LabPage page, Rows rows, String addKey) {
        this.page = page;
        this.rows = rows;
        addClassNames("lab-rows", rows.id());
        more = Actions.button(Say.of(addKey), this::addEmpty);
        add(list, more);
        page.entries().rows(rows).forEach(this::show);
    }

    private void addEmpty() {
        if (show(page.entries().add(rows)).getComponentAt(0) instanceof Focusable<?> first) {
            first.focus();
        }
        page.recalculate();
    }

    private Div show(int row) {
        List<Field> fields = rows.fields().apply(row);
        Div line = Box.styled(page.fields(fields), "lab-row");
        line.add(Actions.quiet(Say.of("lab.remove"), () -> {
            page.entries().remove(rows, row);
            list.remove(line);
            more.focus();
            page.recalculate();
        }));
        list.add(line);
        return line;
    }
}
