package org.fincase.attempt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fincase.account.Person;
import org.fincase.classroom.Access;
import org.fincase.classroom.Assignment;
import org.fincase.classroom.AssignmentRows;
import org.fincase.exercise.Exercise;
import org.fincase.exercise.Step;
import org.fincase.exercise.Variant;
import org.fincase.formula.Formula;
import org.fincase.formula.Value;
import org.fincase.marking.CellMark;
import org.fincase.marking.Mark;
import org.fincase.marking.MarkSheet;
import org.fincase.marking.Verdict;
import org.fincase.storage.Database;
import org.springframework.stereotype.Service;

/** The wrong answers at a step that no named mistake explains, for a lecturer who is trying to name one. */
@Service
public class UnnamedAnswers {
    private final Database database;
    private final Access access;
    private final AssignmentRows assignments;
    private final Rescoring rescoring;

    UnnamedAnswers(Database database, Access access, AssignmentRows assignments, Rescoring rescoring) {
        this.database = database;
        this.access = access;
        this.assignments = assignments;
        this.rescoring = rescoring;
    }

    /**
     * One try.
     *
     * @param own the student's last answers to the earlier steps
     */
    public record Answer(long studentId, Variant variant, Step.Numeric step, Mark mark, Map<String, Value> own) {
        /** As the marker would judge: worked from the keys or from the student's own answers, it gives a wrong cell. */
        public boolean isExplainedBy(Formula formula) {
            return Stream.of(Map.<String, Value>of(), own).anyMatch(values -> {
                double[] slipped = variant.evaluate(formula, values).numbers();
                return slipped.length == mark.cells().size()
                        && IntStream.range(0, slipped.length)
                                .anyMatch(at -> mark.cells().get(at).verdict() == Verdict.INCORRECT
                                        && step.tolerance()
                                                .accepts(
                                                        slipped[at],
                                                        mark.cells().get(at).number()));
            });
        }
    }

    /** The answers are marked afresh on {@code version}, which may be a draft that already names more mistakes. */
    public List<Answer> at(Person who, long assignedId, Exercise version, Step.Numeric step) {
        Assignment assignment = assignments.get(database.sql()
                .sql("select assignment_id from assigned_exercise where id = ?")
                .param(assignedId)
                .query(Long.class)
                .optional()
                .orElse(-1L));
        access.requireStaff(who, assignment.courseId());
        List<Answer> answers = new ArrayList<>();
        for (Attempt attempt : rescoring.attemptsAt(assignedId)) {
            if (attempt.courseId() != null) {
                MarkSheet sheet = rescoring
                        .preview(attempt, version, assignment.rules(), (event, marks) -> {})
                        .sheet();
                sheet.step(step.id()).tries().stream()
                        .filter(one -> one.usedTry() && one.mark().verdict() == Verdict.INCORRECT)
                        .forEach(one -> answers.add(
                                new Answer(attempt.personId(), sheet.variant(), step, one.mark(), own(sheet, step))));
            }
        }
        return answers;
    }

    private static Map<String, Value> own(MarkSheet sheet, Step step) {
        Map<String, Value> own = new HashMap<>();
        List<Step> steps = sheet.variant().exercise().steps();
        for (Step earlier : steps.subList(0, steps.indexOf(step))) {
            if (earlier instanceof Step.Numeric) {
                sheet.step(earlier.id()).tries().stream()
                        .map(one -> one.mark().cells().stream()
                                .mapToDouble(CellMark::number)
                                .toArray())
                        .filter(numbers -> Arrays.stream(numbers).allMatch(Double::isFinite))
                        .forEach(numbers ->
                                own.put(earlier.id(), numbers.length == 1 ? Value.of(numbers[0]) : Value.row(numbers)));
            }
        }
        return own;
    }
}
