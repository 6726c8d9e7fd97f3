package org.fincase.tabular;

import java.io.ByteArrayInputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/** Finds a text file's encoding: UTF-8 or UTF-16, marked or not, or else the Vietnamese or Western Windows code page. */
final class Encoding {
    private static final Charset VIETNAMESE = Charset.forName("windows-1258");
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final int SAMPLE = 1 << 18;

    // The code pages differ in a few letters. Read as Vietnamese, those either fall where the language puts them or
    // not.
    private static final String VOWEL = "[aăâeêioôơuưy]";
    private static final String TONE = "[\u0300\u0301\u0303\u0309\u0323]";
    private static final Pattern SPELLS_VIETNAMESE =
            Pattern.compile("(?iu)" + VOWEL + TONE + "|(?<!\\p{L})đ|ă[cmnpt]|ươ");
    private static final Pattern MISSPELLS_VIETNAMESE =
            Pattern.compile("(?iu)(?<!" + VOWEL + ")" + TONE + "|ă(?![cmnpt]|" + TONE + ")|ơe|\\p{L}đ");

    private Encoding() {}

    static Reader reader(byte[] content) {
        int mark = markLength(content);
        return new InputStreamReader(new ByteArrayInputStream(content, mark, content.length - mark), of(content));
    }

    static String decode(byte[] content) {
        int mark = markLength(content);
        return new String(content, mark, content.length - mark, of(content));
    }

    private static int markLength(byte[] content) {
        if (startsWith(content, 0xef, 0xbb, 0xbf)) {
            return 3;
        }
        return startsWith(content, 0xff, 0xfe) || startsWith(content, 0xfe, 0xff) ? 2 : 0;
    }

    private static Charset of(byte[] content) {
        int sample = Math.min(content.length, SAMPLE);
        int[] zeros = new int[2];
        for (int at = 0; at < sample; at++) {
            zeros[at % 2] += content[at] == 0 ? 1 : 0;
        }
        if (startsWith(content, 0xff, 0xfe) || (zeros[1] > sample / 5 && zeros[0] < zeros[1] / 4)) {
            return StandardCharsets.UTF_16LE;
        }
        if (startsWith(content, 0xfe, 0xff) || (zeros[0] > sample / 5 && zeros[1] < zeros[0] / 4)) {
            return StandardCharsets.UTF_16BE;
        }
        if (markLength(content) == 3 || isMostlyUtf8(content)) {
            return StandardCharsets.UTF_8;
        }
        String text = new String(content, 0, sample, VIETNAMESE);
        long against = MISSPELLS_VIETNAMESE.matcher(text).results().count();
        return against > SPELLS_VIETNAMESE.matcher(text).results().count() ? WESTERN : VIETNAMESE;
    }

    /** A stray byte, or a last letter cut in half, does not make a UTF-8 file something else. */
    private static boolean isMostlyUtf8(byte[] content) {
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(content);
        CharBuffer out = CharBuffer.allocate(8192);
        long characters = 0;
        long broken = 0;
        while (in.hasRemaining()) {
            CoderResult result = decoder.decode(in, out.clear(), true);
            characters += out.position();
            if (result.isError()) {
                broken += result.length();
                in.position(in.position() + result.length());
            }
        }
        long continuationBytes = content.length - broken - characters;
        return continuationBytes >= 2 * broken;
    }

    private static boolean startsWith(byte[] content, int... start) {
        for (int at = 0; at < start.length; at++) {
            if (at >= content.length || (content[at] & 0xff) != start[at]) {
                return false;
            }
        }
        return true;
    }
}
