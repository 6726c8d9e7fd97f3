package org.fincase.web.parts;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.fincase.text.Accents;

/** A long list in a {@link DataTable}, a page at a time, with a search that ignores accents. Needs account.css. */
public final class PagedTable<T> extends Div {
    static final int PAGE_SIZE = 50;

    private final DataTable table;
    private final Function<T, String> searchedWords;
    private final Consumer<T> addRow;
    private final TextField search = new TextField(Say.of("course.list.search"));
    private final Div toolbar = Box.of("toolbar", search);
    private final Span position = Box.span("muted small", "");
    private final Button previous = Actions.quiet(Say.of("course.list.previous"), () -> leaf(-1));
    private final Button next = Actions.quiet(Say.of("course.list.next"), () -> leaf(1));
    private List<T> items = List.of();
    private int page;

    /** The consumer adds an item's row to the table. */
    public PagedTable(DataTable table, Function<T, String> searchedWords, Consumer<T> addRow) {
        this.table = table;
        this.searchedWords = searchedWords;
        this.addRow = addRow;
        table.addClassName("stacks");
        search.setClearButtonVisible(true);
        search.setValueChangeMode(ValueChangeMode.LAZY);
        search.addValueChangeListener(_change -> turn(-page));
        position.getElement().setAttribute("role", "status");
        add(toolbar, table, Box.of("actions pager", position, Box.of("actions", previous, next)));
    }

    /** Puts a filter or a button beside the search. */
    public void addTool(Component tool) {
        toolbar.add(tool);
    }

    /** Keeps the search and, if it still exists, the page. */
    public void show(List<T> items) {
        this.items = items;
        turn(0);
    }

    /** What the search finds, on all pages. */
    public List<T> found() {
        List<String> sought = List.of(Accents.fold(search.getValue()).strip().split("\\s+", -1));
        return items.stream()
                .filter(item -> sought.stream().allMatch(Accents.fold(searchedWords.apply(item))::contains))
                .toList();
    }

    private void leaf(int by) {
        turn(by);
        table.getElement().executeJs("this.focus({preventScroll: true}); this.scrollIntoView()");
    }

    private void turn(int by) {
        List<T> found = found();
        page = Math.max(0, Math.min(page + by, (found.size() - 1) / PAGE_SIZE));
        int from = page * PAGE_SIZE;
        int to = Math.min(from + PAGE_SIZE, found.size());
        table.clearRows();
        found.subList(from, to).forEach(addRow);
        table.setVisible(!found.isEmpty());
        position.setText(
                found.isEmpty()
                        ? Say.of("course.list.none")
                        : Say.of("course.list.position", from + 1, to, found.size()));
        previous.setVisible(found.size() > PAGE_SIZE);
        next.setVisible(found.size() > PAGE_SIZE);
        previous.setEnabled(page > 0);
        next.setEnabled(to < found.size());
    }
}
