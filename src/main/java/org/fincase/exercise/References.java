package org.fincase.exercise;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fincase.text.Message;

/** Checks that each formula names only what exists and what it may see from where it stands. */
final class References {
    private static final Pattern PLACE = Pattern.compile("(steps|charts)\\[(\\d+)].*", Pattern.DOTALL);

    private final Exercise exercise;
    private final Notebook notebook;

    References(Exercise exercise, Notebook notebook) {
        this.exercise = exercise;
        this.notebook = notebook;
    }

    void check() {
        for (List<String> circle : exercise.graph().circles()) {
            String path = String.join(" → ", circle) + " → " + circle.get(0);
            notebook.fault(fieldOf(circle.get(0)), Message.of("exercise.read.circular", path));
        }
        for (Notebook.FormulaAt at : notebook.formulas) {
            at.formula().names().stream()
                    .sorted()
                    .flatMap(name -> fault(at.field(), name).stream())
                    .findFirst()
                    .ifPresent(why -> notebook.fault(at.field(), why));
        }
    }

    /** The place in its list of the step or chart that a field belongs to, or -1. */
    static int placeIn(String list, String field) {
        Matcher place = PLACE.matcher(field);
        return place.matches() && place.group(1).equals(list) ? Integer.parseInt(place.group(2)) : -1;
    }

    private Optional<Message> fault(String field, String name) {
        Graph graph = exercise.graph();
        if (graph.placeOf(name) < 0) {
            return isSwept(field, name) ? Optional.empty() : Optional.of(unknown(name));
        }
        if (exercise.findStep(name).orElse(null) instanceof Step.Reflection) {
            return Optional.of(Message.of("exercise.read.uses-reflection", name));
        }
        boolean given = exercise.givens().stream().anyMatch(one -> one.name().equals(name));
        if ((field.startsWith("given.") || field.startsWith("exhibits[")) && !given && !exercise.isShown(name)) {
            return Optional.of(Message.of("exercise.read.given-uses-secret", name));
        }
        int place = placeIn("steps", field);
        if (place < 0 || field.contains(".mistakes[")) {
            return Optional.empty();
        }
        int firstUnseen = field.contains(".accept[") ? place + 1 : place;
        return exercise.stepsAmong(graph.reach(List.of(name), true)).stream()
                .filter(step -> exercise.steps().indexOf(step) >= firstUnseen)
                .findFirst()
                .map(step -> Message.of("exercise.read.later-step", step.id()));
    }

    private Message unknown(String name) {
        Optional<Exhibit> exhibit = exercise.exhibits().stream()
                .filter(one -> name.equals(one.id()) || name.startsWith(one.id() + "."))
                .findFirst();
        if (exhibit.isPresent()) {
            List<String> columns =
                    exhibit.get().columns().stream().map(Exhibit.Column::name).toList();
            return Message.of("exercise.read.unknown-column", name, String.join(", ", columns));
        }
        return Nearest.suggest(
                Message.of("exercise.read.unknown-name", name),
                name,
                exercise.graph().names());
    }

    private boolean isSwept(String field, String name) {
        int place = placeIn("charts", field);
        return place >= 0
                && field.contains(".series[")
                && exercise.charts().get(place).positions() instanceof Chart.Sweep sweep
                && sweep.name().equals(name);
    }

    private String fieldOf(String name) {
        Optional<Step> step = exercise.findStep(name);
        if (step.isPresent()) {
            return Flaws.keyField(exercise.steps().indexOf(step.get()), step.get());
        }
        for (int at = 0; at < exercise.exhibits().size(); at++) {
            if (name.startsWith(exercise.exhibits().get(at).id() + ".")) {
                return "exhibits[" + at + "].rows";
            }
        }
        boolean working =
                exercise.workings().stream().anyMatch(one -> one.name().equals(name));
        return (working ? "working." : "given.") + name + ".formula";
    }
}
