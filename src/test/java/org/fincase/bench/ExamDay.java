package org.fincase.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fincase.account.Person;
import org.fincase.attempt.Cells;
import org.fincase.classroom.Assignment;
import org.fincase.classroom.Rules;
import org.fincase.storage.Database;
import org.fincase.storage.Times;
import org.fincase.text.Message;

/** The two moments of an exam when everyone acts at once. */
final class ExamDay {
    /** The default of {@code fincase.password-cost}. */
    private static final int REAL_PASSWORDS = 10;

    private ExamDay() {}

    /** A room signs in at the same instant and presses Start, at a server that has only just started. Then another does. */
    static void measureStart(Path folder, int students, Report report) {
        List<Person> rooms;
        Assignment exam;
        try (Campus campus = new Campus(folder, REAL_PASSWORDS)) {
            exam = campus.assign(Rules.EXAM, Campus.CASE);
            rooms = campus.enrol(2 * students);
        }
        try (Machine server = Machine.plain(folder)) {
            report.put("startup_s", server.secondsToStart());
            report.put("sign_in_students", students);
            report.put("sign_in_and_start_cold_s", start(server, exam, rooms.subList(0, students)));
            report.put("sign_in_and_start_warm_s", start(server, exam, rooms.subList(students, 2 * students)));
        }
    }

    private static double start(Machine server, Assignment exam, List<Person> room) {
        return Crowd.each(room, room.size(), person -> {
            try (Tab tab = new Tab(server.site(), person.login(), Student.language(person))) {
                tab.open("").open("work/" + exam.id());
                tab.click(tab.button(Message.of("work.entrance.start").in(Student.language(person))));
                assertThat(tab.attribute(tab.find("tag", "fc-countdown"), "seconds"))
                        .isNotEmpty();
            }
        });
    }

    /**
     * Everyone has answered the whole case and has it open when it closes. Each page then asks the server, as its
     * countdown does, and is shown its receipt, while the server marks and hands in every exam.
     *
     * @param toArrive the time until it closes, in which the server must start and everyone open their page
     */
    static void measureEnd(Path folder, int students, Duration toArrive, Report report) throws IOException {
        List<Student> room;
        long closes;
        try (Campus campus = new Campus(folder)) {
            room = campus.students(students, campus.assign(Rules.EXAM, Campus.CASE), 0);
            campus.service(Database.class).run(() -> room.forEach(student -> saveAnswers(campus, student)));
            campus.service(Database.class)
                    .run(() -> campus.sql()
                            .sql("update assignment set due_at = :end, closes_at = :end")
                            .param("end", Times.sql(Instant.now().plus(toArrive)))
                            .update());
            closes = System.nanoTime() + toArrive.toNanos();
        }
        try (Machine server = Machine.plain(folder)) {
            int early = students / 10;
            Crowd.each(room.subList(0, early), Crowd.A_FEW, student -> student.arrive(server.site()));
            double heapBefore = server.liveHeapBytes();
            Crowd.each(room.subList(early, students), Crowd.A_FEW, student -> student.arrive(server.site()));
            report.put("heap_kb_on_opening", (server.liveHeapBytes() - heapBefore) / 1000 / (students - early));
            System.out.printf("Everyone is in, with %.0f s to spare%n", -Crowd.secondsSince(closes));
            assertThat(Crowd.secondsSince(closes))
                    .as("seconds late: raise bench.arrival")
                    .isNegative();
            Crowd.each(room, students, student -> {
                int countdown = student.tab().find("tag", "fc-countdown");
                Crowd.waitUntil(closes);
                student.tab().send(countdown, "time-up", Map.of());
                String receipt = Message.of("work.timed-out", "|").in(student.language());
                assertThat(student.tab().shows(text -> text.startsWith(receipt.substring(0, receipt.indexOf('|')))))
                        .isTrue();
                student.tab().close();
            });
            report.put("timed_out_exams", students);
            report.put("time_out_receipts_s", Crowd.secondsSince(closes));
            server.site().printed("All the work that was begun on assignment (\\d+) is handed in");
            report.put("time_out_s", Crowd.secondsSince(closes));
        }
        try (Campus campus = new Campus(folder)) {
            room.forEach(student -> assertThat(storedVerdicts(campus, student)).isEqualTo(verdicts(student)));
        }
    }

    private static void saveAnswers(Campus campus, Student student) {
        lastAnswers(student)
                .forEach(answer -> campus.sql()
                        .sql("insert into answer_draft (attempt_id, step_id, cells, saved_at) values (?, ?, ?, now())")
                        .params(student.attemptId(), answer.stepId(), Cells.json(answer.cells()))
                        .update());
    }

    private static List<Script.Answer> lastAnswers(Student student) {
        Map<String, Script.Answer> last = new LinkedHashMap<>();
        student.script().forEach(answer -> last.put(answer.stepId(), answer));
        return List.copyOf(last.values());
    }

    private static List<String> verdicts(Student student) {
        return lastAnswers(student).stream()
                .map(answer -> answer.verdict().name())
                .toList();
    }

    private static List<String> storedVerdicts(Campus campus, Student student) {
        return campus.sql()
                .sql("select verdict from attempt_event where attempt_id = ? order by seq")
                .param(student.attemptId())
                .query(String.class)
                .list();
    }
}
