package org.fincase.catalog;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fincase.exercise.Exercise;
import org.fincase.exercise.Step;
import org.fincase.text.Accents;
import org.fincase.text.Lang;
import org.fincase.text.Phrase;

/** Finds exercises by words in either language, whatever their case or accents. */
public final class ExerciseSearch {
    private ExerciseSearch() {}

    /** Those in whose title, topic, summary or step titles every typed word begins a word. */
    public static List<Exercise> find(List<Exercise> exercises, String typed) {
        List<String> wanted = List.of(words(typed).strip().split(" ", -1));
        return exercises.stream()
                .filter(exercise -> {
                    String known = " " + words(describe(exercise));
                    return wanted.stream().allMatch(word -> known.contains(" " + word));
                })
                .toList();
    }

    private static String describe(Exercise exercise) {
        Stream<Phrase> cover =
                Stream.of(exercise.title(), exercise.teaches(), exercise.topic().label());
        return Stream.concat(cover, exercise.steps().stream().map(Step::title))
                .map(phrase -> phrase.in(Lang.VI) + " " + phrase.in(Lang.EN))
                .collect(Collectors.joining(" ", exercise.id() + " ", ""));
    }

    private static String words(String text) {
        return Accents.fold(text).replaceAll("[^\\p{L}\\p{N}]+", " ");
    }
}
