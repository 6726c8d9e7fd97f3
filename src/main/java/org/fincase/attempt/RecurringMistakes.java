package org.fincase.attempt;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.fincase.account.Person;
import org.fincase.catalog.Catalog;
import org.fincase.classroom.Embargoes;
import org.fincase.exercise.Exercise;
import org.fincase.exercise.Step;
import org.fincase.marking.NamedMistake;
import org.fincase.storage.Database;
import org.fincase.text.Phrase;
import org.springframework.stereotype.Service;

/** The named mistakes that a student has been told of, so that they can practise just those steps. */
@Service
public class RecurringMistakes {
    private final Database database;
    private final Catalog catalog;
    private final Embargoes embargoes;

    RecurringMistakes(Database database, Catalog catalog, Embargoes embargoes) {
        this.database = database;
        this.catalog = catalog;
        this.embargoes = embargoes;
    }

    /**
     * One mistake, at the step where it begins.
     *
     * @param mended whether that step has since been right at the first try, on other numbers
     */
    public record Slip(Step step, Phrase label, int times, boolean mended) {}

    /** One exercise's mistakes, the commonest first. It cannot be practised if it was set but is not public. */
    public record Group(Exercise exercise, List<Slip> slips, boolean canPractise) {
        public List<String> stepsToPractise() {
            boolean allMended = slips.stream().allMatch(Slip::mended);
            return slips.stream()
                    .filter(slip -> allMended || !slip.mended())
                    .map(slip -> slip.step().id())
                    .distinct()
                    .toList();
        }

        int unmended() {
            return slips.stream()
                    .filter(slip -> !slip.mended())
                    .mapToInt(Slip::times)
                    .sum();
        }
    }

    private record Answer(
            long attemptId,
            String exerciseId,
            String version,
            String stepId,
            String verdict,
            Optional<String> mistake) {}

    /** An exam's answers count only once it is released, and an exercise is left out while an exam holds it. */
    public List<Group> of(Person who) {
        Map<String, List<Answer>> byExercise = answers(who).stream()
                .collect(Collectors.groupingBy(Answer::exerciseId, LinkedHashMap::new, Collectors.toList()));
        Set<String> offered = catalog.visibleTo(who).stream().map(Exercise::id).collect(Collectors.toSet());
        List<Group> groups = new ArrayList<>();
        byExercise.forEach((id, answers) -> {
            Exercise exercise = catalog.version(answers.get(answers.size() - 1).version());
            List<Slip> slips = slips(exercise, answers);
            if (!slips.isEmpty() && embargoes.practiceClosed(who, id).isEmpty()) {
                groups.add(new Group(exercise, slips, offered.contains(exercise.id())));
            }
        });
        groups.sort(Comparator.comparingInt(Group::unmended).reversed());
        return groups;
    }

    private static List<Slip> slips(Exercise exercise, List<Answer> answers) {
        Map<String, Slip> slips = new LinkedHashMap<>();
        Set<String> tried = new HashSet<>();
        for (Answer answer : answers) {
            boolean firstTry = tried.add(answer.attemptId() + " " + answer.stepId());
            if (firstTry && answer.verdict().equals("CORRECT")) {
                slips.replaceAll((_key, slip) -> slip.step().id().equals(answer.stepId())
                        ? new Slip(slip.step(), slip.label(), slip.times(), true)
                        : slip);
            }
            answer.mistake()
                    .flatMap(id -> NamedMistake.find(exercise, answer.stepId(), id))
                    .ifPresent(named -> slips.merge(
                            named.origin().id() + " " + named.name(),
                            new Slip(named.origin(), named.label(), 1, false),
                            (old, _new) -> new Slip(old.step(), old.label(), old.times() + 1, false)));
        }
        return slips.values().stream()
                .sorted(Comparator.comparing(Slip::mended).thenComparing(Slip::times, Comparator.reverseOrder()))
                .toList();
    }

    private List<Answer> answers(Person who) {
        return database.sql()
                .sql("""
                        select a.id, a.exercise_id, a.version, e.step_id, e.verdict, e.mistake
                        from attempt a join attempt_event e on e.attempt_id = a.id
                        left join assigned_exercise x on x.id = a.assigned_id
                        left join assignment n on n.id = x.assignment_id
                        where a.person_id = ? and e.verdict <> 'UNREADABLE' and (n.id is null or n.mode <> 'EXAM' or n.released)
                        order by e.happened_at, a.id, e.seq""")
                .param(who.id())
                .query((row, _n) -> new Answer(
                        row.getLong("id"),
                        row.getString("exercise_id"),
                        row.getString("version"),
                        row.getString("step_id"),
                        row.getString("verdict"),
                        Optional.ofNullable(row.getString("mistake"))))
                .list();
    }
}
