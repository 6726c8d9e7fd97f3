package org.fincase.lab.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.fincase.text.Lang;
import org.fincase.text.Phrase;

/** Types into a lab by the ids of its fields, and reads its results as lines of text. */
public final class Bench {
    public final Entries entries = new Entries();
    private final Function<Form, Outcome> lab;

    public Bench(Function<Form, Outcome> lab) {
        this.lab = lab;
    }

    /** Each entry is "id=text". */
    public Bench type(String... typed) {
        for (String entry : typed) {
            String[] parts = entry.split("=", 2);
            entries.put(Field.of(parts[0], Field.Kind.LIST, ""), parts[1], Lang.EN);
        }
        return this;
    }

    public Outcome outcome() {
        return lab.apply(new Form(entries, Lang.EN));
    }

    public Map<String, String> faults() {
        return outcome().faults().entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, fault -> fault.getValue().in(Lang.EN)));
    }

    /** A line for each figure, table row and remark, with " | " between cells. */
    public List<String> lines(String part) {
        List<String> lines = new ArrayList<>();
        for (Block block : outcome().parts().get(part)) {
            if (block instanceof Block.Figures figures) {
                figures.lines().forEach(line -> lines.add(join(List.of(line.label(), line.value()))));
            } else if (block instanceof Block.Grid grid) {
                grid.rows().forEach(row -> lines.add(join(row)));
            } else if (block instanceof Block.Remark remark) {
                lines.add(join(List.of(remark.words())));
            }
        }
        return lines;
    }

    public String text(String part) {
        return String.join("\n", lines(part));
    }

    private static String join(List<Phrase> cells) {
        return cells.stream()
                .map(cell -> cell.in(Lang.EN).replace('\u00a0', ' '))
                .collect(Collectors.joining(" | "));
    }
}
