package org.fincase.web.gradebook;

import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.UnorderedList;
import com.vaadin.flow.component.select.Select;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.fincase.classroom.Student;
import org.fincase.gradebook.Entered;
import org.fincase.gradebook.Item;
import org.fincase.gradebook.MarkFile;
import org.fincase.web.parts.Actions;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.DataTable;
import org.fincase.web.parts.Notice;
import org.fincase.web.parts.Say;

/** Shows what a file of marks would change, and which of its rows cannot be used, before anything is stored. */
final class ImportDialog extends Dialog {
    private static final int MOST_LISTED = 50;

    private final Div preview = Box.of("stack");

    ImportDialog(MarkFile file, Item.Column column, Map<Long, Entered> present, Consumer<Map<Long, Entered>> store) {
        List<MarkFile.Source> sources = file.sources(column);
        Select<MarkFile.Source> source = new Select<>();
        Supplier<MarkFile.Reading> reading = () -> file.read(source.getValue(), column, Say.lang());
        source.setLabel(Say.of("grades.import.source"));
        source.setItemLabelGenerator(MarkFile.Source::header);
        source.setItems(sources);
        source.addValueChangeListener(_change -> show(reading.get(), present));
        source.setValue(sources.get(0));
        setHeaderTitle(Say.of("grades.import"));
        add(Box.of("stack dialog-body", source, preview));
        getFooter()
                .add(
                        Actions.button(Say.of("site.cancel"), this::close),
                        Actions.primary(Say.of("grades.import.apply"), () -> {
                            Map<Long, Entered> marks = new LinkedHashMap<>();
                            reading.get().marks().forEach((student, mark) -> marks.put(student.id(), mark));
                            store.accept(marks);
                            close();
                        }));
    }

    private void show(MarkFile.Reading reading, Map<Long, Entered> present) {
        preview.removeAll();
        List<Map.Entry<Student, Entered>> changes = reading.marks().entrySet().stream()
                .filter(mark ->
                        !mark.getValue().equals(present.get(mark.getKey().id())))
                .toList();
        long replaced = changes.stream()
                .filter(mark -> present.containsKey(mark.getKey().id()))
                .count();
        preview.add(new Paragraph(
                Say.of("grades.import.summary", reading.marks().size(), changes.size() - replaced, replaced)));
        if (!reading.problems().isEmpty()) {
            Notice problems = new Notice(
                    Notice.Tone.WARN,
                    Say.of("grades.import.problems", reading.problems().size()));
            UnorderedList list = Box.styled(new UnorderedList(), "rules small");
            reading.problems().stream().limit(MOST_LISTED).forEach(problem -> list.add(new ListItem(Say.of(problem))));
            problems.add(list);
            preview.add(problems);
        }
        if (!changes.isEmpty()) {
            DataTable table = new DataTable(Say.of("grades.import"))
                    .column(Say.of("grades.student"))
                    .figures(Say.of("grades.before"))
                    .figures(Say.of("grades.after"));
            changes.stream()
                    .limit(MOST_LISTED)
                    .forEach(mark -> table.row(
                            mark.getKey().name(),
                            present.getOrDefault(mark.getKey().id(), Entered.BLANK),
                            mark.getValue()));
            preview.add(Box.styled(table, "capped"));
        }
        if (changes.size() > MOST_LISTED) {
            preview.add(Box.paragraph("muted small", Say.of("grades.and-more", changes.size() - MOST_LISTED)));
        }
    }
}
