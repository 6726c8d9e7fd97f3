package org.fincase.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.fincase.account.Person;
import org.fincase.classroom.AssignedExercise;
import org.fincase.classroom.Assignment;
import org.fincase.classroom.AssignmentRows;
import org.fincase.gradebook.Exports;
import org.fincase.gradebook.Gradebook;
import org.fincase.gradebook.Gradebooks;
import org.fincase.gradebook.Regrades;
import org.fincase.gradebook.insight.Insights;
import org.fincase.text.Lang;

/**
 * How much longer a lecturer's heavy jobs take in a class ten times the size. The services are called directly, so no
 * fixed cost of a page flatters the ratio. The two classes take turns, so both meet the same compiled code.
 */
final class Growth {
    private final Term small;
    private final Term large;
    private final Report report;

    private Growth(Term small, Term large, Report report) {
        this.small = small;
        this.large = large;
        this.report = report;
    }

    static void measure(Path folder, int students, Report report) {
        try (Term small = new Term(folder.resolve("small"), students);
                Term large = new Term(folder.resolve("large"), 10 * small.students())) {
            Growth growth = new Growth(small, large, report);
            report.put("growth_students", small.students());
            DoubleStream ratios = DoubleStream.of(
                    growth.ratio("gradebook", 7, Growth::gradebook),
                    growth.ratio("insight", 7, Growth::insight),
                    growth.ratio("export", 3, Growth::export),
                    growth.ratio("regrade", 3, Growth::regrade));
            report.put("growth_at_10x", ratios.max().orElseThrow());
        }
    }

    /** Of the medians, after the small class has warmed the job up. */
    private double ratio(String job, int runs, Consumer<Term> work) {
        for (int run = 0; run < runs; run++) {
            work.accept(small);
        }
        double[] few = new double[runs];
        double[] many = new double[runs];
        for (int run = 0; run < runs; run++) {
            many[run] = millis(work, large);
            few[run] = millis(work, small);
        }
        report.put(job + "_ms", median(few));
        report.put(job + "_at_10x_ms", median(many));
        return median(many) / median(few);
    }

    private static Gradebook gradebook(Term term) {
        Campus campus = term.campus();
        Gradebook book = campus.service(Gradebooks.class)
                .ofClass(campus.lecturer(), campus.course().id());
        assertThat(book.lines()).hasSize(term.students());
        assertThat(book.lines().get(term.students() - 1).grades()).allMatch(grade -> grade.fromMarks() > 0);
        return book;
    }

    private static void insight(Term term) {
        Campus campus = term.campus();
        long fpt = term.assignments().get(0).id();
        assertThat(campus.service(Insights.class).of(campus.lecturer(), fpt).scores())
                .hasSize(term.students());
    }

    private static void export(Term term) {
        assertThat(Exports.excel(gradebook(term), Lang.VI)).isNotEmpty();
    }

    /** Previews and applies the corrected FPT case, or the original again. */
    private static void regrade(Term term) {
        Person lecturer = term.campus().lecturer();
        Assignment fpt = term.assignments().get(0);
        AssignedExercise now = term.campus()
                .service(AssignmentRows.class)
                .get(fpt.id())
                .exercises()
                .get(0);
        String original = fpt.exercises().get(0).version();
        String version = now.version().equals(original) ? term.corrected().version() : original;
        Regrades regrades = term.campus().service(Regrades.class);
        Regrades.Preview preview = regrades.preview(lecturer, now.id(), version);
        assertThat(preview.attempts()).isEqualTo(term.students());
        assertThat(preview.changes()).isNotEmpty();
        regrades.apply(lecturer, now.id(), version, "A corrected key");
    }

    private static double millis(Consumer<Term> work, Term term) {
        long start = System.nanoTime();
        work.accept(term);
        return Crowd.secondsSince(start) * 1000;
    }

    private static double median(double[] times) {
        return DoubleStream.of(times).sorted().toArray()[times.length / 2];
    }
}
