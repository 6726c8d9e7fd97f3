package org.fincase.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;

/** The message bundles, read once each. A missing key is a fault in the program, never shown as it stands. */
final class Bundles {
    private static final Map<String, Properties> LOADED = new ConcurrentHashMap<>();

    private Bundles() {}

    static String pattern(String key, Lang lang) {
        String bundle = key.substring(0, Math.max(0, key.indexOf('.'))) + "_" + lang.code();
        String pattern = LOADED.computeIfAbsent(bundle, Bundles::load).getProperty(key);
        if (pattern == null) {
            throw new IllegalArgumentException("No message " + key + " in " + bundle);
        }
        return pattern;
    }

    private static Properties load(String bundle) {
        Properties patterns = new Properties();
        try (InputStream in = Bundles.class.getResourceAsStream("/messages/" + bundle + ".properties")) {
            if (in != null) {
                patterns.load(new InputStreamReader(in, StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return patterns;
    }
}
