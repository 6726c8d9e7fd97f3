package org.fincase.web.parts;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.dom.Element;
import java.util.ArrayList;
import java.util.List;
import org.fincase.text.Phrase;

/**
 * A plain table that scrolls sideways by itself on a phone. A cell is a component, a phrase, or anything else as text.
 * With the class name "stacks", a phone shows each row as a small card instead.
 */
public final class DataTable extends Div {
    private final Element head = new Element("tr");
    private final Element body = new Element("tbody");
    private final List<Column> columns = new ArrayList<>();

    private record Column(String label, boolean figures) {}

    /** The name is for screen readers. */
    public DataTable(String name) {
        addClassName("table");
        getElement()
                .setAttribute("role", "group")
                .setAttribute("aria-label", name)
                .setAttribute("tabindex", "0");
        getElement().appendChild(new Element("table").appendChild(new Element("thead").appendChild(head), body));
    }

    public DataTable column(String label) {
        return add(new Column(label, false));
    }

    /** A column of right-aligned figures. */
    public DataTable figures(String label) {
        return add(new Column(label, true));
    }

    /** Returns the row, which can be given a class name. */
    public Element row(Object... cells) {
        Element row = new Element("tr");
        for (int i = 0; i < cells.length; i++) {
            Column column = columns.get(i);
            Element cell = cell("td", column);
            if (hasClassName("stacks")) {
                cell.setAttribute("data-label", column.label());
            }
            if (cells[i] instanceof Component component) {
                cell.appendChild(component.getElement());
            } else {
                cell.setText(cells[i] instanceof Phrase phrase ? Say.of(phrase) : cells[i].toString());
            }
            row.appendChild(cell);
        }
        body.appendChild(row);
        return row;
    }

    public void clearRows() {
        body.removeAllChildren();
    }

    private DataTable add(Column column) {
        columns.add(column);
        head.appendChild(cell(column.label().isEmpty() ? "td" : "th", column).setText(column.label()));
        return this;
    }

    private static Element cell(String tag, Column column) {
        Element cell = new Element(tag);
        return column.figures() ? cell.setAttribute("class", "num") : cell;
    }
}
