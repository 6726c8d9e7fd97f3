package org.fincase.web.parts;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.CustomNode;
import org.commonmark.node.Image;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.parser.Parser;
import org.commonmark.parser.beta.InlineContentParser;
import org.commonmark.parser.beta.InlineContentParserFactory;
import org.commonmark.parser.beta.InlineParserState;
import org.commonmark.parser.beta.ParsedInline;
import org.commonmark.parser.beta.Position;
import org.commonmark.parser.beta.Scanner;
import org.commonmark.renderer.NodeRenderer;
import org.commonmark.renderer.html.DefaultUrlSanitizer;
import org.commonmark.renderer.html.HtmlNodeRendererContext;
import org.commonmark.renderer.html.HtmlRenderer;
import org.jspecify.annotations.Nullable;
import org.springframework.web.util.HtmlUtils;

/**
 * Turns an author's Markdown into HTML that is safe to show: raw HTML is escaped, an image is its description, and a
 * link keeps only a harmless address. TeX between {@code $$} marks is typeset in the browser.
 */
public final class Markdown {
    private static final int CACHED_CHARACTERS = 8_000_000;
    private static final List<Extension> TABLES = List.of(TablesExtension.create());
    private static final Parser PARSER = Parser.builder()
            .extensions(TABLES)
            .customInlineContentParserFactory(new TexSyntax())
            .build();
    private static final HtmlRenderer RENDERER = HtmlRenderer.builder()
            .extensions(TABLES)
            .escapeHtml(true)
            .sanitizeUrls(true)
            .urlSanitizer(new DefaultUrlSanitizer(List.of("http", "https", "mailto")))
            .nodeRendererFactory(OwnNodes::new)
            .attributeProviderFactory(context -> (node, tag, attributes) -> {
                if (node instanceof TableBlock) {
                    attributes.put("tabindex", "0");
                }
            })
            .build();

    /** Open pages that show the same text also share one copy of its HTML. */
    private static final LoadingCache<String, String> RENDERED = Caffeine.newBuilder()
            .maximumWeight(CACHED_CHARACTERS)
            .<String, String>weigher((source, html) -> source.length() + html.length())
            .executor(Runnable::run)
            .build(Markdown::render);

    private Markdown() {}

    public static String html(String markdown) {
        return RENDERED.get(markdown);
    }

    /** Without the paragraph around a text that is only one, for use in a label or a cell. */
    public static String inline(String markdown) {
        String html = html(markdown);
        boolean oneParagraph = html.startsWith("<p>") && html.indexOf("</p>") == html.length() - "</p>".length();
        return oneParagraph
                ? html.substring("<p>".length(), html.length() - "</p>".length())
                        .replace("<fc-tex display=\"\">", "<fc-tex>")
                : html;
    }

    /** Plain words as HTML, also safe inside a quoted attribute. */
    public static String escape(String words) {
        return HtmlUtils.htmlEscape(words, "UTF-8");
    }

    private static String render(String markdown) {
        try {
            return RENDERER.render(PARSER.parse(markdown)).strip();
        } catch (StackOverflowError nestedTooDeeply) {
            return "<p>" + escape(markdown) + "</p>";
        }
    }

    private static final class TexNode extends CustomNode {
        private final String source;

        TexNode(String source) {
            this.source = source;
        }
    }

    private static final class TexSyntax implements InlineContentParserFactory, InlineContentParser {
        @Override
        public Set<Character> getTriggerCharacters() {
            return Set.of('$');
        }

        @Override
        public InlineContentParser create() {
            return this;
        }

        @Override
        public @Nullable ParsedInline tryParse(InlineParserState state) {
            Scanner scanner = state.scanner();
            if (scanner.next("$$")) {
                Position start = scanner.position();
                while (scanner.find('$') >= 0) {
                    Position end = scanner.position();
                    if (scanner.next("$$")) {
                        return ParsedInline.of(
                                new TexNode(scanner.getSource(start, end).getContent()), scanner.position());
                    }
                    scanner.next();
                }
            }
            return ParsedInline.none();
        }
    }

    private record OwnNodes(HtmlNodeRendererContext context) implements NodeRenderer {
        @Override
        public Set<Class<? extends Node>> getNodeTypes() {
            return Set.of(TexNode.class, Image.class);
        }

        @Override
        public void render(Node node) {
            if (node instanceof TexNode tex) {
                boolean alone =
                        tex.getParent() instanceof Paragraph && tex.getPrevious() == null && tex.getNext() == null;
                context.getWriter().tag("fc-tex", alone ? Map.of("display", "") : Map.of());
                context.getWriter().text(tex.source);
                context.getWriter().tag("/fc-tex");
            } else {
                for (Node child = node.getFirstChild(); child != null; child = child.getNext()) {
                    context.render(child);
                }
            }
        }
    }
}
