package org.fincase.exercise;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.fincase.formula.Formula;
import org.fincase.formula.Value;
import org.fincase.text.Message;
import org.fincase.text.Quantity;
import org.fincase.text.Refusal;
import org.fincase.text.Unit;

/** The part of the author's check that draws variants. */
final class Trial {
    /** A rule that throws out more draws than this is a fault; and one that throws out over half, a note. */
    private static final double MOSTLY = 0.9;

    /** With this share of sound draws, one student in 10^17 finds none in all the rounds. */
    private static final double LEAST_SOUND = 0.02;

    /** Charts are slow to sweep, and what is wrong with one is seldom wrong in only a few variants. */
    private static final int VARIANTS_PLOTTED = 10;

    private final Exercise exercise;
    private final Notebook notebook;
    private final Map<String, Finding> findings = new LinkedHashMap<>();
    private final Map<Flaw, Integer> thrownOut = new LinkedHashMap<>();
    private final Set<String> varied = new HashSet<>();
    private final Set<String> gaveValue = new HashSet<>();
    private final Map<String, Message> gaveError = new HashMap<>();
    private final Duration patience;
    private final long deadline;
    private final Variant published;
    private int rounds;
    private int roundsMet;
    private int sound;

    Trial(Exercise exercise, Notebook notebook, Duration patience) {
        this.patience = patience;
        this.deadline = System.nanoTime() + patience.toNanos();
        this.exercise = exercise;
        this.notebook = notebook;
        this.published = Variant.of(exercise, 0);
    }

    List<Finding> run(int variants) {
        List<Flaw> flaws = new ArrayList<>(Flaws.unmet(exercise, published));
        flaws.addAll(Flaws.of(published));
        flaws.forEach(flaw -> fault(flaw.field(), Message.of("exercise.check.published", flaw.why())));
        if (flaws.stream().noneMatch(flaw -> flaw.kind() == Flaw.Kind.BROKEN)) {
            inspect(published);
            if (exercise.varies()) {
                draw(variants);
            }
            gaveError.forEach((field, why) -> {
                if (!gaveValue.contains(field)) {
                    fault(field, why);
                }
            });
        }
        return List.copyOf(findings.values());
    }

    private void draw(int variants) {
        boolean exhausted = false;
        try {
            for (int number = 1;
                    number <= variants && (rounds < Drawing.MOST_ROUNDS || sound >= rounds * LEAST_SOUND);
                    number++) {
                inspect(new Drawing(exercise, number).fresh(this::count));
                sound++;
            }
        } catch (Refusal e) {
            if (System.nanoTime() - deadline > 0) {
                fault("steps", e.why());
                return;
            }
            exhausted = true;
        }
        thrownOut.forEach(this::judge);
        if ((exhausted || sound < rounds * LEAST_SOUND)
                && findings.values().stream().noneMatch(Finding::isFault)) {
            String field = exercise.requirements().isEmpty() ? "given" : "require";
            fault(field, Message.of("exercise.check.few-sound", share(sound, rounds)));
        }
        for (int at = 0; at < exercise.steps().size(); at++) {
            Step step = exercise.steps().get(at);
            if (sound > 0 && !step.keyFormulas().isEmpty() && !varied.contains(step.id())) {
                note(Flaws.keyField(at, step), Message.of("exercise.check.never-varies", step.id()));
            }
        }
    }

    private void count(List<Flaw> flaws) {
        if (System.nanoTime() - deadline > 0) {
            throw Refusal.of("exercise.check.too-slow", patience.toSeconds());
        }
        rounds++;
        if (flaws.stream().noneMatch(flaw -> flaw.kind() == Flaw.Kind.UNMET)) {
            roundsMet++;
        }
        flaws.forEach(flaw -> thrownOut.merge(flaw, 1, Integer::sum));
    }

