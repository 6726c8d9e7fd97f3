package org.fincase.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fincase.account.Person;
import org.fincase.attempt.Answering;
import org.fincase.attempt.Work;
import org.fincase.classroom.Assignment;
import org.fincase.classroom.Rules;
import org.fincase.exercise.Exercise;
import org.fincase.exercise.ExerciseReader;
import org.fincase.exercise.Library;
import org.fincase.storage.Database;

/**
 * A course at the end of its term, in a database of its own: everyone has handed in 20 homeworks, the first of them the FPT
 * case. A few students work through the services, and the rest have copies of their rows.
 */
final class Term implements AutoCloseable {
    private static final int ASSIGNMENTS = 20;
    private static final int ORIGINALS = 30;

    private final Campus campus;
    private final int students;
    private final List<Assignment> assignments = new ArrayList<>();
    private final Exercise corrected;

    /** The size is rounded down to a multiple of {@link #ORIGINALS}. */
    Term(Path folder, int size) {
        campus = new Campus(folder);
        students = size / ORIGINALS * ORIGINALS;
        Stream.concat(Stream.of(Campus.CASE), Library.bundled().ids().stream())
                .distinct()
                .limit(ASSIGNMENTS)
                .forEach(id -> assignments.add(campus.assign(Rules.HOMEWORK, id)));
        List<Person> people = campus.enrol(students);
        Database database = campus.service(Database.class);
        for (Assignment assignment : assignments) {
            database.run(() -> people.subList(0, ORIGINALS).forEach(person -> work(person, assignment)));
            database.run(() -> copy(assignment));
        }
        database.run(() ->
                campus.sql().sql("update sitting set handed_in_at = now()").update());
        corrected = database.write(this::publishCorrection);
    }

    Campus campus() {
        return campus;
    }

    int students() {
        return students;
    }

    List<Assignment> assignments() {
        return assignments;
    }

    /** The lecturer's copy of the FPT case, in which one key differs. */
    Exercise corrected() {
        return corrected;
    }

    @Override
    public void close() {
        campus.close();
    }

    private void work(Person student, Assignment assignment) {
        Work work = campus.begin(student, assignment);
        for (Script.Answer answer : Script.of(work.variant(), Student.language(student), 0)) {
            work = campus.service(Answering.class).answer(student, work, answer.stepId(), answer.cells());
        }
    }

    /** People's ids run on from the originals', so each student copies the one whose id has the same remainder. */
    private void copy(Assignment assignment) {
        String pairs = """
                attempt own join attempt original on original.series = own.series
                    and original.person_id = :first + mod(own.person_id - :first, :originals)""";
        String copies = " where own.assigned_id = :assigned and own.id <> original.id";
        long assigned = assignment.exercises().get(0).id();
        long first = campus.sql()
                .sql("select min(person_id) from enrolment")
                .query(Long.class)
                .single();
        List<String> statements = List.of(
                """
                insert into sitting (assignment_id, person_id, course_id, started_at, device)
                select :assignment, person_id, course_id, now(), '' from enrolment
                where person_id >= :first + :originals""",
                """
                insert into attempt (token, person_id, course_id, assigned_id, series, round, exercise_id, version,
                    draw, focus, started_at)
                select random_uuid(), e.person_id, e.course_id, assigned_id, series, round, exercise_id, version,
                    draw, focus, started_at
                from enrolment e left join attempt a on a.series = concat('assigned ', :assigned)
                    and a.person_id = :first + mod(e.person_id - :first, :originals)
                where e.person_id >= :first + :originals""",
                "insert into progress select own.id, revision, answered, earned, credits, worked_at from " + pairs
                        + " join progress on attempt_id = original.id" + copies,
                "insert into attempt_event select own.id, seq, kind, step_id, cells, happened_at, verdict, mistake,"
                        + " reading, earned from " + pairs + " join attempt_event on attempt_id = original.id"
                        + copies);
        Map<String, Object> values =
                Map.of("assignment", assignment.id(), "assigned", assigned, "first", first, "originals", ORIGINALS);
        statements.forEach(
                statement -> campus.sql().sql(statement).params(values).update());
    }

    private Exercise publishCorrection() {
        Map<String, byte[]> files =
                new HashMap<>(Library.bundled().get(Campus.CASE).files());
        String yaml = new String(files.get("exercise.yaml"), UTF_8);
        files.put(
                "exercise.yaml",
                yaml.replace("formula: spread / 10000", "formula: spread / 8000")
                        .getBytes(UTF_8));
        Exercise copy = ExerciseReader.read("corrected", files);
        campus.sql()
                .sql("insert into exercise_version (version, exercise_id, stored_at) values (?, ?, now())")
                .params(copy.version(), copy.id())
                .update();
        files.forEach((name, content) -> campus.sql()
                .sql("insert into exercise_file (version, name, content) values (?, ?, ?)")
                .params(copy.version(), name, content)
                .update());
        campus.sql()
                .sql("""
                        insert into draft (owner_id, exercise_id, version, copied_from, audience, revision, edited_at)
                        values (?, ?, ?, ?, 'LECTURERS', 1, now())""")
                .params(campus.lecturer().id(), copy.id(), copy.version(), Campus.CASE)
                .update();
        return copy;
    }
}
