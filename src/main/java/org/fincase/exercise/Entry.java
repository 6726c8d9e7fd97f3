package org.fincase.exercise;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.fincase.formula.Formula;
import org.fincase.formula.Names;
import org.fincase.text.Message;
import org.fincase.text.Refusal;
import org.fincase.text.Text;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/**
 * One field of exercise.yaml, written or not. Asked for what it cannot give, it notes a fault and gives a stand-in, so
 * that one reading finds every fault and a half-written draft still has values.
 */
final class Entry {
    static final int MOST_TEXT = 10_000;
    static final int MOST_NAME = 60;

    private static final Formula STAND_IN = Formula.parse("0 / 0");
    private static final Pattern NUMBER =
            Pattern.compile("[-+]?(\\d[\\d_]{0,30}(\\.\\d{0,30})?|\\.\\d{1,30})([eE][-+]?\\d{1,2})? ?%?");
    private static final Pattern NAME = Pattern.compile("[a-z_][a-z0-9_]*");
    private static final Pattern ID = Pattern.compile("[A-Za-z0-9][A-Za-z0-9_-]*");

    private final @Nullable Node node;
    private final String field;
    private final Notebook notebook;

    Entry(@Nullable Node node, String field, Notebook notebook) {
        boolean blank = node instanceof ScalarNode scalar
                && (Tag.NULL.equals(scalar.getTag()) || scalar.getValue().isBlank());
        this.node = blank ? null : node;
        this.field = field;
        this.notebook = notebook;
    }

    boolean isWritten() {
        return node != null;
    }

    boolean isList() {
        return node instanceof SequenceNode;
    }

    boolean isMap() {
        return node instanceof MappingNode;
    }

    void fault(String key, Object... args) {
        fault(Message.of(key, args));
    }

    void fault(Message why) {
        notebook.fault(field, why);
    }

    Entry required() {
        if (node == null) {
            fault("exercise.read.missing");
        }
        return this;
    }

    Entry get(String name) {
        if (node instanceof MappingNode map) {
            for (NodeTuple pair : map.getValue()) {
                if (pair.getKeyNode() instanceof ScalarNode key
                        && key.getValue().equals(name)) {
                    return child(name, pair);
                }
            }
        }
        return new Entry(null, pathTo(name), notebook);
    }

    /** Checks that this has no fields but those of the shape. */
    Entry shaped(Shape shape) {
        List<String> known = shape.fields();
        if (node != null && !isMap()) {
            fault("exercise.read.not-fields", String.join(", ", known));
            return this;
        }
        map(Integer.MAX_VALUE).forEach((name, entry) -> {
            if (known.contains(name)) {
                return;
            }
            Optional<String> near = Nearest.to(name, known);
            if (!entry.isWritten() && near.isEmpty()) {
                entry.fault("exercise.read.stray", name);
            } else if (near.isPresent()) {
                entry.fault(Nearest.suggest(Message.of("exercise.read.unknown-field", name), name, known));
            } else {
                entry.fault("exercise.read.unknown-field-among", name, String.join(", ", known));
            }
        });
        return this;
    }

    Map<String, Entry> map(int most) {
        Map<String, Entry> entries = new LinkedHashMap<>();
        if (node instanceof MappingNode map) {
            for (NodeTuple pair : limited(map.getValue(), most)) {
                if (!(pair.getKeyNode() instanceof ScalarNode key)) {
                    fault("exercise.read.needs-quotes");
                } else if (entries.putIfAbsent(key.getValue(), child(key.getValue(), pair)) != null) {
                    notebook.fault(pathTo(key.getValue()), Message.of("exercise.read.twice", key.getValue()));
                }
            }
        } else if (node != null) {
            fault("exercise.read.not-map");
        }
        return entries;
    }

    /** One value stands for a list of one. */
    List<Entry> list(int most) {
        if (node instanceof SequenceNode list) {
            List<Entry> entries = new ArrayList<>();
            for (Node item : limited(list.getValue(), most)) {
                String path = field + "[" + entries.size() + "]";
                notebook.lines.put(path, item.getStartMark().getLine() + 1);
                entries.add(new Entry(item, path, notebook));
            }
            return entries;
        }
        if (isMap()) {
            fault("exercise.read.not-list");
        }
        return node instanceof ScalarNode ? List.of(new Entry(node, field + "[0]", notebook)) : List.of();
    }

    /** The scalar as written, or empty. */
    String word() {
        if (node instanceof ScalarNode scalar) {
            if (scalar.getValue().length() <= MOST_TEXT) {
                return scalar.getValue().strip();
            }
            fault("exercise.read.too-long", MOST_TEXT);
        } else if (node != null) {
            fault("exercise.read.needs-quotes");
        }
        return "";
    }

