package org.fincase.lab.form;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fincase.text.Lang;
import org.fincase.text.Refusal;

/** What one user has typed into one lab, over its worked example. Every text and every list of rows has a largest size. */
public final class Entries {
    private static final Pattern MARK = Pattern.compile("[.,](?=\\d)");

    private record Typed(String text, Lang lang) {}

    private final Map<String, Typed> typed = new HashMap<>();
    private final Map<String, List<Integer>> rows = new HashMap<>();
    private int revision;

    /** Changes whenever anything here does. */
    public int revision() {
        return revision;
    }

    /** One character more than the field allows is kept, so that a text which is too long is refused and not cut short. */
    public void put(Field field, String text, Lang lang) {
        revision++;
        typed.put(
                field.id(),
                new Typed(text.substring(0, Math.min(text.length(), field.kind().longest() + 1)), lang));
    }

    /** Numbers typed in the other language have their dots and commas exchanged, so that they keep their meaning. */
    public String text(Field field, Lang lang) {
        Typed entry = typed.getOrDefault(field.id(), new Typed(field.example().in(lang), Lang.EN));
        boolean numeric = field.kind() == Field.Kind.NUMBER || field.kind() == Field.Kind.LIST;
        return numeric && entry.lang() != lang
                ? MARK.matcher(entry.text()).replaceAll(mark -> mark.group().equals(".") ? "," : ".")
                : entry.text();
    }

    public List<Integer> rows(Rows group) {
        return List.copyOf(rows.getOrDefault(
                group.id(), IntStream.range(0, group.examples()).boxed().toList()));
    }

    /** Adds an empty row at the end, and returns its number. */
    public int add(Rows group) {
        List<Integer> present = new ArrayList<>(rows(group));
        int row = IntStream.range(0, group.most())
                .filter(number -> !present.contains(number))
                .findFirst()
                .orElseThrow(() -> Refusal.of("lab.too-many-rows", group.most()));
        group.fields().apply(row).forEach(field -> put(field, "", Lang.EN));
        present.add(row);
        rows.put(group.id(), present);
        return row;
    }

    public void remove(Rows group, int row) {
        revision++;
        rows.put(
                group.id(), rows(group).stream().filter(number -> number != row).toList());
    }

    public void removeAll(Rows group) {
        revision++;
        rows.put(group.id(), List.of());
    }

    /** Back to the worked example. */
    public void reset() {
        revision++;
        typed.clear();
        rows.clear();
    }
}
