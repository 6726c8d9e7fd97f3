package org.fincase.exercise;

import java.util.List;
import org.fincase.text.Refusal;

/** An exercise's files as far as they could be read, with every fault met on the way. */
public final class Examined {
    private final Exercise exercise;
    private final Notebook notebook;

    Examined(Exercise exercise, Notebook notebook) {
        this.exercise = exercise;
        this.notebook = notebook;
    }

    public List<Finding> faults() {
        return notebook.findings.stream().sorted(Finding.READING_ORDER).toList();
    }

    /** The exercise, or a refusal that names its first fault. */
    public Exercise sound() {
        List<Finding> faults = faults();
        if (faults.isEmpty()) {
            return exercise;
        }
        throw faults.size() == 1
                ? Refusal.of("exercise.broken", exercise.id(), faults.get(0))
                : Refusal.of("exercise.broken-and-more", exercise.id(), faults.get(0), faults.size() - 1);
    }

    /** The exercise with a stand-in for each faulty part: for an author's eyes, never a student's. */
    public Exercise asFarAsRead() {
        return exercise;
    }

    Notebook notebook() {
        return notebook;
    }
}
