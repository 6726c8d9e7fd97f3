package org.fincase.gradebook;

import java.time.Clock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fincase.attempt.Register;
import org.fincase.attempt.Sitting;
import org.fincase.catalog.Catalog;
import org.fincase.classroom.AssignedExercise;
import org.fincase.classroom.Assignment;
import org.fincase.classroom.Terms;
import org.fincase.classroom.Timetable;
import org.fincase.exercise.Exercise;
import org.fincase.storage.Database;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Gathers what an assignment's grades rest on. Its callers have checked who is asking. */
@Component
class Tallies {
    private final Database database;
    private final Timetable timetable;
    private final Register register;
    private final Rounds rounds;
    private final Catalog catalog;
    private final Clock clock;

    Tallies(Database database, Timetable timetable, Register register, Rounds rounds, Catalog catalog, Clock clock) {
        this.database = database;
        this.timetable = timetable;
        this.register = register;
        this.rounds = rounds;
        this.catalog = catalog;
        this.clock = clock;
    }

    /** Of the whole class, or only of this student. */
    Tally of(Assignment assignment, @Nullable Long studentId) {
        Map<Long, Terms> terms = Optional.ofNullable(studentId)
                .flatMap(id -> timetable.terms(id, assignment.id()).map(own -> Map.of(id, own)))
                .orElseGet(() -> timetable.extendedTerms(assignment));
        // Sittings come first: whatever is handed in by then has its marks stored.
        Map<Long, Sitting> sittings = register.sittings(assignment.id(), studentId);
        List<Tally.Worked> exercises = new ArrayList<>();
        for (AssignedExercise assigned : assignment.exercises()) {
            Exercise exercise = catalog.version(assigned.version());
            exercises.add(new Tally.Worked(
                    assigned.id(), exercise, rounds.at(assignment, assigned.id(), exercise, terms, studentId)));
        }
        return new Tally(assignment, terms, sittings, exercises, decisions(assignment), clock.instant());
    }

    private Map<Long, Tally.Decision> decisions(Assignment assignment) {
        Map<Long, Tally.Decision> decisions = new HashMap<>();
        database.sql()
                .sql("select * from grade_override where assignment_id = ?")
                .param(assignment.id())
                .query(row -> {
                    decisions.put(
                            row.getLong("person_id"),
                            new Tally.Decision(row.getObject("score", Double.class), row.getString("remark")));
                });
        return decisions;
    }
}
