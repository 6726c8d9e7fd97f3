package org.fincase.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.IntSupplier;
import org.fincase.account.Person;
import org.fincase.classroom.Assignment;
import org.fincase.classroom.Rules;

/**
 * A class checking answers to the FPT case, and the same class clicking on the {@link Floor}. Each has a server of its
 * own, which other students first warm up with the same number of acts.
 */
record Checks(int students, int rounds, Duration interval, int warmUpStudents, boolean profiled) {
    private static final int WARM_UP_ACTS = 30;

    void measureChecks(Path folder, Report report) throws IOException {
        List<Student> early;
        List<Student> crowd;
        try (Campus campus = new Campus(folder)) {
            Assignment homework = campus.assign(Rules.HOMEWORK, Campus.CASE);
            early = campus.students(warmUpStudents, homework, WARM_UP_ACTS);
            crowd = campus.students(students, homework, rounds);
        }
        Load load;
        try (Machine server = Machine.plain(folder)) {
            Crowd.each(early, Crowd.A_FEW, student -> {
                student.arrive(server.site());
                warmUp(student::check, student.tab());
            });
            double heapBefore = server.liveHeapBytes();
            Crowd.each(crowd, Crowd.A_FEW, student -> student.arrive(server.site()));
            load = load(
                    server,
                    crowd.stream().<IntSupplier>map(student -> student::check).toList());
            report.put("students", students);
            report.put("checks", load.waits().size());
            report.put("wrong_share", wrongShare(crowd));
            report(load, "check", report);
            report.put("heap_kb_per_student", (server.liveHeapBytes() - heapBefore) / 1000 / students);
            report.put("h2_peak_mb", load.peakMegabytes());
            crowd.forEach(student -> student.tab().close());
            server.stop();
            report.put("h2_after_mb", server.databaseMegabytes());
        }
        try (Campus campus = new Campus(folder)) {
            long lost = campus.lost(crowd);
            report.add("lost", lost);
            assertThat(lost).as("answers lost").isZero();
        }
        assertThat(load.errors()).as("errors").isZero();
    }

    void measureFloor(Path folder, Report report) throws IOException {
        List<Person> early;
        List<Person> crowd;
        try (Campus campus = new Campus(folder)) {
            early = campus.enrol(warmUpStudents);
            crowd = campus.enrol(students);
        }
        try (Machine server = Machine.withFloor(folder)) {
            Crowd.each(early, Crowd.A_FEW, person -> {
                Tab tab = openFloor(server, person);
                warmUp(clicking(tab), tab);
            });
            server.liveHeapBytes();
            List<Tab> tabs = new CopyOnWriteArrayList<>();
            Crowd.each(crowd, Crowd.A_FEW, person -> tabs.add(openFloor(server, person)));
            Load load = load(server, tabs.stream().map(Checks::clicking).toList());
            report(load, "floor", report);
            tabs.forEach(Tab::close);
            server.stop();
            assertThat(load.errors()).as("errors").isZero();
        }
    }

    private Load load(Machine server, List<IntSupplier> acts) {
        if (profiled) {
            server.profile();
        }
        return Load.of(server, acts, rounds, interval);
    }

    private static void warmUp(IntSupplier act, Tab tab) {
        for (int done = 0; done < WARM_UP_ACTS; done++) {
            assertThat(act.getAsInt()).as("bytes").isPositive();
        }
        tab.signOut();
    }

    private static Tab openFloor(Machine server, Person person) {
        return new Tab(server.site(), person.login(), Student.language(person)).open(Floor.ROUTE);
    }

    private static IntSupplier clicking(Tab tab) {
        int button = tab.button(Floor.BUTTON);
        int view = tab.find(Floor.COUNT, "0");
        return () -> {
            int before = Integer.parseInt(tab.attribute(view, Floor.COUNT));
            int bytes = tab.click(button);
            assertThat(tab.attribute(view, Floor.COUNT)).isEqualTo(Integer.toString(before + 1));
            return bytes;
        };
    }

    private static double wrongShare(List<Student> crowd) {
        return crowd.stream()
                .flatMap(student -> student.acknowledged().stream())
                .mapToInt(answer -> answer.verdict().earnsCredit() ? 0 : 1)
                .average()
                .orElse(0);
    }

    private static void report(Load load, String act, Report report) {
        report.add("errors", load.errors());
        report.put(act + "_cpu_ms", load.cpuMillis());
        report.put(act + "_stolen_ms", load.stolenMillis());
        report.put(act + "_p50_ms", load.percentile(50));
        report.put(act + "_p99_ms", load.percentile(99));
        report.put(act + "_max_ms", load.percentile(100));
        report.put(act + "_bytes", load.bytes());
    }
}
