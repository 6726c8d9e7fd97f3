package org.fincase.web.work;

import com.vaadin.flow.server.VaadinSession;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.fincase.attempt.Work;

/** A visitor's practice, kept in their session so that it survives a reload. Only the last few exercises are kept. */
final class VisitorWork {
    static final int MAX_EXERCISES = 4;

    private final Map<String, Work> byExercise = new LinkedHashMap<>();

    static VisitorWork ofSession() {
        VaadinSession session = VaadinSession.getCurrent();
        VisitorWork kept = session.getAttribute(VisitorWork.class);
        if (kept == null) {
            kept = new VisitorWork();
            session.setAttribute(VisitorWork.class, kept);
        }
        return kept;
    }

    Optional<Work> find(String exerciseId) {
        return Optional.ofNullable(byExercise.get(exerciseId));
    }

    void keep(Work work) {
        byExercise.remove(work.exercise().id());
        byExercise.put(work.exercise().id(), work);
        if (byExercise.size() > MAX_EXERCISES) {
            byExercise.remove(byExercise.keySet().iterator().next());
        }
    }
}
