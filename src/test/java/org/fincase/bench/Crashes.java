package org.fincase.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.fincase.classroom.Rules;
import org.fincase.testing.Site;

/** Kills a server with {@code kill -9} while a room of students answers flat out, and starts it again on the same data. */
final class Crashes {
    private static final int ROOM = 12;
    private static final int FEWEST_ANSWERS = 40;
    private static final int MOST_ANSWERS = 100;

    /** @param interrupted the answers that were on their way when the server died */
    record Outcome(long acknowledged, long interrupted, long lost) {}

    private Crashes() {}

    /**
     * Each kill has a new room. After the restart, its students' pages and at last the database must hold their work,
     * and the answer that was cut off must be taken when it is sent again.
     */
    static Outcome of(Path folder, int kills, Random chance) {
        List<Student> students;
        try (Campus campus = new Campus(folder)) {
            students = campus.students(kills * ROOM, campus.assign(Rules.HOMEWORK, Campus.CASE), 0);
        }
        long interrupted = 0;
        try (Site site = new Site(folder)) {
            for (int kill = 0; kill < kills; kill++) {
                List<Student> room = students.subList(kill * ROOM, (kill + 1) * ROOM);
                interrupted += answerUntilKilled(site, room, chance.nextInt(FEWEST_ANSWERS, MOST_ANSWERS));
                site.start();
                Crowd.each(room, Crowd.A_FEW, student -> {
                    student.arrive(site);
                    student.assertPageShowsTheirWork();
                    if (student.hasMore()) {
                        student.check();
                    }
                    student.tab().close();
                });
            }
        }
        try (Campus campus = new Campus(folder)) {
            long acknowledged = students.stream()
                    .mapToLong(student -> student.acknowledged().size())
                    .sum();
            return new Outcome(acknowledged, interrupted, campus.lost(students));
        }
    }

    /** The kill follows a verdict at once, which is when that answer is most at risk. */
    private static int answerUntilKilled(Site site, List<Student> room, int answers) {
        Crowd.each(room, Crowd.A_FEW, student -> student.arrive(site));
        AtomicInteger toGo = new AtomicInteger(answers);
        AtomicInteger interrupted = new AtomicInteger();
        Crowd.each(room, ROOM, student -> {
            try {
                while (toGo.get() > 0 && student.hasMore()) {
                    student.check();
                    if (toGo.decrementAndGet() == 0) {
                        site.kill();
                    }
                }
            } catch (UncheckedIOException cutOff) {
                assertThat(toGo.get()).as("answers to go when the line was cut").isNotPositive();
                interrupted.incrementAndGet();
            } finally {
                student.tab().close();
            }
        });
        return interrupted.get();
    }
}
