package org.fincase.exercise;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.fincase.text.Accents;

/** The files that make up an exercise, and the limits on them. */
public final class ExerciseFiles {
    public static final String MAIN = "exercise.yaml";
    public static final String STORY = "story.md";
    public static final int MOST_FILES = 40;
    public static final int MOST_BYTES = 2 * 1024 * 1024;
    public static final int MOST_TEXT_BYTES = 400 * 1024;

    private static final int HASH_BYTES = 16;
    private static final Pattern NAME =
            Pattern.compile("(?i)[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N}_ .()-]{0,80}\\.(yaml|md|csv)");

    private final SortedMap<String, byte[]> files = new TreeMap<>();

    ExerciseFiles(Map<String, byte[]> files) {
        files.forEach((name, bytes) -> this.files.put(name, bytes.clone()));
    }

    /** Whether a file of this name can be part of an exercise. No such name leads out of its folder. */
    public static boolean belongs(String name) {
        return NAME.matcher(name).matches();
    }

    /** UTF-8, or UTF-16 as Notepad saves it, with plain line ends and composed accents. Empty if it is neither. */
    public static Optional<String> decode(byte[] bytes) {
        boolean wide = bytes.length > 1 && ((bytes[0] == -1 && bytes[1] == -2) || (bytes[0] == -2 && bytes[1] == -1));
        try {
            String text = (wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8)
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
            return Optional.of(Accents.compose(plainLines(text.startsWith("\uFEFF") ? text.substring(1) : text)));
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }

    Map<String, byte[]> toMap() {
        Map<String, byte[]> copy = new TreeMap<>();
        files.forEach((name, bytes) -> copy.put(name, bytes.clone()));
        return copy;
    }

    String hash(String id) {
        StringBuilder content = new StringBuilder(id);
        files.forEach((name, bytes) -> {
            String text = decode(bytes).orElseGet(() -> plainLines(new String(bytes, StandardCharsets.ISO_8859_1)));
            content.append('\0')
                    .append(name)
                    .append('\0')
                    .append(text.length())
                    .append('\0')
                    .append(text);
        });
        try {
            byte[] hash = MessageDigest.getInstance("SHA-256")
                    .digest(content.toString().getBytes(StandardCharsets.UTF_8));
            return HexFormat.of().formatHex(hash, 0, HASH_BYTES);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    private static String plainLines(String text) {
        return text.replace("\r\n", "\n").replace('\r', '\n');
    }
}
