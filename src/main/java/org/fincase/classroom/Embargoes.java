package org.fincase.classroom;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Predicate;
import org.fincase.account.Person;
import org.fincase.catalog.Lineage;
import org.fincase.storage.Database;
import org.fincase.storage.Times;
import org.fincase.text.Message;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/**
 * What an exam, or a homework that asks for it, closes elsewhere on the site, from its first opening to its last
 * closing (or to its release, if it never closes). It binds the course's students, dropped or not, and anyone they
 * could pass for: visitors, and student accounts that are in no course. Other courses carry on.
 */
@Service
public class Embargoes {
    private static final String EXAM = "a.mode = 'EXAM'";

    /** An attempt that a lecturer has reopened counts as an extension. */
    private static final String REOPENED = "exists (select 1 from sitting s"
            + " where s.handed_in_at is null and s.assignment_id = a.id and s.reopened_until > ?)";

    private final Database database;
    private final AssignmentRows assignments;
    private final Timetable timetable;
    private final Lineage lineage;
    private final Clock clock;

    Embargoes(Database database, AssignmentRows assignments, Timetable timetable, Lineage lineage, Clock clock) {
        this.database = database;
        this.assignments = assignments;
        this.timetable = timetable;
        this.lineage = lineage;
        this.clock = clock;
    }

    /** Why this person, or a visitor, may not now practise the exercise. */
    public Optional<Message> practiceClosed(@Nullable Person who, String exerciseId) {
        return running(who, EXAM + " or a.mode = 'HOMEWORK' and a.embargo_practice", one -> holds(one, exerciseId))
                .map(Embargoes::why);
    }

    /** Why the exercise may give no feedback inside this assignment: another exam holds it, or it is embargoed practice. */
    public Optional<Message> feedbackClosed(Person who, String exerciseId, Assignment inside) {
        return inside.rules().mode() == Mode.PRACTICE
                ? practiceClosed(who, exerciseId)
                : running(who, EXAM, exam -> exam.id() != inside.id() && holds(exam, exerciseId))
                        .map(Embargoes::why);
    }

    public Optional<Message> labsClosed(@Nullable Person who) {
        return running(who, "a.close_labs", _exam -> true).map(_exam -> Message.of("assignment.embargo.labs"));
    }

    private Optional<Assignment> running(@Nullable Person who, String kind, Predicate<Assignment> concerned) {
        Instant now = clock.instant();
        // No extra time reaches past this, so older assignments are never read.
        Object lately = Times.sql(now.minus(Duration.ofMinutes(Allowance.MAX_EXTRA_MINUTES)));
        String recent = "a.closes_at is null and not a.released or a.closes_at > ? or exists (select 1 from extension n"
                + " where n.assignment_id = a.id and (n.closes_at > ? or n.due_at > ?)) or " + REOPENED;
        return assignments
                .where("(" + kind + ") and a.published and (" + recent + ")", lately, lately, lately, Times.sql(now))
                .stream()
                .filter(assignment -> binds(who, assignment.courseId()))
                .filter(assignment -> timetable.span(assignment).isOpen(now)
                        || !assignments
                                .where("a.id = ? and " + REOPENED, assignment.id(), Times.sql(now))
                                .isEmpty())
                .filter(concerned)
                .findFirst();
    }

    /** A copy has the formulas of its original, so either gives the other away. */
    private boolean holds(Assignment assignment, String exerciseId) {
        String original = lineage.original(exerciseId);
        return assignment.exercises().stream()
                .anyMatch(held -> lineage.original(held.exerciseId()).equals(original));
    }

    private boolean binds(@Nullable Person who, long courseId) {
        return who == null
                || database.sql()
                        .sql("""
                                select exists (select 1 from enrolment where person_id = p.id and course_id = ?)
                                    or (p.role = 'STUDENT'
                                        and not exists (select 1 from enrolment where person_id = p.id and not dropped)
                                        and not exists (select 1 from course_staff where person_id = p.id))
                                from person p where p.id = ?""")
                        .params(courseId, who.id())
                        .query(Boolean.class)
                        .optional()
                        .orElse(true);
    }

    private static Message why(Assignment assignment) {
        return Message.of(assignment.rules().isExam() ? "assignment.embargo.exam" : "assignment.embargo.homework");
    }
}
