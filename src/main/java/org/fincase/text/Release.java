package org.fincase.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;

/** Which build of FinCase this is. */
public final class Release {
    private static final Properties BUILD = load();

    private Release() {}

    public static String version() {
        return BUILD.getProperty("build.version", "unknown");
    }

    /** Differs from one build to the next, so that browsers drop their cached files. */
    public static String stamp() {
        return Integer.toHexString(BUILD.getProperty("build.time", "").hashCode());
    }

    private static Properties load() {
        Properties build = new Properties();
        try (InputStream in = Release.class.getResourceAsStream("/META-INF/build-info.properties")) {
            if (in != null) {
                build.load(in);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return build;
    }
}
