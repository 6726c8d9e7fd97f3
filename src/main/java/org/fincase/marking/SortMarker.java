package org.fincase.marking;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fincase.exercise.Step;
import org.fincase.exercise.Variant;
import org.fincase.formula.Value;
import org.fincase.text.Message;
import org.fincase.text.Phrase;
import org.fincase.text.reading.TypedText;

/** Marks each dealt item by the group that it was put in. */
final class SortMarker {
    private SortMarker() {}

    static Mark mark(Variant variant, Step.Sort step, List<String> cells) {
        List<Step.Item> items = variant.items(step);
        if (cells.size() > items.size()) {
            return Mark.unreadable(items.size(), Message.of("marking.read.count", cells.size(), items.size()));
        }
        List<CellMark> marks = new ArrayList<>();
        for (int at = 0; at < items.size(); at++) {
            marks.add(item(variant, step, items.get(at), at < cells.size() ? TypedText.tidy(cells.get(at)) : ""));
        }
        return new Mark(marks, List.of());
    }

    private static CellMark item(Variant variant, Step.Sort step, Step.Item item, String typed) {
        Optional<Step.Group> found = step.groups().stream()
                .filter(group -> group.id().equalsIgnoreCase(typed))
                .findFirst();
        if (found.isEmpty()) {
            Message why = Message.of(typed.isEmpty() ? "marking.read.unsorted" : "marking.read.group");
            return CellMark.withoutValue(Verdict.UNREADABLE, why);
        }
        Value value = new Value.Str(found.get().id());
        Phrase read = variant.fill(found.get().text());
        if (found.get().id().equals(item.group())) {
            return new CellMark(Verdict.CORRECT, value, read, null, Message.of("marking.say.correct"));
        }
        return item.why().isEmpty()
                ? new CellMark(Verdict.INCORRECT, value, read, null, Message.of("marking.say.wrong-group"))
                : new CellMark(Verdict.MISTAKE, value, read, item.id(), variant.fill(item.why()));
    }
}
