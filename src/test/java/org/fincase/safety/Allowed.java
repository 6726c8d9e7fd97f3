package org.fincase.safety;

import static org.fincase.safety.Asker.ADMINISTRATOR;
import static org.fincase.safety.Asker.ASSISTANT;
import static org.fincase.safety.Asker.CLASSMATE;
import static org.fincase.safety.Asker.DROPPED;
import static org.fincase.safety.Asker.LECTURER;
import static org.fincase.safety.Asker.OTHER_LECTURER;
import static org.fincase.safety.Asker.STUDENT;

import java.util.Set;

/** Who may have something of a {@link Scene}. */
enum Allowed {
    ANYONE(Asker.values()),
    SIGNED_IN(STUDENT, CLASSMATE, DROPPED, ASSISTANT, LECTURER, OTHER_LECTURER, ADMINISTRATOR),
    MEMBERS(STUDENT, CLASSMATE, ASSISTANT, LECTURER),
    THE_CLASS(STUDENT, CLASSMATE),
    THE_STUDENT(STUDENT),
    STUDENT_AND_STAFF(STUDENT, ASSISTANT, LECTURER),
    STUDENT_AND_ADMIN(STUDENT, ADMINISTRATOR),
    STUDENT_STAFF_AND_ADMIN(STUDENT, ASSISTANT, LECTURER, ADMINISTRATOR),
    STAFF(ASSISTANT, LECTURER),
    STAFF_AND_ADMIN(ASSISTANT, LECTURER, ADMINISTRATOR),
    THE_LECTURER(LECTURER),
    ANY_STAFF(ASSISTANT, LECTURER, OTHER_LECTURER, ADMINISTRATOR),
    ANY_LECTURER(LECTURER, OTHER_LECTURER, ADMINISTRATOR),
    ADMIN(ADMINISTRATOR),
    NOBODY;

    @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable.
    private final Set<Asker> askers;

    Allowed(Asker... askers) {
        this.askers = Set.of(askers);
    }

    boolean includes(Asker asker) {
        return askers.contains(asker);
    }
}
