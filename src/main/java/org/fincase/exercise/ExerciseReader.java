package org.fincase.exercise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fincase.formula.Formula;
import org.fincase.text.Lang;
import org.fincase.text.Message;
import org.fincase.text.Text;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.nodes.Node;

/** Reads the files of docs/exercise-format.md. They are untrusted: nothing in them is run, and all of it is bounded. */
public final class ExerciseReader {
    public static final int MOST_GIVENS = 100;
    public static final int MOST_WORKINGS = 100;
    public static final int MOST_STEPS = 60;
    public static final int MOST_EXHIBITS = 20;
    public static final int MOST_REQUIREMENTS = 40;
    public static final int MOST_CHARTS = 12;

    private final Map<String, byte[]> files;
    private final Map<String, byte[]> used = new HashMap<>();
    private final Notebook notebook = new Notebook();

    private ExerciseReader(Map<String, byte[]> files) {
        this.files = files;
    }

    /** The exercise, or a refusal with the file, the line and the cause of its first fault. */
    public static Exercise read(String id, Map<String, byte[]> files) {
        return examine(id, files).sound();
    }

    /** Never throws. Files that the exercise does not use are no part of it. */
    public static Examined examine(String id, Map<String, byte[]> files) {
        return new ExerciseReader(files).examine(id);
    }

    /** An exercise whose files could not even be gathered. */
    static Examined unread(String id, Finding why) {
        ExerciseReader reader = new ExerciseReader(Map.of());
        reader.notebook.add(why);
        return reader.examine(id);
    }

    public static String storyFile(Lang lang) {
        return "story." + lang.code() + ".md";
    }

    private Examined examine(String id) {
        Node document = notebook.findings.isEmpty() ? document() : null;
        // With no document, every field would be reported as missing, which would bury the cause.
        Entry root = new Entry(document, "", document == null ? new Notebook() : notebook).shaped(Shape.EXERCISE);
        if (!root.get("format").required().word().equals("1")) {
            root.get("format").fault("exercise.read.format");
        }
        Exercise.Cover cover = cover(root);
        Exercise.Sheet sheet = sheet(root);
        Exercise exercise = new Exercise(id, new ExerciseFiles(used), cover, sheet);
        new References(exercise, notebook).check();
        return new Examined(exercise, notebook);
    }

    private @Nullable Node document() {
        if (files.values().stream().mapToLong(bytes -> bytes.length).sum() > ExerciseFiles.MOST_BYTES) {
            fault(ExerciseFiles.MAIN, Message.of("exercise.file.all-too-large", ExerciseFiles.MOST_BYTES / 1024));
            return null;
        }
        Node document = YamlNodes.parse(text(ExerciseFiles.MAIN), notebook::add);
        if (document == null && notebook.findings.isEmpty()) {
            fault(ExerciseFiles.MAIN, Message.of("exercise.file.empty"));
        }
        return document;
    }

    private Exercise.Cover cover(Entry root) {
        List<String> topics = Arrays.stream(Topic.values()).map(Topic::id).toList();
        Entry topic = root.get("topic");
        return new Exercise.Cover(
                root.get("title").requiredText(),
                topic.isWritten() ? Topic.parse(topic.oneOf(topics)).orElseThrow() : Topic.OTHER,
                root.get("order").whole(0, 10_000).orElse(0),
                root.get("minutes").whole(1, 600).orElse(0),
                root.get("teaches").text(),
                root.get("source").text(),
                story(),
                root.get("lesson").text());
    }

    private Exercise.Sheet sheet(Entry root) {
        List<Given> givens = new ArrayList<>();
        root.get("given").map(MOST_GIVENS).forEach((name, entry) -> givens.add(GivenReader.given(name, entry)));
        List<Exhibit> exhibits = root.get("exhibits").list(MOST_EXHIBITS).stream()
                .map(entry -> new ExhibitReader(entry, notebook).read(this::file))
                .toList();
        List<Working> workings = new ArrayList<>();
        root.get("working").map(MOST_WORKINGS).forEach((name, entry) -> workings.add(GivenReader.working(name, entry)));
        List<Formula> requirements = root.get("require").list(MOST_REQUIREMENTS).stream()
                .map(Entry::formula)
                .toList();
        List<Step> steps = root.get("steps").list(MOST_STEPS).stream()
                .map(StepReader::step)
                .toList();
        List<Chart> charts = List.of();
        if (steps.isEmpty()) {
            root.get("steps").fault("exercise.read.no-steps");
        } else {
            List<String> chartIds = new ArrayList<>();
            List<String> stepIds = steps.stream().map(Step::id).toList();
            List<String> names = givens.stream().map(Given::name).toList();
            charts = root.get("charts").list(MOST_CHARTS).stream()
                    .map(entry -> ChartReader.chart(entry, chartIds, stepIds, names))
                    .toList();
        }
        return new Exercise.Sheet(List.copyOf(givens), exhibits, List.copyOf(workings), requirements, steps, charts);
    }

    private Text story() {
        Text own = new Text(text(storyFile(Lang.VI)), text(storyFile(Lang.EN)));
        if (own.has(Lang.VI) && own.has(Lang.EN)) {
            return own;
        }
        String shared = text(ExerciseFiles.STORY);
        return new Text(own.has(Lang.VI) ? own.vi() : shared, own.has(Lang.EN) ? own.en() : shared);
    }

    /** Empty if there is no such file. */
    private String text(String name) {
        byte[] bytes = file(name);
        if (bytes == null) {
            return "";
        }
        if (bytes.length > ExerciseFiles.MOST_TEXT_BYTES) {
            fault(name, Message.of("exercise.file.too-large", ExerciseFiles.MOST_TEXT_BYTES / 1024));
            return "";
        }
        return ExerciseFiles.decode(bytes).orElseGet(() -> {
            fault(name, Message.of("exercise.file.not-utf8"));
            return "";
        });
    }

    private byte @Nullable [] file(String name) {
        byte[] bytes = files.get(name);
        if (bytes != null) {
            used.put(name, bytes);
        }
        return bytes;
    }

    private void fault(String file, Message why) {
        notebook.add(Finding.inFile(file, 1, why));
    }
}
