package org.fincase.gradebook;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fincase.account.Person;
import org.fincase.attempt.Attempt;
import org.fincase.attempt.Marks;
import org.fincase.attempt.Rescoring;
import org.fincase.catalog.Catalog;
import org.fincase.classroom.Access;
import org.fincase.classroom.AssignedExercise;
import org.fincase.classroom.Assigning;
import org.fincase.classroom.Assignment;
import org.fincase.classroom.AssignmentRows;
import org.fincase.classroom.CourseLog;
import org.fincase.classroom.Student;
import org.fincase.classroom.Students;
import org.fincase.classroom.Terms;
import org.fincase.exercise.Exercise;
import org.fincase.storage.Database;
import org.fincase.text.Refusal;
import org.springframework.stereotype.Service;

/** Moves an assigned exercise, with every attempt at it, to a corrected version. Marks given by hand stay. */
@Service
public class Regrades {
    private final Database database;
    private final Access access;
    private final Students students;
    private final AssignmentRows assignments;
    private final Assigning assigning;
    private final Catalog catalog;
    private final Rescoring rescoring;
    private final Tallies tallies;
    private final CourseLog log;

    Regrades(
            Database database,
            Access access,
            Students students,
            AssignmentRows assignments,
            Assigning assigning,
            Catalog catalog,
            Rescoring rescoring,
            Tallies tallies,
            CourseLog log) {
        this.database = database;
        this.access = access;
        this.students = students;
        this.assignments = assignments;
        this.assigning = assigning;
        this.catalog = catalog;
        this.rescoring = rescoring;
        this.tallies = tallies;
        this.log = log;
    }

    /** An assigned exercise, and the other versions that it could move to: its latest, and the lecturer's copies. */
    public record Offer(long assignedId, Exercise current, List<Exercise> targets) {}

    /** A student whose marks would change. Under an override or an excusal, their grade would not. */
    public record Change(Student student, Grade before, Grade after) {
        public boolean lowers() {
            return after.fromMarks() < before.fromMarks();
        }
    }

    /** The attempts are those of students. */
    public record Preview(int attempts, List<Change> changes) {}

    public List<Offer> offers(Person who, long assignmentId) {
        Assignment assignment = assignments.get(assignmentId);
        access.requireLecturer(who, assignment.courseId());
        return assignment.exercises().stream()
                .map(assigned -> offer(who, assigned))
                .toList();
    }

    /** Stores nothing. */
    public Preview preview(Person who, long assignedId, String version) {
        Assignment assignment = assignments.holding(assignedId);
        return target(who, assignment, assignedId, version)
                .map(target -> preview(who, assignment, assignedId, target))
                .orElseGet(() -> new Preview(0, List.of()));
    }

    /** All of it or none. The version that it already has changes nothing, and logs nothing. */
    public void apply(Person who, long assignedId, String version, String why) {
        Assignment assignment = assignments.holding(assignedId);
        target(who, assignment, assignedId, version).ifPresent(target -> {
            String reason = Remarks.required(why, "grades.regrade.why-needed");
            Tally before = tallies.of(assignment, null);
            database.run(() -> {
                assigning.moveToVersion(who, assignedId, version);
                rescoring
                        .attemptsAt(assignedId)
                        .forEach(attempt -> rescoring.apply(attempt, target, assignment.rules()));
                log.record(
                        who,
                        assignment.courseId(),
                        "grades.logged.regraded",
                        assignment.title() + " · " + target.id(),
                        reason);
                for (Change change : changes(who, before, tallies.of(assignments.get(assignment.id()), null))) {
                    String moved = Remarks.change(
                            assignment.title(),
                            Remarks.figure(change.before().score()),
                            Remarks.figure(change.after().score()));
                    log.recordAbout(
                            who, assignment.courseId(), change.student().id(), "grades.logged.regraded", moved, reason);
                }
            });
        });
    }

    private Preview preview(Person who, Assignment assignment, long assignedId, Exercise target) {
        Tally before = tallies.of(assignment, null);
        Map<Long, Attempt> attempts =
                rescoring.attemptsAt(assignedId).stream().collect(Collectors.toMap(Attempt::id, attempt -> attempt));
        List<Round> again = before.exercises().stream()
                .filter(worked -> worked.assignedId() == assignedId)
                .flatMap(worked -> worked.rounds().values().stream().flatMap(List::stream))
                .flatMap(round -> Stream.ofNullable(attempts.get(round.attemptId()))
                        .map(attempt -> markAgain(round, attempt, target, before.termsOf(round.personId()))))
                .toList();
        Tally after = before.with(
                new Tally.Worked(assignedId, target, again.stream().collect(Collectors.groupingBy(Round::personId))));
        return new Preview(again.size(), changes(who, before, after));
    }

    private Round markAgain(Round round, Attempt attempt, Exercise target, Terms terms) {
        Lateness lateness = new Lateness(terms.schedule());
        Marks marks = rescoring.preview(
                attempt,
                target,
                terms.rules(),
                (event, after) -> lateness.add(event.kind(), event.stepId(), event.at(), after.earned()));
        return round.markedAgain(marks, lateness);
    }

    private List<Change> changes(Person who, Tally before, Tally after) {
        return students.all(who, before.assignment().courseId()).stream()
                .map(student -> new Change(student, before.grade(student.id()), after.grade(student.id())))
                .filter(change -> change.before().fromMarks() != change.after().fromMarks())
                .toList();
    }

    /** Empty if it is at that version already. */
    private Optional<Exercise> target(Person who, Assignment assignment, long assignedId, String version) {
        Offer offer = offers(who, assignment.id()).stream()
                .filter(one -> one.assignedId() == assignedId)
                .findFirst()
                .orElseThrow(() -> Refusal.of("attempt.gone"));
        if (offer.current().version().equals(version)) {
            return Optional.empty();
        }
        return Optional.of(offer.targets().stream()
                .filter(target -> target.version().equals(version))
                .findFirst()
                .orElseThrow(() -> Refusal.of("grades.regrade.unknown")));
    }

    private Offer offer(Person who, AssignedExercise assigned) {
        Exercise current = catalog.version(assigned.version());
        List<Exercise> targets = Stream.of(current.id(), assigned.exerciseId())
                .flatMap(id -> Stream.concat(
                        Stream.of(catalog.version(catalog.latestVersion(id))), catalog.copiesOf(who, id).stream()))
                .filter(target -> !target.equals(current))
                .distinct()
                .toList();
        return new Offer(assigned.id(), current, targets);
    }
}
