package org.fincase.exercise;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fincase.text.Lang;

/** Exercises written out in a test. The format and the title take lines 1 and 2, so a test's YAML starts on line 3. */
final class Written {
    static final String GROWTH = """
            given:
              dividend: {value: 2000, unit: vnd, vary: {from: 1000, to: 4000, step: 100}}
              growth: {value: 6%, vary: {from: 3%, to: 12%, step: 0.5%}}
              rate: {value: 14%}
            require:
              - rate - growth >= 5%
            working:
              spread: {formula: rate - growth}
            steps:
              - {id: next, ask: Next dividend, formula: dividend * (1 + growth), unit: vnd}
              - id: price
                ask: Price
                formula: next / spread
                unit: vnd
                mistakes:
                  - {id: last, formula: dividend / spread, say: Paid already.}
              - id: buy
                kind: choice
                ask: Buy at 25,000?
                formula: IF(price > 25000, "yes", "no")
                options: [{id: yes, text: Buy}, {id: no, text: Pass}]
            """;

    private Written() {}

    /** The YAML, then a name and a content for each further file. */
    static Map<String, byte[]> files(String yaml, String... others) {
        Map<String, byte[]> files = new HashMap<>();
        files.put("exercise.yaml", ("format: 1\ntitle: Test\n" + yaml).getBytes(UTF_8));
        for (int at = 0; at < others.length; at += 2) {
            files.put(others[at], others[at + 1].getBytes(UTF_8));
        }
        return files;
    }

    static Exercise exercise(String yaml, String... others) {
        return ExerciseReader.read("test", files(yaml, others));
    }

    static List<String> findings(String yaml, String... others) {
        List<Finding> findings = Check.of(ExerciseReader.examine("test", files(yaml, others)), 200);
        findings.forEach(finding -> finding.in(Lang.VI));
        return findings.stream().map(finding -> finding.in(Lang.EN)).toList();
    }
}
