package org.fincase.bench;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.fincase.text.Numbers;

/** The figures of one run. The file is written at each figure, so a part that fails loses none of the others'. */
final class Report {
    private final Path file;
    private final Map<String, BigDecimal> figures = new LinkedHashMap<>();

    Report(Path file) {
        this.file = file;
    }

    void put(String name, double figure) {
        String rounded =
                Numbers.decimal(Numbers.round(figure, 3)).stripTrailingZeros().toPlainString();
        figures.put(name, new BigDecimal(rounded));
        System.out.println(name + " = " + rounded);
        try {
            new ObjectMapper().writerWithDefaultPrettyPrinter().writeValue(file.toFile(), figures);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** For a count that more than one part adds to. */
    void add(String name, long count) {
        put(name, figures.getOrDefault(name, BigDecimal.ZERO).doubleValue() + count);
    }
}
