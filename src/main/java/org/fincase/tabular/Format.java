package org.fincase.tabular;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.fincase.text.Message;
import org.fincase.text.Refusal;

/** What kind of file some bytes are, judged by how they begin. */
enum Format {
    ZIP,
    OLE,
    MARKUP,
    TEXT;

    private static final int HEAD = 4096;
    private static final Pattern TAG =
            Pattern.compile("<(\\?xml|!doctype|!--|(html|head|meta|body|table|style|div|link|p|br|h[1-6])[\\s>/])");
    private static final Pattern JSON = Pattern.compile("\\{\\s*\"[^\"]*\"\\s*:|\\[\\s*\\{");
    private static final Map<String, String> FOREIGN = Map.of(
            "%PDF", "tabular.kind.pdf",
            "\u0089PNG", "tabular.kind.picture",
            "\u00ff\u00d8\u00ff", "tabular.kind.picture",
            "GIF8", "tabular.kind.picture",
            "Rar!", "tabular.kind.archive",
            "7z\u00bc\u00af", "tabular.kind.archive",
            "\u001f\u008b", "tabular.kind.archive",
            "{\\rtf", "tabular.kind.document");

    static Format of(byte[] content) {
        byte[] head = Arrays.copyOf(content, Math.min(HEAD, content.length));
        String signature = new String(head, StandardCharsets.ISO_8859_1);
        if (signature.startsWith("PK\u0003\u0004")) {
            return ZIP;
        }
        if (signature.startsWith("\u00d0\u00cf\u0011\u00e0")) {
            return OLE;
        }
        FOREIGN.forEach((start, kind) -> {
            if (signature.startsWith(start)) {
                throw foreign(kind);
            }
        });
        String text = Encoding.decode(head).strip().toLowerCase(Locale.ROOT);
        if (text.chars().filter(c -> c < '\t' || (c > '\r' && c < 0x1a)).count() > 1 + text.length() / 50) {
            throw foreign("tabular.kind.unknown");
        }
        if (JSON.matcher(text).lookingAt()) {
            throw foreign("tabular.kind.json");
        }
        return TAG.matcher(text).lookingAt() ? MARKUP : TEXT;
    }

    static Refusal foreign(String kindKey) {
        return Refusal.of("tabular.foreign", Message.of(kindKey));
    }
}
