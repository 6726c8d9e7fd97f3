package org.fincase.exercise;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.fincase.text.Message;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/** Parses YAML as far as nodes, which keep their lines and their scalars as written. No object is ever built. */
public final class YamlNodes {
    static final int MOST_DEPTH = 20;

    /** Counted with aliases expanded, so that a small file cannot stand for a huge one. */
    static final int MOST_NODES = 50_000;

    /**
     * Lets {@code {en: Why?}} be read, as YAML 1.2 does. SnakeYAML ends an unquoted text within braces at a question mark.
     * It looks ahead only to find where a scalar ends, and then copies the letters themselves.
     */
    private static final class Letters extends StreamReader {
        Letters(String yaml) {
            super(yaml);
        }

        @Override
        public int peek(int ahead) {
            int letter = super.peek(ahead);
            return letter == '?' ? 'q' : letter;
        }
    }

    private YamlNodes() {}

    /** The document, or null if it is empty or {@code faults} was told why it cannot be read. */
    public static @Nullable Node parse(String yaml, Consumer<Finding> faults) {
        return parse(yaml, false, faults);
    }

    /** For editing. SnakeYAML cannot place every comment, and then they are all left out. */
    public static @Nullable Node parseWithComments(String yaml, Consumer<Finding> faults) {
        Node commented = parse(yaml, true, fault -> {});
        return commented != null ? commented : parse(yaml, faults);
    }

    private static @Nullable Node parse(String yaml, boolean comments, Consumer<Finding> faults) {
        LoaderOptions options = new LoaderOptions();
        options.setProcessComments(comments);
        options.setNestingDepthLimit(MOST_DEPTH);
        options.setMaxAliasesForCollections(MOST_NODES);
        try {
            Node root =
                    new Composer(new ParserImpl(new Letters(yaml), options), new Resolver(), options).getSingleNode();
            if (root == null || size(root, 0, 0) <= MOST_NODES) {
                return root;
            }
            faults.accept(tooLarge());
        } catch (MarkedYAMLException e) {
            faults.accept(explain(e));
        } catch (ReaderException e) {
            long line = 1
                    + yaml.codePoints()
                            .takeWhile(one -> one != e.getCodePoint())
                            .filter(one -> one == '\n')
                            .count();
            faults.accept(fault((int) line, Message.of("exercise.yaml.control", "U+%04X".formatted(e.getCodePoint()))));
        } catch (RuntimeException e) {
            String why = String.valueOf(e.getMessage());
            faults.accept(
                    why.startsWith("Nesting Depth") ? tooLarge() : fault(1, Message.of("exercise.yaml.syntax", why)));
        }
        return null;
    }

    private static int size(Node node, int depth, int before) {
        if (depth > MOST_DEPTH || before > MOST_NODES) {
            return MOST_NODES + 1;
        }
        List<Node> children = new ArrayList<>();
        if (node instanceof SequenceNode list) {
            children.addAll(list.getValue());
        } else if (node instanceof MappingNode map) {
            map.getValue().forEach(pair -> children.add(pair.getValueNode()));
        }
        int count = before + 1;
        for (Node child : children) {
            count = size(child, depth + 1, count);
        }
        return count;
    }

    /** SnakeYAML speaks English and of tokens, so the usual slips get words of their own. */
    private static Finding explain(MarkedYAMLException e) {
        String problem = Objects.toString(e.getProblem(), "");
        String context = Objects.toString(e.getContext(), "");
        Mark at = e.getProblemMark();
        int line = at == null ? 1 : at.getLine() + 1;
        int opened = e.getContextMark() == null ? line : e.getContextMark().getLine() + 1;
        if (problem.contains("TAB")) {
            return fault(line, Message.of("exercise.yaml.tab"));
        } else if (problem.contains("mapping values are not allowed")) {
            return fault(line, Message.of("exercise.yaml.colon"));
        } else if (problem.contains("escape") || problem.contains("hexadecimal")) {
            return fault(line, Message.of("exercise.yaml.backslash"));
        } else if (context.contains("quoted scalar")) {
            return fault(opened, Message.of("exercise.yaml.quote"));
        } else if (context.contains("flow")) {
            return fault(line, Message.of("exercise.yaml.bracket", Integer.toString(opened)));
        } else if (context.contains("block")) {
            return fault(line, Message.of("exercise.yaml.indent"));
        }
        return fault(line, Message.of("exercise.yaml.syntax", problem));
    }

    private static Finding tooLarge() {
        return fault(1, Message.of("exercise.yaml.too-many", MOST_NODES, MOST_DEPTH));
    }

    private static Finding fault(int line, Message why) {
        return Finding.inFile(ExerciseFiles.MAIN, line, why);
    }
}
