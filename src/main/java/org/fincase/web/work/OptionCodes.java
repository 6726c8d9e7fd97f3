package org.fincase.web.work;

import java.util.List;
import org.fincase.exercise.Step;
import org.fincase.exercise.Variant;

/** The browser knows an option only by its place, since an author's id for it, such as "right", may give it away. */
final class OptionCodes {
    private OptionCodes() {}

    static List<String> forBrowser(Variant variant, Step step, List<String> cells) {
        if (!(step instanceof Step.Choice choice)) {
            return cells;
        }
        List<String> ids = ids(variant, choice);
        return cells.stream().map(id -> Integer.toString(ids.indexOf(id))).toList();
    }

    static List<String> fromBrowser(Variant variant, Step step, List<String> cells) {
        if (!(step instanceof Step.Choice choice)) {
            return cells;
        }
        List<String> ids = ids(variant, choice);
        return ids.stream()
                .filter(id -> cells.contains(Integer.toString(ids.indexOf(id))))
                .toList();
    }

    private static List<String> ids(Variant variant, Step.Choice choice) {
        return variant.options(choice).stream().map(Step.Option::id).toList();
    }
}
