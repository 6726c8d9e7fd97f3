package org.fincase.exercise;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fincase.text.Lang;
import org.fincase.text.Message;
import org.fincase.text.Text;

/** The part of the author's check that reads the texts. */
final class Proofreading {
    /** A right option this many times as long as every wrong one can be picked without reading it. */
    private static final double TELLING_LENGTH = 1.5;

    private static final int SHORT_OPTION = 30;

    private final Exercise exercise;
    private final Notebook notebook;
    private final List<Finding> findings = new ArrayList<>();

    Proofreading(Exercise exercise, Notebook notebook) {
        this.exercise = exercise;
        this.notebook = notebook;
    }

    List<Finding> run() {
        List<Lang> spoken = Stream.of(Lang.values()).filter(this::isSpoken).toList();
        for (Notebook.TextAt at : notebook.texts) {
            spoken.stream()
                    .filter(lang -> !at.text().has(lang))
                    .forEach(lang -> findings.add(notebook.finding(true, at.field(), untranslated(lang))));
            Stream.of(Lang.values())
                    .flatMap(lang -> Slots.in(at.text().in(lang)).stream())
                    .map(Slots.Slot::name)
                    .distinct()
                    .flatMap(name -> fault(at.field(), name).stream())
                    .forEach(why -> findings.add(notebook.finding(true, at.field(), why)));
        }
        story(spoken);
        for (int at = 0; at < exercise.steps().size(); at++) {
            if (exercise.steps().get(at) instanceof Step.Choice choice && standsOut(choice)) {
                findings.add(
                        notebook.finding(false, "steps[" + at + "].options", Message.of("exercise.check.long-option")));
            }
        }
        return findings;
    }

    /** One language is enough; but once anything is written in a second, everything must be. */
    private boolean isSpoken(Lang lang) {
        Text story = exercise.story();
        return (story.has(lang) && !story.vi().equals(story.en()))
                || notebook.texts.stream()
                        .anyMatch(at -> at.paired() && at.text().has(lang));
    }

    private void story(List<Lang> spoken) {
        Text story = exercise.story();
        boolean shared =
                exercise.files().containsKey(ExerciseFiles.STORY) && story.vi().equals(story.en());
        for (Lang lang : shared ? List.of(Lang.EN) : List.of(Lang.values())) {
            String file = shared ? ExerciseFiles.STORY : ExerciseReader.storyFile(lang);
            if (story.has(lang)) {
                String words = story.in(lang);
                for (Slots.Slot slot : Slots.in(words)) {
                    int line = 1
                            + (int) words.chars()
                                    .limit(slot.offset())
                                    .filter(letter -> letter == '\n')
                                    .count();
                    fault("", slot.name()).ifPresent(why -> findings.add(Finding.inFile(file, line, why)));
                }
            } else if (!story.isEmpty() && spoken.contains(lang)) {
                findings.add(Finding.inFile(file, 1, untranslated(lang)));
            }
        }
    }

    private Optional<Message> fault(String field, String name) {
        if (exercise.graph().placeOf(name) < 0) {
            return Optional.of(Nearest.suggest(
                    Message.of("exercise.check.unknown-slot", name),
                    name,
                    exercise.graph().names()));
        }
        boolean open = exercise.isShown(name)
                || exercise.givens().stream().anyMatch(given -> given.name().equals(name));
        if (open || field.equals("lesson")) {
            return Optional.empty();
        }
        List<Step> told = exercise.stepsAmong(exercise.graph().reach(List.of(name), false));
        int step = References.placeIn("steps", field);
        int chart = References.placeIn("charts", field);
        boolean allowed = (step >= 0 && field.endsWith(".explain"))
                || (chart >= 0
                        && exercise.stepsBehind(exercise.charts().get(chart)).containsAll(told));
        return allowed ? Optional.empty() : Optional.of(Message.of("exercise.check.early-key", name));
    }

    private static Message untranslated(Lang lang) {
        return Message.of(lang == Lang.VI ? "exercise.check.no-vietnamese" : "exercise.check.no-english");
    }

    private static boolean standsOut(Step.Choice choice) {
        return Stream.of(Lang.values()).anyMatch(lang -> {
            int shortestRight = lengths(choice, true, lang).min().orElse(0);
            int longestWrong = lengths(choice, false, lang).max().orElse(Integer.MAX_VALUE);
            return shortestRight > SHORT_OPTION && shortestRight > TELLING_LENGTH * longestWrong;
        });
    }

    private static IntStream lengths(Step.Choice choice, boolean right, Lang lang) {
        return choice.options().stream()
                .filter(option -> option.alwaysRight() == right)
                .mapToInt(option -> option.text().in(lang).length());
    }
}
