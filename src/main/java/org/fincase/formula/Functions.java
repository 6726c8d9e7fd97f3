package org.fincase.formula;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The table of functions, by their upper-case names. */
public final class Functions {
    private static final Map<String, String> OLDER_NAMES = Map.of(
            "STDEV", "STDEV.S",
            "STDEVP", "STDEV.P",
            "VAR", "VAR.S",
            "VARP", "VAR.P",
            "COVAR", "COVARIANCE.P",
            "TINV", "T.INV.2T",
            "NORMDIST", "NORM.DIST",
            "NORMSINV", "NORM.S.INV",
            "NORMINV", "NORM.INV",
            "RANK", "RANK.EQ");

    private static final Map<String, Definition> TABLE = table();

    private Functions() {}

    static Set<String> names() {
        return TABLE.keySet();
    }

    /** Whether this argument, counted from 0, is taken whole. If not, an array there gives an array of results. */
    public static boolean takesList(String function, int position) {
        return get(function).takesList(position);
    }

    /** The name that every version of Excel knows, where the function has two. */
    public static String olderName(String function) {
        return OLDER_NAMES.entrySet().stream()
                .filter(names -> names.getValue().equals(function))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(function);
    }

    static Optional<Definition> find(String name) {
        return Optional.ofNullable(TABLE.get(name));
    }

    static Definition get(String name) {
        return Objects.requireNonNull(TABLE.get(name), name);
    }

    private static Map<String, Definition> table() {
        Map<String, Definition> table = new HashMap<>();
        Stream.of(
                        MathFunctions.all(),
                        LogicFunctions.all(),
                        ListFunctions.all(),
                        LookupFunctions.all(),
                        StatisticalFunctions.all(),
                        FinancialFunctions.all())
                .flatMap(List::stream)
                .forEach(function -> table.put(function.name(), function));
        OLDER_NAMES.forEach((older, newer) ->
                table.put(older, Objects.requireNonNull(table.get(newer)).named(older)));
        return Map.copyOf(table);
    }
}
