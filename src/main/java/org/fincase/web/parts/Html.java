package org.fincase.web.parts;

import com.github.benmanes.caffeine.cache.Interner;
import java.util.ArrayDeque;
import java.util.Deque;
import org.fincase.text.Lang;
import org.fincase.text.Message;
import org.fincase.text.Phrase;
import org.jspecify.annotations.Nullable;

/**
 * Writes HTML in which words stay words: text and attribute values are escaped, and Markdown is sanitised. Tag and
 * attribute names are the caller's own constants.
 */
public final class Html {
    private static final Interner<String> SHARED = Interner.newWeakInterner();

    private final StringBuilder out = new StringBuilder();
    private final Deque<String> open = new ArrayDeque<>();
    private final Lang lang;

    public Html(Lang lang) {
        this.lang = lang;
    }

    public Lang lang() {
        return lang;
    }

    /** Attributes come as names and values in turn. One whose value is null is left out. */
    public Html open(String tag, @Nullable String... attributes) {
        open.push(tag);
        return empty(tag, attributes);
    }

    /** An element that has no end tag, such as {@code input}. */
    public Html empty(String tag, @Nullable String... attributes) {
        out.append('<').append(tag);
        for (int i = 0; i < attributes.length; i += 2) {
            String value = attributes[i + 1];
            if (value != null) {
                out.append(' ')
                        .append(attributes[i])
                        .append("=\"")
                        .append(Markdown.escape(value))
                        .append('"');
            }
        }
        out.append('>');
        return this;
    }

    public Html close() {
        out.append("</").append(open.pop()).append('>');
        return this;
    }

    public Html text(String words) {
        out.append(Markdown.escape(words));
        return this;
    }

    public Html text(Phrase words) {
        return text(words.in(lang));
    }

    public Html say(String key, Object... args) {
        return text(Message.of(key, args));
    }

    /** Markdown within a line. */
    public Html inline(String markdown) {
        out.append(Markdown.inline(markdown));
        return this;
    }

    public Html inline(Phrase markdown) {
        return inline(markdown.in(lang));
    }

    /** Markdown as paragraphs; nothing if it is blank. */
    public Html prose(String classNames, Phrase markdown) {
        String words = markdown.in(lang);
        if (!words.isBlank()) {
            open("div", "class", ("prose " + classNames).strip());
            out.append(Markdown.html(words));
            close();
        }
        return this;
    }

    public Html tex(String source) {
        return open("fc-tex").text(source).close();
    }

    /** The HTML, as the one copy of it that all open pages share. */
    public String shared() {
        return SHARED.intern(toString());
    }

    @Override
    public String toString() {
        return out.toString();
    }
}
