package org.fincase.web.workbook;

import com.vaadin.flow.component.Component;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.fincase.attempt.UploadPreview;
import org.fincase.attempt.Work;
import org.fincase.exercise.Step;
import org.fincase.text.Quantity;
import org.fincase.text.Text;
import org.fincase.text.reading.Reading;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.DataTable;
import org.fincase.web.parts.Say;
import org.fincase.workbook.PlainText;
import org.fincase.workbook.SheetAnswer;

/** What was read at each step, and what sending it would do. It shows every reading of a text, and no verdict. */
final class PreviewTable {
    private static final int SHOWN_OF_REFLECTION = 200;
    private static final String NOTHING = "—";

    private PreviewTable() {}

    static DataTable of(Work work, UploadPreview preview) {
        DataTable table = Box.styled(new DataTable(Say.of("upload.preview", preview.fileName())), "stacks")
                .column(Say.of("upload.column.step"))
                .column(Say.of("upload.column.read"))
                .column(Say.of("upload.column.fate"));
        List<SheetAnswer> answers = preview.answers();
        List<String> empty = new ArrayList<>();
        for (int index = 0; index < answers.size(); index++) {
            SheetAnswer answer = answers.get(index);
            if (answer instanceof SheetAnswer.Blank) {
                empty.add(Integer.toString(index + 1));
            } else {
                table.row(
                        (index + 1) + ". " + words(work, answer.step().title()),
                        Box.span("typed", read(work, answer)),
                        badge(UploadPreview.fate(work, answer)));
            }
        }
        if (!empty.isEmpty()) {
            table.row(
                    Say.of("upload.steps", empty.size(), String.join(", ", empty)),
                    NOTHING,
                    badge(UploadPreview.Fate.BLANK));
        }
        return table;
    }

    private static Component badge(UploadPreview.Fate fate) {
        return switch (fate) {
            case SEND -> Box.span("badge info", Say.of("upload.fate.send"));
            case UNCHANGED -> Box.span("badge", Say.of("upload.fate.unchanged"));
            case ALREADY_CORRECT -> Box.span("badge", Say.of("upload.fate.correct"));
            case NO_TRIES -> Box.span("badge warn", Say.of("upload.fate.no-tries"));
            case BLANK -> Box.span("badge", Say.of("upload.fate.blank"));
            case UNUSABLE -> Box.span("badge warn", Say.of("upload.fate.unusable"));
        };
    }

    private static String read(Work work, SheetAnswer answer) {
        if (!(answer instanceof SheetAnswer.Filled filled)) {
            return answer instanceof SheetAnswer.Unusable unusable ? Say.of(unusable.why()) : NOTHING;
        }
        List<String> cells = filled.cells();
        if (answer.step() instanceof Step.Numeric step) {
            return figures(work, step, cells);
        } else if (answer.step() instanceof Step.Choice step) {
            return work.variant().options(step).stream()
                    .filter(option -> cells.contains(option.id()))
                    .map(option -> words(work, option.text()))
                    .collect(Collectors.joining("\n"));
        } else if (answer.step() instanceof Step.Sort step) {
            return sorted(work, step, cells);
        }
        String text = cells.get(0);
        return text.length() > SHOWN_OF_REFLECTION ? text.substring(0, SHOWN_OF_REFLECTION) + "…" : text;
    }

    private static String figures(Work work, Step.Numeric step, List<String> cells) {
        List<Reading> readings = work.marks().sheet().readings(step.id(), cells);
        List<String> shown = new ArrayList<>();
        for (int index = 0; index < readings.size(); index++) {
            if (readings.get(index) instanceof Reading.Values values) {
                shown.add(values.candidates().stream()
                        .map(value -> Say.of(new Quantity(value, step.unit(), step.decimals())))
                        .collect(Collectors.joining(" " + Say.of("upload.or") + " ")));
            } else if (readings.get(index) instanceof Reading.Unreadable unreadable) {
                shown.add(index < cells.size() && cells.get(index).isEmpty() ? NOTHING : Say.of(unreadable.why()));
            }
        }
        return String.join("; ", shown);
    }

    private static String sorted(Work work, Step.Sort step, List<String> cells) {
        List<Step.Item> items = work.variant().items(step);
        List<String> lines = new ArrayList<>();
        for (int index = 0; index < items.size(); index++) {
            String chosen = cells.get(index);
            String group = step.groups().stream()
                    .filter(one -> one.id().equals(chosen))
                    .map(one -> words(work, one.text()))
                    .findFirst()
                    .orElse(NOTHING);
            lines.add(words(work, items.get(index).text()) + " → " + group);
        }
        return String.join("\n", lines);
    }

    private static String words(Work work, Text text) {
        return PlainText.of(Say.of(work.variant().fill(text)));
    }
}
