package org.fincase.catalog;

import java.io.StringWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fincase.exercise.YamlNodes;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.DumperOptions.FlowStyle;
import org.yaml.snakeyaml.DumperOptions.ScalarStyle;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.comments.CommentLine;
import org.yaml.snakeyaml.comments.CommentType;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeId;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.resolver.Resolver;

/** Makes YAML nodes, and writes them as a person would, with the author's comments where they can be kept. */
final class YamlWriting {
    private static final Resolver TYPES = new Resolver();
    private static final int WIDTH = 120;
    private static final int END = -1;

    private YamlWriting() {}

    static ScalarNode scalar(String value) {
        Tag type = TYPES.resolve(NodeId.scalar, value, true);
        boolean plainType = type.equals(Tag.INT) || type.equals(Tag.FLOAT) || type.equals(Tag.BOOL);
        ScalarStyle style = value.contains("\n") ? ScalarStyle.LITERAL : ScalarStyle.PLAIN;
        return new ScalarNode(plainType && style == ScalarStyle.PLAIN ? type : Tag.STR, value, null, null, style);
    }

    static MappingNode map() {
        return new MappingNode(Tag.MAP, new ArrayList<>(), FlowStyle.BLOCK);
    }

    static SequenceNode list() {
        return new SequenceNode(Tag.SEQ, new ArrayList<>(), FlowStyle.BLOCK);
    }

    /** A copy in which no node stands twice, so that editing one place changes no other. */
    static Node copy(Node node, boolean comments) {
        Node copy;
        if (node instanceof MappingNode map) {
            List<NodeTuple> pairs = new ArrayList<>();
            for (NodeTuple pair : map.getValue()) {
                if (pair.getKeyNode() instanceof ScalarNode key) {
                    pairs.add(new NodeTuple(copy(key, comments), copy(pair.getValueNode(), comments)));
                }
            }
            copy = new MappingNode(Tag.MAP, pairs, pairs.isEmpty() ? FlowStyle.BLOCK : map.getFlowStyle());
        } else if (node instanceof SequenceNode list) {
            List<Node> items = new ArrayList<>();
            list.getValue().forEach(item -> items.add(copy(item, comments)));
            copy = new SequenceNode(Tag.SEQ, items, items.isEmpty() ? FlowStyle.BLOCK : list.getFlowStyle());
        } else {
            ScalarNode scalar = (ScalarNode) node;
            copy = new ScalarNode(scalar.getTag(), scalar.getValue(), null, null, scalar.getScalarStyle());
        }
        return comments ? withCommentsOf(node, copy) : copy;
    }

    static Node withCommentsOf(Node old, Node fresh) {
        fresh.setBlockComments(old.getBlockComments());
        fresh.setInLineComments(old.getInLineComments());
        fresh.setEndComments(old.getEndComments());
        return fresh;
    }

    /**
     * SnakeYAML writes a comment in a list so that the list breaks. So the text is written bare, each comment is put on a
     * line above its node, and the result is read back in case one has landed inside a text.
     */
    static String write(Node root) {
        String bare = emit(copy(root, false));
        Node written = YamlNodes.parse(bare, fault -> {});
        Map<Integer, List<String>> comments = new HashMap<>();
        if (written != null) {
            place(root, written, comments);
        }
        if (comments.isEmpty()) {
            return bare;
        }
        StringBuilder text = new StringBuilder();
        List<String> lines = bare.lines().toList();
        for (int line = 0; line < lines.size(); line++) {
            String indent = " "
                    .repeat(lines.get(line).length()
                            - lines.get(line).stripLeading().length());
            comments.getOrDefault(line, List.of())
                    .forEach(comment -> text.append(comment.isEmpty() ? "" : indent)
                            .append(comment)
                            .append('\n'));
            text.append(lines.get(line)).append('\n');
        }
        comments.getOrDefault(END, List.of())
                .forEach(comment -> text.append(comment).append('\n'));
        return content(YamlNodes.parse(text.toString(), fault -> {})).equals(content(written)) ? text.toString() : bare;
    }

    private static void place(Node node, Node written, Map<Integer, List<String>> comments) {
        note(node.getBlockComments(), written.getStartMark().getLine(), comments);
        note(node.getInLineComments(), written.getStartMark().getLine(), comments);
        note(node.getEndComments(), END, comments);
        List<Node> children = children(node);
        List<Node> twins = children(written);
        for (int at = 0; at < Math.min(children.size(), twins.size()); at++) {
            place(children.get(at), twins.get(at), comments);
        }
    }

    private static void note(@Nullable List<CommentLine> lines, int above, Map<Integer, List<String>> comments) {
        for (CommentLine line : lines == null ? List.<CommentLine>of() : lines) {
            comments.computeIfAbsent(above, none -> new ArrayList<>())
                    .add(line.getCommentType() == CommentType.BLANK_LINE ? "" : "#" + line.getValue());
        }
    }

    private static List<Node> children(Node node) {
        if (node instanceof MappingNode map) {
            return map.getValue().stream()
                    .flatMap(pair -> Stream.of(pair.getKeyNode(), pair.getValueNode()))
                    .toList();
        }
        return node instanceof SequenceNode list ? list.getValue() : List.of();
    }

    private static String emit(Node root) {
        DumperOptions options = new DumperOptions();
        options.setIndicatorIndent(2);
        options.setIndentWithIndicator(true);
        options.setWidth(WIDTH);
        options.setNonPrintableStyle(DumperOptions.NonPrintableStyle.ESCAPE);
        StringWriter text = new StringWriter();
        new Yaml(options).serialize(root, text);
        return text.toString();
    }

    private static Object content(@Nullable Node node) {
        if (node == null || node instanceof ScalarNode) {
            return node instanceof ScalarNode scalar ? scalar.getValue() : "";
        }
        return children(node).stream().map(YamlWriting::content).toList();
    }
}
