package org.fincase.safety;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * A row of docs/limits.md.
 *
 * @param value in bytes for a size, and in seconds for a time
 * @param digits the figure as it is written, without its unit
 */
record Limit(String constant, double value, String digits) {

    private static final Pattern ROW = Pattern.compile("(?m)^\\|.*\\| ([\\d,^]+) ?(\\w*) \\| `(\\w+\\.\\w+)` \\|$");
    private static final Map<String, Integer> UNITS =
            Map.of("", 1, "KB", 1 << 10, "MB", 1 << 20, "seconds", 1, "minutes", 60, "days", 86_400);

    static List<Limit> documented() {
        try {
            String page = Files.readString(Path.of("docs/limits.md"));
            return ROW.matcher(page)
                    .results()
                    .map(row -> new Limit(
                            row.group(3),
                            Double.parseDouble(row.group(1).replace(",", "").replace("10^", "1e"))
                                    * UNITS.get(row.group(2)),
                            row.group(1)))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
