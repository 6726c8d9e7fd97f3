package org.fincase.web.authoring;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.fincase.catalog.Field;
import org.fincase.exercise.ExerciseFiles;
import org.fincase.exercise.Finding;
import org.fincase.web.parts.Say;

/** The pages of the editor. */
enum Tab {
    STORY,
    GIVENS,
    EXHIBITS,
    STEPS,
    CHARTS,
    PREVIEW,
    SOURCE,
    PUBLISH;

    static Optional<Tab> parse(String id) {
        return Stream.of(values()).filter(tab -> tab.id().equals(id)).findFirst();
    }

    /** Where a finding is mended. */
    static Tab of(Finding finding) {
        if (!finding.file().equals(ExerciseFiles.MAIN)) {
            return finding.file().endsWith(".md") ? STORY : EXHIBITS;
        }
        if (Field.of("require").holds(finding.field())) {
            return GIVENS;
        }
        boolean cover = Stream.of("title", "topic", "minutes", "teaches", "source", "lesson")
                .anyMatch(name -> Field.of(name).holds(finding.field()));
        return Part.holding(finding.field()).map(Part::tab).orElse(cover ? STORY : SOURCE);
    }

    String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    String label() {
        return Say.of("authoring.tab." + id());
    }

    String route(long draftId) {
        return "authoring/" + draftId + "/" + id();
    }
}
