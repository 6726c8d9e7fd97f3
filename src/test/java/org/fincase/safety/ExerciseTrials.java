package org.fincase.safety;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.fincase.safety.Trials.each;
import static org.fincase.safety.Trials.letters;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.fincase.account.Person;
import org.fincase.catalog.Drafts;
import org.fincase.exercise.Check;
import org.fincase.exercise.ExerciseFiles;
import org.fincase.exercise.ExerciseReader;
import org.fincase.exercise.Finding;
import org.fincase.testing.Classes;
import org.fincase.text.Refusal;
import org.springframework.context.ApplicationContext;

/** The limits of the exercise format, and of a lecturer's drafts. */
final class ExerciseTrials {

    private static final String HEAD = "format: 1\ntitle: Trial\n";
    private static final String STEP = "steps: [{id: key, ask: Ask, formula: '1'}]\n";
    private static final String CHART =
            "{id: chart#, after: key, title: T, x: {label: X, sweep: at, from: '1', to: '2', points: %d},"
                    + " y: {label: Y}, series: [%s]}";
    private static final String SERIES = "{label: S, type: line, y: at}";

    private ExerciseTrials() {}

    static void run(Trials trials, ApplicationContext site) {
        Map<String, IntFunction<String>> yaml = new LinkedHashMap<>();
        yaml.put("ExerciseFiles.MOST_TEXT_BYTES", n -> STEP + "\n".repeat(n - HEAD.length() - STEP.length()));
        yaml.put("Entry.MOST_TEXT", n -> STEP + "lesson: " + letters(n));
        yaml.put("Entry.MOST_NAME", n -> STEP + "given: {" + letters(n) + ": {value: 1}}");
        yaml.put(
                "ExerciseReader.MOST_STEPS",
                n -> "steps: [" + each(n, "{id: key_#, ask: Ask, formula: '#'}", ", ") + "]");
        yaml.put("ExerciseReader.MOST_GIVENS", n -> STEP + "given: {" + each(n, "given_#: {value: #}", ", ") + "}");
        yaml.put(
                "ExerciseReader.MOST_WORKINGS",
                n -> STEP + "working: {" + each(n, "work_#: {formula: '#'}", ", ") + "}");
        yaml.put("ExerciseReader.MOST_REQUIREMENTS", n -> STEP + "require: [" + each(n, "'# > 0'", ", ") + "]");
        yaml.put(
                "ExerciseReader.MOST_EXHIBITS",
                n -> STEP + "exhibits: [" + each(n, "{id: table_#, file: a.csv, title: T}", ", ") + "]");
        yaml.put(
                "ExerciseReader.MOST_CHARTS",
                n -> STEP + "charts: [" + each(n, CHART.formatted(2, SERIES), ", ") + "]");
        yaml.put(
                "ChartReader.MOST_SERIES",
                n -> STEP + "charts: [" + each(1, CHART.formatted(2, each(n, SERIES, ", ")), "") + "]");
        yaml.put("ChartReader.MOST_POINTS", n -> STEP + "charts: [" + each(1, CHART.formatted(n, SERIES), "") + "]");
        yaml.put("StepReader.MOST_MARKS", n -> step("formula: '1', marks: " + n));
        yaml.put("StepReader.MOST_HINTS", n -> step("formula: '1', hints: [" + each(n, "Hint", ", ") + "]"));
        yaml.put(
                "StepReader.MOST_MISTAKES",
                n -> step("formula: '1', mistakes: [" + each(n, "{id: slip#, formula: '# + 1', say: No}", ", ") + "]"));
        yaml.put("StepReader.MOST_METHODS", n -> step("formula: '1', accept: [" + each(n, "'#'", ", ") + "]"));
        yaml.put(
                "StepReader.MOST_OPTIONS",
                n -> step("kind: choice, formula: '\"o1\"', options: [" + each(n, "{id: o#, text: T#}", ", ") + "]"));
        yaml.put("StepReader.MOST_ROW", n -> step("formula: '{" + each(n, "#", ", ") + "}'"));
        yaml.put("GivenReader.MOST_DECIMALS", n -> step("formula: '1', decimals: " + n));
        yaml.put("GivenReader.MOST_CELLS", n -> STEP + "given: {list: {value: [" + each(n, "#", ", ") + "]}}");
        yaml.put(
                "GivenReader.MOST_RANGE",
                n -> STEP + "given: {any: {value: 1, vary: {from: 1, to: " + n + ", step: 1}}}");
        yaml.forEach((constant, text) -> trials.limit(constant, n -> check(text.apply(n), "a\n1\n")));

        String exhibit = STEP + "exhibits: [{id: table, file: a.csv, title: T}]";
        trials.limit("ExhibitReader.MOST_ROWS", n -> check(exhibit, "a,b\n" + each(n, "#,1", "\n")));
        trials.limit(
                "ExhibitReader.MOST_COLUMNS", n -> check(exhibit, each(n, "head#", ",") + "\n" + each(n, "#", ",")));
        drafts(trials, site.getBean(Drafts.class), site.getBean(Classes.class));
    }

    private static void drafts(Trials trials, Drafts drafts, Classes classes) {
        Person author = classes.lecturer();
        int main = (HEAD + STEP).length();
        trials.limit("Archive.MOST_BYTES", n -> drafts.unpack(author, FileTrials.padded(folder(0, 0, ""), n)));
        trials.limit("Archive.MOST_UNPACKED_BYTES", n -> drafts.unpack(author, Zips.of(folder(1, n - main, ".pdf"))));
        trials.limit("Archive.MOST_ENTRIES", n -> drafts.unpack(author, Zips.of(folder(n - 1, 1, ".pdf"))));
        trials.limit("ExerciseFiles.MOST_FILES", n -> drafts.unpack(author, Zips.of(folder(n - 1, 1, ".csv"))));
        trials.limit(
                "ExerciseFiles.MOST_BYTES", "2,048", n -> drafts.unpack(author, Zips.of(folder(1, n - main, ".csv"))));
        Person prolific = classes.lecturer();
        trials.count("DraftRows.MOST_DRAFTS", n -> drafts.begin(prolific, "Exercise " + n));
    }

    /** An exercise with so many other files beside it. */
    private static Map<String, byte[]> folder(int others, int size, String ending) {
        Map<String, byte[]> files = new HashMap<>(Map.of(ExerciseFiles.MAIN, (HEAD + STEP).getBytes(UTF_8)));
        IntStream.range(0, others).forEach(at -> files.put("file" + at + ending, new byte[size]));
        return files;
    }

    private static String step(String fields) {
        return "steps: [{id: key, ask: Ask, " + fields + "}]";
    }

    private static void check(String yaml, String csv) {
        Map<String, byte[]> files =
                Map.of(ExerciseFiles.MAIN, (HEAD + yaml).getBytes(UTF_8), "a.csv", csv.getBytes(UTF_8));
        Check.of(ExerciseReader.examine("trial", files), 5).stream()
                .filter(Finding::isFault)
                .forEach(fault -> {
                    throw Refusal.of("exercise.broken", "trial", fault);
                });
    }
}
