package org.fincase.workbook;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.NodeRenderer;
import org.commonmark.renderer.text.LineBreakRendering;
import org.commonmark.renderer.text.TextContentRenderer;
import org.commonmark.renderer.text.TextContentWriter;

/** An author's Markdown and TeX as the plain text that a cell can hold. */
public final class PlainText {
    record Paragraph(String text, boolean heading) {}

    private static final List<Extension> TABLES = List.of(TablesExtension.create());
    private static final Parser MARKDOWN = Parser.builder().extensions(TABLES).build();
    private static final TextContentRenderer WORDS = TextContentRenderer.builder()
            .extensions(TABLES)
            .lineBreakRendering(LineBreakRendering.COMPACT)
            .nodeRendererFactory(context -> new JoinedLines(context.getWriter()))
            .build();

    private static final int MOST_NESTING = 6;
    private static final Pattern TEX = Pattern.compile("\\$\\$(.+?)\\$\\$", Pattern.DOTALL);
    private static final Pattern BULLET = Pattern.compile("(?m)^( *)[-*+] ");
    private static final Pattern COMMAND = Pattern.compile("\\\\([a-zA-Z]+|.)");
    private static final Pattern FRACTION = Pattern.compile("\\\\[dt]?frac\\{([^{}]*)}\\{([^{}]*)}");
    private static final Pattern GROUP = Pattern.compile("([_^]|\\\\(?![dt]?frac)[a-z]+)\\{([^{}]*)}");
    private static final Pattern DIGIT_SCRIPT = Pattern.compile("([_^])(\\d+)");
    private static final Pattern SIMPLE = Pattern.compile("[\\p{L}\\p{N}_\\\\.,]*");
    private static final Map<String, String> SIGNS = Map.ofEntries(
            Map.entry("times", "×"),
            Map.entry("cdot", "·"),
            Map.entry("div", "÷"),
            Map.entry("pm", "±"),
            Map.entry("le", "≤"),
            Map.entry("leq", "≤"),
            Map.entry("ge", "≥"),
            Map.entry("geq", "≥"),
            Map.entry("ne", "≠"),
            Map.entry("approx", "≈"),
            Map.entry("to", "→"),
            Map.entry("infty", "∞"),
            Map.entry("sum", "Σ"),
            Map.entry("prod", "Π"),
            Map.entry("Delta", "Δ"),
            Map.entry("alpha", "α"),
            Map.entry("beta", "β"),
            Map.entry("sigma", "σ"),
            Map.entry("rho", "ρ"),
            Map.entry("mu", "μ"),
            Map.entry("pi", "π"),
            Map.entry("varepsilon", "ε"),
            Map.entry("dots", "…"),
            Map.entry("ldots", "…"),
            Map.entry("cdots", "…"),
            Map.entry("left", ""),
            Map.entry("right", ""),
            Map.entry("quad", " "),
            Map.entry("qquad", " "),
            Map.entry(",", " "),
            Map.entry(";", " "),
            Map.entry("!", ""));

    private PlainText() {}

    public static String of(String markdown) {
        return String.join(
                "\n", paragraphs(markdown).stream().map(Paragraph::text).toList());
    }

    static List<Paragraph> paragraphs(String markdown) {
        String withoutTex = TEX.matcher(markdown)
                .replaceAll(tex -> Matcher.quoteReplacement(tex(tex.group(1)).replaceAll("\\p{Punct}", "\\\\$0")));
        List<Paragraph> paragraphs = new ArrayList<>();
        for (Node block = MARKDOWN.parse(withoutTex).getFirstChild(); block != null; block = block.getNext()) {
            String text = BULLET.matcher(WORDS.render(block)).replaceAll("$1• ").strip();
            paragraphs.add(new Paragraph(text, block instanceof Heading));
        }
        return paragraphs;
    }

    /** On one line: {@code \frac{D_1}{r - g}} becomes "D₁/(r - g)". */
    private static String tex(String tex) {
        String text = tex.replace("{,}", ",").replace("{.}", ".");
        for (int depth = 0; depth < MOST_NESTING; depth++) {
            text = GROUP.matcher(text).replaceAll(group -> Matcher.quoteReplacement(group(group)));
            text = FRACTION.matcher(text)
                    .replaceAll(part -> Matcher.quoteReplacement(held(part.group(1)) + "/" + held(part.group(2))));
        }
        text = COMMAND.matcher(text)
                .replaceAll(
                        command -> Matcher.quoteReplacement(SIGNS.getOrDefault(command.group(1), command.group(1))));
        return DIGIT_SCRIPT
                .matcher(text)
                .replaceAll(PlainText::script)
                .replaceAll("[{}]", "")
                .replaceAll("\\s+", " ")
                .strip();
    }

    private static String group(MatchResult group) {
        String inner = group.group(2);
        return switch (group.group(1)) {
            case "_", "^" -> group.group(1) + held(inner);
            case "\\sqrt" -> "√" + held(inner);
            case "\\bar", "\\overline" -> inner + "\u0304";
            default -> inner;
        };
    }

    private static String held(String part) {
        return SIMPLE.matcher(part).matches() ? part : "(" + part + ")";
    }

    private static String script(MatchResult script) {
        String digits = script.group(1).equals("_") ? "₀₁₂₃₄₅₆₇₈₉" : "⁰¹²³⁴⁵⁶⁷⁸⁹";
        StringBuilder small = new StringBuilder();
        script.group(2).chars().forEach(digit -> small.append(digits.charAt(digit - '0')));
        return small.toString();
    }

    /** A line break within a paragraph is only where the author's editor wrapped. */
    private record JoinedLines(TextContentWriter writer) implements NodeRenderer {
        @Override
        public Set<Class<? extends Node>> getNodeTypes() {
            return Set.of(SoftLineBreak.class);
        }

        @Override
        public void render(Node node) {
            writer.whitespace();
        }
    }
}
