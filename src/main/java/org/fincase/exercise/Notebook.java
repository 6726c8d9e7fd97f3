package org.fincase.exercise;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fincase.formula.Formula;
import org.fincase.text.Message;
import org.fincase.text.Text;

/** What the reader notes down on its way: the faults, and where each field, formula and text stands. */
final class Notebook {
    /** A file that is wrong throughout is not reported line by line. */
    static final int MOST_FINDINGS = 200;

    record FormulaAt(String field, Formula formula) {}

    /** @param paired whether it was written as {@code {vi: …, en: …}}, and not as one string for every reader */
    record TextAt(String field, Text text, boolean paired) {}

    final List<Finding> findings = new ArrayList<>();
    final List<FormulaAt> formulas = new ArrayList<>();
    final List<TextAt> texts = new ArrayList<>();
    final Map<String, Integer> lines = new HashMap<>();
    final Set<String> names = new HashSet<>();

    /** One fault is enough for a field: the next is mostly the same one seen again. */
    void fault(String field, Message why) {
        if (findings.stream().noneMatch(found -> found.field().equals(field) && found.line() == line(field))) {
            add(finding(true, field, why));
        }
    }

    void add(Finding finding) {
        if (findings.size() < MOST_FINDINGS) {
            findings.add(finding);
        }
    }

    Finding finding(boolean isFault, String field, Message why) {
        return new Finding(isFault, ExerciseFiles.MAIN, line(field), field, why);
    }

    /** The line of a field, or of the nearest one around it that is written. */
    private int line(String field) {
        String path = field;
        while (!path.isEmpty() && !lines.containsKey(path)) {
            path = path.substring(0, Math.max(0, Math.max(path.lastIndexOf('.'), path.lastIndexOf('['))));
        }
        return lines.getOrDefault(path, 1);
    }
}