    private void judge(Flaw flaw, int times) {
        int of = flaw.kind() == Flaw.Kind.UNMET ? rounds : roundsMet;
        if (flaw.kind() == Flaw.Kind.BROKEN) {
            fault(flaw.field(), Message.of("exercise.check.sometimes-broken", flaw.why(), share(times, of)));
        } else if (times > of * MOSTLY) {
            fault(flaw.field(), Message.of("exercise.check.thrown-out", flaw.why(), share(times, of)));
        } else if (times > of / 2 && flaw.kind() != Flaw.Kind.UNMET) {
            note(flaw.field(), Message.of("exercise.check.thrown-out", flaw.why(), share(times, of)));
        }
    }

    private void inspect(Variant variant) {
        for (int at = 0; at < exercise.steps().size(); at++) {
            Step step = exercise.steps().get(at);
            if (step instanceof Step.Numeric numeric) {
                inspect(variant, numeric, "steps[" + at + "]");
            }
            if (!varied.contains(step.id()) && !sameKey(step, variant)) {
                varied.add(step.id());
            }
        }
        for (Working working : exercise.workings()) {
            heads("working." + working.name(), working.display(), variant.value(working.name()));
        }
        for (Given given : exercise.givens()) {
            heads("given." + given.name(), given.display(), variant.value(given.name()));
        }
        for (int at = 0; at < exercise.charts().size() && variant.number() < VARIANTS_PLOTTED; at++) {
            Chart chart = exercise.charts().get(at);
            for (int which = 0; which < chart.series().size(); which++) {
                String field = "charts[" + at + "].series[" + which + "].y";
                new Plotting(variant, chart).fault(chart.series().get(which)).ifPresent(why -> fault(field, why));
            }
        }
    }

    private void inspect(Variant variant, Step.Numeric step, String field) {
        Value key = variant.key(step);
        int length = key.cells().size();
        if (length != published.key(step).cells().size()) {
            fault(
                    field + ".formula",
                    Message.of(
                            "exercise.check.row-varies",
                            published.key(step).cells().size(),
                            length));
        } else if (key.rows() > 1 || length > StepReader.MOST_ROW) {
            fault(field + ".formula", Message.of("exercise.check.not-row", StepReader.MOST_ROW));
        }
        heads(field, step.display(), key);
        for (int at = 0; at < step.accept().size(); at++) {
            other(variant, step.accept().get(at), field + ".accept[" + at + "]", length);
        }
        for (int at = 0; at < step.mistakes().size(); at++) {
            other(variant, step.mistakes().get(at).formula(), field + ".mistakes[" + at + "].formula", length);
        }
    }

    /** Another method or a mistake may have no value in some variants, but must in some. */
    private void other(Variant variant, Formula formula, String field, int length) {
        if (gaveValue.contains(field)) {
            return;
        }
        Value value = variant.evaluate(formula, Map.of());
        Optional<Message> error = Values.notNumbers(value);
        if (error.isEmpty() && value.cells().size() == length) {
            gaveValue.add(field);
        } else {
            gaveError.putIfAbsent(
                    field,
                    error.orElse(Message.of(
                            "exercise.check.other-length", value.cells().size(), length)));
        }
    }

    private void heads(String field, Display display, Value value) {
        if (!display.cells().isEmpty()
                && display.cells().size() != value.cells().size()) {
            fault(
                    field + ".cells",
                    Message.of(
                            "exercise.check.heads",
                            display.cells().size(),
                            value.cells().size()));
        }
    }

    private boolean sameKey(Step step, Variant variant) {
        return step instanceof Step.Numeric numeric
                ? Flaws.matches(numeric.tolerance(), published.key(step), variant.key(step))
                : Set.copyOf(published.key(step).cells())
                        .equals(Set.copyOf(variant.key(step).cells()));
    }

    private void fault(String field, Message why) {
        findings.merge(field, notebook.finding(true, field, why), (first, next) -> first.isFault() ? first : next);
    }

    private void note(String field, Message why) {
        findings.putIfAbsent(field, notebook.finding(false, field, why));
    }

    private static Quantity share(int part, int whole) {
        return new Quantity((double) part / whole, Unit.PERCENT, 1);
    }
}
