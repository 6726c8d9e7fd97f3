package org.fincase.safety;

import static org.fincase.safety.Allowed.MEMBERS;
import static org.fincase.safety.Allowed.SIGNED_IN;
import static org.fincase.safety.Allowed.STAFF;
import static org.fincase.safety.Allowed.STAFF_AND_ADMIN;
import static org.fincase.safety.Allowed.STUDENT_AND_STAFF;
import static org.fincase.safety.Allowed.STUDENT_STAFF_AND_ADMIN;
import static org.fincase.safety.Allowed.THE_LECTURER;

import java.util.List;
import java.util.stream.Stream;

/** Each thing that somebody types in a {@link Scene}, and who may read it. */
enum Words {
    COURSE(MEMBERS),
    TERM(MEMBERS),
    HOMEWORK(MEMBERS),
    EXAM(MEMBERS),
    COLUMN(MEMBERS),
    EXERCISE(MEMBERS),
    STORY(MEMBERS),
    STEP(MEMBERS),
    UNPUBLISHED(STAFF),
    ROOM(STAFF),
    UNCLAIMED(STAFF_AND_ADMIN),
    DRAFT(THE_LECTURER),
    TEACHER(SIGNED_IN),
    PUPIL(STUDENT_STAFF_AND_ADMIN),
    GROUP(STUDENT_AND_STAFF),
    ANSWER(STUDENT_AND_STAFF),
    REFLECTION(STUDENT_AND_STAFF),
    FILE(STUDENT_AND_STAFF),
    COMMENT(STUDENT_AND_STAFF),
    QUERY(STUDENT_AND_STAFF),
    REPLY(STUDENT_AND_STAFF),
    REASON(STUDENT_AND_STAFF);

    /** Would end an attribute and a tag, and add an element. */
    static final String MARKUP = "\"'><img src=x onerror=h()>";

    private final Allowed readers;

    Words(Allowed readers) {
        this.readers = readers;
    }

    /** What to search for: it is the same in any escaping. */
    String mark() {
        return "ZZ" + name();
    }

    /** As typed. It would also be a formula in a spreadsheet, a slot in a message, a group in a regex and SQL's end. */
    String typed() {
        return "=" + mark() + MARKUP + "{0}$1;--";
    }

    /** The marks that this asker must never be shown. */
    static List<String> keptFrom(Asker asker) {
        return Stream.of(values())
                .filter(words -> !words.readers.includes(asker))
                .map(Words::mark)
                .toList();
    }
}