    /** One of these words; the first if none is written. */
    String oneOf(List<String> known) {
        String word = word();
        if (node != null && !known.contains(word)) {
            fault(Nearest.suggest(Message.of("exercise.read.not-among", word, String.join(", ", known)), word, known));
        }
        return known.contains(word) ? word : known.get(0);
    }

    Text text() {
        Text text = isMap()
                ? new Text(shaped(Shape.TEXT).get("vi").word(), get("en").word())
                : Text.of(word());
        if (!text.isEmpty()) {
            notebook.texts.add(new Notebook.TextAt(field, text, isMap()));
        }
        return text;
    }

    Text text(String otherwise) {
        Text text = text();
        return text.isEmpty() ? Text.of(otherwise) : text;
    }

    Text requiredText() {
        Text text = text();
        if (text.isEmpty()) {
            fault("exercise.read.missing");
        }
        return text;
    }

    List<Text> texts(int most) {
        return list(most).stream().map(Entry::requiredText).toList();
    }

    Formula formula() {
        String source = required().word();
        try {
            Formula formula = source.isEmpty() ? STAND_IN : Formula.parse(source);
            notebook.formulas.add(new Notebook.FormulaAt(field, formula));
            return formula;
        } catch (Refusal e) {
            fault(e.why());
            return STAND_IN;
        }
    }

    /** The number that this is, if it is one: {@code 1250.5}, {@code 1_000} or {@code 8.5%}. Notes no fault. */
    Optional<BigDecimal> asNumber() {
        return node instanceof ScalarNode scalar ? parseNumber(scalar.getValue().strip()) : Optional.empty();
    }

    static Optional<BigDecimal> parseNumber(String written) {
        if (!NUMBER.matcher(written).matches()) {
            return Optional.empty();
        }
        BigDecimal number = new BigDecimal(written.replaceAll("[ _%]", ""));
        return Optional.of(written.endsWith("%") ? number.movePointLeft(2) : number);
    }

    boolean isPercent() {
        return node instanceof ScalarNode scalar && scalar.getValue().strip().endsWith("%");
    }

    BigDecimal number(int otherwise) {
        Optional<BigDecimal> number = asNumber();
        if (number.isEmpty() && node != null) {
            fault("exercise.read.not-number", word());
        }
        return number.orElse(BigDecimal.valueOf(otherwise));
    }

    OptionalInt whole(int least, int most) {
        double number = asNumber().map(BigDecimal::doubleValue).orElse(Double.NaN);
        if (number >= least && number <= most && number % 1 == 0) {
            return OptionalInt.of((int) number);
        }
        if (node != null) {
            fault("exercise.read.not-whole", least, most);
        }
        return OptionalInt.empty();
    }

    boolean flag(boolean otherwise) {
        String word = word();
        if (word.equalsIgnoreCase("true") || word.equalsIgnoreCase("false")) {
            return word.equalsIgnoreCase("true");
        }
        if (node != null) {
            fault("exercise.read.not-among", word, "true, false");
        }
        return otherwise;
    }

    /** Takes a name for formulas, which this entry is blamed for if it is unfit or taken. */
    String claim(String name) {
        if (name.length() > MOST_NAME || !NAME.matcher(name).matches()) {
            fault("exercise.read.bad-name", name, MOST_NAME);
        } else if (!notebook.names.add(name)) {
            fault("exercise.read.name-taken", name);
        } else {
            Names.refusal(name).ifPresent(this::fault);
        }
        return name;
    }

    /** An id that no formula names, which must differ from the {@code taken} ones and is added to them. */
    String id(List<String> taken) {
        String id = required().word();
        if (id.length() > MOST_NAME || !ID.matcher(id).matches()) {
            fault("exercise.read.bad-id", id, MOST_NAME);
        } else if (taken.stream().anyMatch(id::equalsIgnoreCase)) {
            fault("exercise.read.twice", id);
        }
        taken.add(id);
        return id;
    }

    private <T> List<T> limited(List<T> items, int most) {
        if (items.size() > most) {
            fault("exercise.read.too-many", most);
        }
        return items.subList(0, Math.min(most, items.size()));
    }

    private Entry child(String name, NodeTuple pair) {
        notebook.lines.put(pathTo(name), pair.getKeyNode().getStartMark().getLine() + 1);
        return new Entry(pair.getValueNode(), pathTo(name), notebook);
    }

    private String pathTo(String name) {
        return field.isEmpty() ? name : field + "." + name;
    }
}
