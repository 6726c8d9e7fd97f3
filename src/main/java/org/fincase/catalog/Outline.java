package org.fincase.catalog;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.fincase.exercise.YamlNodes;
import org.fincase.text.Refusal;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.DumperOptions.FlowStyle;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/** exercise.yaml, to be read and changed field by field. It takes any content, sound or not, and loses none of it. */
public final class Outline {
    private final MappingNode root;

    private Outline(MappingNode root) {
        this.root = root;
    }

    /** Refused, with the line, if the text is not YAML. */
    public static Outline parse(String yaml) {
        Node root = YamlNodes.parseWithComments(yaml, fault -> {
            throw Refusal.of("catalog.not-yaml", fault);
        });
        if (root instanceof MappingNode) {
            return new Outline((MappingNode) YamlWriting.copy(root, true));
        }
        if (!yaml.isBlank()) {
            throw Refusal.of("catalog.not-fields");
        }
        return new Outline(YamlWriting.map());
    }

    public String toYaml() {
        return YamlWriting.write(root);
    }

    /** Empty unless the field is one value. */
    public String get(Field field) {
        return find(field) instanceof ScalarNode scalar && !Tag.NULL.equals(scalar.getTag())
                ? scalar.getValue().strip()
                : "";
    }

    public boolean has(Field field) {
        return !get(field).isEmpty() || isMap(field) || isList(field);
    }

    public boolean isMap(Field field) {
        return find(field) instanceof MappingNode;
    }

    public boolean isList(Field field) {
        return find(field) instanceof SequenceNode;
    }

    /** The entries of a list, or the fields of a map. */
    public List<Field> within(Field field) {
        Node node = find(field);
        if (node instanceof MappingNode map) {
            return map.getValue().stream()
                    .map(Outline::name)
                    .distinct()
                    .map(field::at)
                    .toList();
        }
        int size = node instanceof SequenceNode list ? list.getValue().size() : 0;
        return IntStream.range(0, size).mapToObj(field::at).toList();
    }

    /** The entries of a list, where one value stands for a list of one, as it does for the reader. */
    public List<Field> entries(Field field) {
        return get(field).isEmpty() ? within(field) : List.of(field.at(0));
    }

    public List<String> values(Field field) {
        return entries(field).stream().map(this::get).toList();
    }

    /** One value alone, or several as a list on one line. */
    public void setValues(Field field, List<String> values) {
        if (values.size() < 2) {
            set(field, String.join("", values));
            return;
        }
        SequenceNode list = YamlWriting.list();
        list.setFlowStyle(FlowStyle.FLOW);
        values.forEach(value -> list.getValue().add(YamlWriting.scalar(value)));
        put(field, list);
    }

    /** A blank value takes a named field away, and leaves an entry of a list in its place. */
    public void set(Field field, String value) {
        if (value.isBlank() && field.last() instanceof String) {
            remove(field);
        } else {
            put(field, YamlWriting.scalar(value.strip().replaceAll("[ \t]+\n", "\n")));
        }
    }

    /** Makes the field a map, unless it is one. */
    public void open(Field field) {
        if (!isMap(field)) {
            put(field, YamlWriting.map());
        }
    }

    /** The place after the last entry of a list, which setting or opening it fills. */
    public Field next(Field list) {
        return list.at(entries(list).size());
    }

    public void remove(Field field) {
        Node parent = find(field.parent());
        if (parent instanceof MappingNode map) {
            map.getValue().removeIf(pair -> name(pair).equals(field.last()));
        } else if (parent instanceof SequenceNode list
                && field.last() instanceof Integer place
                && place < list.getValue().size()) {
            list.getValue().remove((int) place);
        } else if (parent instanceof ScalarNode && field.last().equals(0)) {
            remove(field.parent());
        }
    }

    /** Swaps an entry or a field with the one this many places on, if there is one. */
    public void move(Field field, int by) {
        Node parent = find(field.parent());
        List<?> all = parent instanceof MappingNode map
                ? map.getValue()
                : parent instanceof SequenceNode list ? list.getValue() : List.of();
        int from = within(field.parent()).indexOf(field);
        if (from >= 0 && from + by >= 0 && from + by < all.size()) {
            Collections.swap(all, from, from + by);
        }
    }

    /** Gives a field another name, in its place. */
    public void rekey(Field field, String name) {
        if (find(field.parent()) instanceof MappingNode map) {
            map.getValue()
                    .replaceAll(pair -> name(pair).equals(field.last())
                            ? new NodeTuple(
                                    YamlWriting.withCommentsOf(pair.getKeyNode(), YamlWriting.scalar(name)),
                                    pair.getValueNode())
                            : pair);
        }
    }

    /** Every field and entry at any depth, each before those within it. */
    public List<Field> all() {
        List<Field> all = new ArrayList<>(within(Field.ROOT));
        for (int at = 0; at < all.size(); at++) {
            all.addAll(within(all.get(at)));
        }
        return all;
    }

    private @Nullable Node find(Field field) {
        Node node = root;
        for (Object part : field.path()) {
            node = child(node, part);
        }
        return node;
    }

    private static @Nullable Node child(@Nullable Node node, Object part) {
        if (node instanceof MappingNode map) {
            return map.getValue().stream()
                    .filter(pair -> name(pair).equals(part))
                    .map(NodeTuple::getValueNode)
                    .findFirst()
                    .orElse(null);
        }
        if (node instanceof SequenceNode list) {
            return part instanceof Integer place && place < list.getValue().size()
                    ? list.getValue().get(place)
                    : null;
        }
        return part.equals(0) ? node : null;
    }

    private void put(Field field, Node value) {
        if (field.last() instanceof Integer place) {
            List<Node> items = listAt(field.parent()).getValue();
            if (place < items.size()) {
                items.set(place, YamlWriting.withCommentsOf(items.get(place), value));
            } else {
                items.add(value);
            }
            return;
        }
        open(field.parent());
        List<NodeTuple> pairs = ((MappingNode) Objects.requireNonNull(find(field.parent()))).getValue();
        if (find(field) == null) {
            pairs.add(new NodeTuple(YamlWriting.scalar((String) field.last()), value));
        } else {
            pairs.replaceAll(pair -> name(pair).equals(field.last())
                    ? new NodeTuple(pair.getKeyNode(), YamlWriting.withCommentsOf(pair.getValueNode(), value))
                    : pair);
        }
    }

    private SequenceNode listAt(Field field) {
        if (find(field) instanceof SequenceNode list) {
            return list;
        }
        SequenceNode list = YamlWriting.list();
        if (!get(field).isEmpty()) {
            list.getValue().add(YamlWriting.scalar(get(field)));
        }
        put(field, list);
        return list;
    }

    private static String name(NodeTuple pair) {
        return ((ScalarNode) pair.getKeyNode()).getValue();
    }
}
