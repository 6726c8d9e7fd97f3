package org.fincase.attempt;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Who has begun an assignment. It asks nobody's leave, so it is for services, never for views. */
@Component
public class Register {
    private final SittingRows sittings;

    Register(SittingRows sittings) {
        this.sittings = sittings;
    }

    /** By person id: everyone's, or only this student's. */
    public Map<Long, Sitting> sittings(long assignmentId, @Nullable Long studentId) {
        Stream<Sitting> found = studentId == null
                ? sittings.ofStudents(assignmentId).stream()
                : sittings.find(assignmentId, studentId).stream();
        return found.collect(Collectors.toMap(Sitting::personId, sitting -> sitting));
    }
}
