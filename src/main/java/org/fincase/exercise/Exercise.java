package org.fincase.exercise;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fincase.formula.Formula;
import org.fincase.text.Phrase;
import org.fincase.text.Refusal;
import org.fincase.text.Text;

/** One version of an exercise: immutable, and shared by every student who works on it. */
public final class Exercise {
    public static final Comparator<Exercise> TEACHING_ORDER = Comparator.comparing(Exercise::topic)
            .thenComparingInt(Exercise::order)
            .thenComparing(Exercise::id);

    /** The words around the steps. */
    record Cover(Text title, Topic topic, int order, int minutes, Text teaches, Text source, Text story, Text lesson) {}

    /** The small spreadsheet. */
    record Sheet(
            List<Given> givens,
            List<Exhibit> exhibits,
            List<Working> workings,
            List<Formula> requirements,
            List<Step> steps,
            List<Chart> charts) {}

    private final String id;
    private final String version;
    private final ExerciseFiles files;
    private final Cover cover;
    private final Sheet sheet;
    private final Graph graph;

    Exercise(String id, ExerciseFiles files, Cover cover, Sheet sheet) {
        this.id = id;
        this.version = files.hash(id);
        this.files = files;
        this.cover = cover;
        this.sheet = sheet;
        this.graph = new Graph(sheet);
    }

    public String id() {
        return id;
    }

    /** A hash of the id and the files: 32 hexadecimal digits, the same whatever the line endings. */
    public String version() {
        return version;
    }

    /** A copy of the files that it was read from, by name. */
    public Map<String, byte[]> files() {
        return files.toMap();
    }

    public Text title() {
        return cover.title();
    }

    public Topic topic() {
        return cover.topic();
    }

    public int order() {
        return cover.order();
    }

    /** The time that a student needs, or 0 if the author did not say. */
    public int minutes() {
        return cover.minutes();
    }

    public Text teaches() {
        return cover.teaches();
    }

    public Text source() {
        return cover.source();
    }

    public Text story() {
        return cover.story();
    }

    public Text lesson() {
        return cover.lesson();
    }

    /** Hidden ones too. */
    public List<Given> givens() {
        return sheet.givens();
    }

    /** With all their rows. A student sees {@link Variant#exhibits()}. */
    public List<Exhibit> exhibits() {
        return sheet.exhibits();
    }

    public List<Working> workings() {
        return sheet.workings();
    }

    public List<Formula> requirements() {
        return sheet.requirements();
    }

    public List<Step> steps() {
        return sheet.steps();
    }

    public List<Chart> charts() {
        return sheet.charts();
    }

    /** Whether any given is drawn, so that students get different numbers. */
    public boolean varies() {
        return givens().stream().anyMatch(given -> given instanceof Given.Stated stated && stated.vary() != null);
    }

    public Optional<Step> findStep(String stepId) {
        return graph.find(stepId).map(Graph.Node::step);
    }

    public Step step(String stepId) {
        int place = graph.placeOf(stepId);
        Step step = place < 0 ? null : graph.node(place).step();
        if (step == null) {
            throw Refusal.of("exercise.no-step", id, stepId);
        }
        return step;
    }

    /** How a given, a column, a working or a numeric step is shown. */
    public Optional<Display> display(String name) {
        return graph.find(name).map(Graph.Node::display);
    }

    /** An author's text with "…" for each figure, where it stands for no one student's variant. */
    public Phrase withoutFigures(Phrase words) {
        return lang -> Slots.fill(words.in(lang), name -> graph.placeOf(name) < 0 ? null : "…");
    }

    /** Whether this is a visible given or a column: something that a student sees, and may use in a formula. */
    public boolean isShown(String name) {
        return graph.find(name).filter(Graph.Node::shown).isPresent();
    }

    /** The earlier steps that this step's key rests on, at any remove, in step order. */
    public List<Step> stepsBehind(Step step) {
        return stepsAmong(graph.reach(names(step.keyFormulas()), true));
    }

    /** The steps that must be correct, or have their solutions open, before a chart may be shown. */
    public List<Step> stepsBehind(Chart chart) {
        BitSet used = graph.reach(names(chart.formulas()), false);
        return steps().stream()
                .filter(step -> step.id().equals(chart.after())
                        || chart.needs().contains(step.id())
                        || graph.isAmong(step.id(), used))
                .toList();
    }

    /** The steps that these formulas name, themselves or through workings, in step order. */
    public List<Step> stepsNamedBy(List<Formula> formulas) {
        return stepsAmong(graph.reach(names(formulas), false));
    }

    Graph graph() {
        return graph;
    }

    List<Step> stepsAmong(BitSet nodes) {
        return steps().stream().filter(step -> graph.isAmong(step.id(), nodes)).toList();
    }

    static Collection<String> names(List<Formula> formulas) {
        List<String> names = new ArrayList<>();
        formulas.forEach(formula -> names.addAll(formula.names()));
        return names;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Exercise exercise && version.equals(exercise.version);
    }

    @Override
    public int hashCode() {
        return version.hashCode();
    }

    @Override
    public String toString() {
        return id;
    }
}
