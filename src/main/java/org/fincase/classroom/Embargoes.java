package org.fincase.classroom;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Optional;
import org.fincase.account.Person;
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
    private static final String HOLDS_EXERCISE =
            " and a.id in (select assignment_id from assigned_exercise where exercise_id = ?)";

    private final Database database;
    private final AssignmentRows assignments;
    private final Timetable timetable;
    private final Clock clock;

    Embargoes(Database database, AssignmentRows assignments, Timetable timetable, Clock clock) {
        this.database = database;
        this.assignments = assignments;
        this.timetable = timetable;
        this.clock = clock;
    }

    /** Why this person, or a visitor, may not now practise the exercise. */
    public Optional<Message> practiceClosed(@Nullable Person who, String exerciseId) {
        return running(
                        who,
                        "(a.mode = 'EXAM' or a.mode = 'HOMEWORK' and a.embargo_practice)" + HOLDS_EXERCISE,
                        exerciseId)
                .map(Embargoes::why);
    }

    /** Why the exercise may give no feedback inside this assignment: another exam holds it, or it is embargoed practice. */
    public Optional<Message> feedbackClosed(Person who, String exerciseId, Assignment inside) {
        return inside.rules().mode() == Mode.PRACTICE
                ? practiceClosed(who, exerciseId)
                : running(who, "a.mode = 'EXAM' and a.id <> ?" + HOLDS_EXERCISE, inside.id(), exerciseId)
                        .map(Embargoes::why);
    }

    public Optional<Message> labsClosed(@Nullable Person who) {
        return running(who, "a.close_labs").map(_exam -> Message.of("assignment.embargo.labs"));
    }

    private Optional<Assignment> running(@Nullable Person who, String condition, Object... params) {
        Instant now = clock.instant();
        // No extra time reaches past this, so older assignments are never read.
        Object lately = Times.sql(now.minus(Duration.ofMinutes(Allowance.MAX_EXTRA_MINUTES)));
        String recent = """
                 and a.published and (a.closes_at is null and not a.released or a.closes_at > ? or exists (
                    select 1 from extension n where n.assignment_id = a.id and (n.closes_at > ? or n.due_at > ?)))""";
        Object[] all = Arrays.copyOf(params, params.length + 3);
        Arrays.fill(all, params.length, all.length, lately);
        return assignments.where(condition + " " + recent, all).stream()
                .filter(assignment -> binds(who, assignment.courseId()))
                .filter(assignment -> timetable.span(assignment).isOpen(now))
                .findFirst();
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
