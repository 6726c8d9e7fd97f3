package org.fincase.exercise;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** The author's check: reads an exercise, reads its words, and tries its variants in search of nonsense. */
public final class Check {
    public static final int VARIANTS = 1_000;

    /** An exercise whose variants take longer than this, all told, would hold up a class. */
    public static final Duration MOST_TIME = Duration.ofSeconds(60);

    private Check() {}

    /** Faults and notes, in the order of the files. */
    public static List<Finding> of(Examined examined) {
        return of(examined, VARIANTS);
    }

    /** With fewer variants, for a quick look at a draft. */
    public static List<Finding> of(Examined examined, int variants) {
        List<Finding> findings = new ArrayList<>(examined.faults());
        Exercise exercise = examined.asFarAsRead();
        if (findings.isEmpty()) {
            findings.addAll(new Trial(exercise, examined.notebook(), MOST_TIME).run(variants));
        }
        findings.addAll(new Proofreading(exercise, examined.notebook()).run());
        findings.sort(Finding.READING_ORDER);
        return findings;
    }
}
