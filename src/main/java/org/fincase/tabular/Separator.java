package org.fincase.tabular;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds what separates the cells of a text: the character that the most lines have equally many of. */
final class Separator {
    static final char NONE = '\u001f';

    /** On a tie the earlier wins, since a comma may also be a decimal mark. */
    private static final List<Character> CANDIDATES = List.of('\t', ';', '|', ',');

    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
    private static final Pattern COMMA_IN_NUMBER = Pattern.compile("(?<=\\d),(?=\\d)");
    private static final Pattern ONE_NUMBER = Pattern.compile(
            "[-−($\\s]*(\\d{1,6},\\d+|\\d{1,3}(\\.\\d{3}){1,5},\\d+|\\d{1,3}(,\\d{3}){1,5}(\\.\\d+)?)[%)đ₫\\s]*");

    private Separator() {}

    static char of(String sample) {
        List<String> lines = QUOTED.matcher(sample)
                .replaceAll("x")
                .lines()
                .filter(line -> !line.isBlank())
                .toList();
        char best = NONE;
        long bestLines = 0;
        for (char candidate : CANDIDATES) {
            Map<Long, Long> linesByCount = lines.stream()
                    .map(line -> count(line, candidate))
                    .filter(count -> count > 0)
                    .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
            long agreeing = linesByCount.values().stream().max(Long::compare).orElse(0L);
            if (agreeing > bestLines) {
                best = candidate;
                bestLines = agreeing;
            }
        }
        boolean columnOfNumbers = best == ','
                && lines.stream()
                        .allMatch(line -> line.indexOf(',') < 0
                                || ONE_NUMBER.matcher(line).matches());
        return columnOfNumbers ? NONE : best;
    }

    private static long count(String line, char candidate) {
        boolean commasMayBeDecimal = candidate == ',' && (line.indexOf(';') >= 0 || line.indexOf('\t') >= 0);
        String counted = commasMayBeDecimal ? COMMA_IN_NUMBER.matcher(line).replaceAll("") : line;
        return counted.chars().filter(c -> c == candidate).count();
    }
}
