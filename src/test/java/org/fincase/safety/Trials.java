package org.fincase.safety;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fincase.Server;
import org.fincase.text.Refusal;
import org.slf4j.LoggerFactory;
import org.springframework.boot.SpringApplication;

/** Starts the site, tries each limit at the value that docs/limits.md gives and past it, and prints a line for it. */
final class Trials {

    static final String HOLDS = "Holds: ";

    private final Map<String, Limit> limits =
            Limit.documented().stream().collect(Collectors.toMap(Limit::constant, limit -> limit));

    private Trials() {}

    public static void main(String[] args) {
        Trials trials = new Trials();
        try (var site = SpringApplication.run(
                Server.class, "--server.address=127.0.0.1", "--server.port=0", "--fincase.data=" + args[0])) {
            FileTrials.run(trials, site);
            ExerciseTrials.run(trials, site);
            CourseTrials.run(trials, site);
            GuardTrials.run(trials, site, Path.of(args[0], "file"));
        } catch (RuntimeException | AssertionError fault) {
            LoggerFactory.getLogger(Trials.class).error("The trials stopped", fault);
        }
        TestedLimits.run(trials);
        // Some of the site's threads outlive it.
        System.exit(0);
    }

    /** The refusal must give the figure, which shows that this limit was met and not another. */
    void limit(String constant, IntConsumer input) {
        limit(constant, limits.get(constant).digits(), input);
    }

    void limit(String constant, String refusalSays, IntConsumer input) {
        holds(constant, most -> {
            input.accept(most);
            assertThatThrownBy(() -> input.accept(most + 1))
                    .isInstanceOf(Refusal.class)
                    .hasMessageContaining(refusalSays);
        });
    }

    /** The trial is given the limit, and makes its own assertions. */
    void holds(String constant, IntConsumer trial) {
        try {
            trial.accept((int) limits.get(constant).value());
            System.out.println(HOLDS + constant);
        } catch (RuntimeException | AssertionError fault) {
            System.out.println(
                    constant + ": " + fault.toString().lines().limit(8).collect(Collectors.joining(" ")));
        }
    }

    /** For what is added one at a time. Each call is given how many there will then be. */
    void count(String constant, IntConsumer addOne) {
        int[] added = {0};
        limit(constant, most -> {
            while (added[0] < most) {
                addOne.accept(++added[0]);
            }
        });
    }

    /** The pattern so many times, with {@code #} as 1, 2, 3 and so on. */
    static String each(int times, String pattern, String between) {
        return IntStream.rangeClosed(1, times)
                .mapToObj(at -> pattern.replace("#", Integer.toString(at)))
                .collect(Collectors.joining(between));
    }

    static String letters(int length) {
        return "abc".repeat(length / 3 + 1).substring(0, length);
    }
}
