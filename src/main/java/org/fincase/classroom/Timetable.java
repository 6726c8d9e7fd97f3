package org.fincase.classroom;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.fincase.storage.Database;
import org.springframework.stereotype.Component;

/** Each student's terms, after extensions. It asks nobody's leave, so it is for services, never for views. */
@Component
public class Timetable {
    private static final String SELECT_ALLOWANCES = """
            select e.person_id,
                own.opens_at own_opens_at, own.due_at own_due_at, own.closes_at own_closes_at,
                own.extra_minutes own_extra_minutes,
                grp.opens_at grp_opens_at, grp.due_at grp_due_at, grp.closes_at grp_closes_at,
                grp.extra_minutes grp_extra_minutes
            """;
    private static final String FROM_PLACES = """
            from assignment a
            join enrolment e on e.course_id = a.course_id
            left join extension own on own.assignment_id = a.id and own.person_id = e.person_id
            left join extension grp on grp.assignment_id = a.id and grp.group_name = e.group_name
            """;
    private static final String ONE_STUDENT = SELECT_ALLOWANCES + ", a.* " + FROM_PLACES + """
            where a.id = ? and e.person_id = ? and a.published and not e.dropped
                and not (select disabled from person where id = e.person_id)""";

    /** Without any extension, the class list is not read at all. */
    private static final String EXTENDED = SELECT_ALLOWANCES + FROM_PLACES + """
            where a.id = ? and exists (select 1 from extension where assignment_id = a.id)
                and (own.id is not null or grp.id is not null)
            """;

    private final Database database;
    private final Clock clock;

    Timetable(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    /** One query, by keys. Empty unless it is published, and the person is its student, not dropped and not disabled. */
    public Optional<Terms> terms(long personId, long assignmentId) {
        return database.sql()
                .sql(ONE_STUDENT)
                .params(assignmentId, personId)
                .query((row, _n) -> Terms.of(
                        AssignmentColumns.rules(row),
                        AssignmentColumns.schedule(row, ""),
                        row.getBoolean("released"),
                        allowance(row)))
                .optional();
    }

    /** The terms of those who have an extension, dropped or not, by person id. Everyone else has the usual ones. */
    public Map<Long, Terms> extendedTerms(Assignment assignment) {
        return extendedTerms(assignment, "");
    }

    /** When the assignment closes for its last student. Empty if it never closes. */
    public Optional<Instant> lastClosing(Assignment assignment) {
        return Optional.ofNullable(span(assignment).closes());
    }

    public boolean hasClosedForAll(Assignment assignment) {
        Instant now = clock.instant();
        return assignment.schedule().hasClosed(now) && span(assignment).hasClosed(now);
    }

    /** Whether its students may now see keys and worked solutions. */
    public boolean solutionsOpen(Assignment assignment) {
        return switch (assignment.rules().solutions()) {
            case ALWAYS -> true;
            case AFTER_CLOSE -> assignment.usualTerms().showsVerdicts() && hasClosedForAll(assignment);
            case ON_RELEASE -> assignment.released();
            case NEVER -> false;
        };
    }

    /** From its opening for the first student to its closing for the last. Dropped students keep nobody waiting. */
    Schedule span(Assignment assignment) {
        Instant opens = assignment.schedule().opens();
        Instant closes = assignment.schedule().closes();
        for (Terms terms : extendedTerms(assignment, "and not e.dropped").values()) {
            Schedule own = terms.schedule();
            if (opens != null && own.hasOpened(opens)) {
                opens = own.opens();
            }
            if (closes != null && !own.hasClosed(closes)) {
                closes = own.closes();
            }
        }
        return new Schedule(opens, null, closes);
    }

    private Map<Long, Terms> extendedTerms(Assignment assignment, String narrowing) {
        Map<Long, Terms> terms = new HashMap<>();
        database.sql().sql(EXTENDED + narrowing).param(assignment.id()).query(row -> {
            terms.put(
                    row.getLong("person_id"),
                    Terms.of(assignment.rules(), assignment.schedule(), assignment.released(), allowance(row)));
        });
        return terms;
    }

    private static Allowance allowance(ResultSet row) throws SQLException {
        return allowance(row, "own_").and(allowance(row, "grp_"));
    }

    static Allowance allowance(ResultSet row, String prefix) throws SQLException {
        return new Allowance(AssignmentColumns.schedule(row, prefix), row.getInt(prefix + "extra_minutes"));
    }
}
