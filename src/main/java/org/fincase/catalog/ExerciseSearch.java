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

    /**
     * Looks in titles, topics, summaries and step titles: for the phrase, since a Vietnamese word is often several
     * syllables, and failing that for all of its words in any order.
     */
    public static List<Exercise> find(List<Exercise> exercises, String typed) {
        String phrase = words(typed).strip();
        List<Exercise> found = having(List.of(phrase), exercises);
        return found.isEmpty() ? having(List.of(phrase.split(" ", -1)), exercises) : found;
    }

    private static List<Exercise> having(List<String> wanted, List<Exercise> exercises) {
        return exercises.stream()
                .filter(exercise -> {
                    String known = " " + words(describe(exercise));
                    return wanted.stream().allMatch(start -> known.contains(" " + start));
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
