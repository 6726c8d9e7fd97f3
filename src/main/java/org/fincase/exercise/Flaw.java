package org.fincase.exercise;

import org.fincase.text.Message;

/**
 * Why a draw is not fit for a student.
 *
 * @param field the path in exercise.yaml of what is to blame
 * @param why for a broken value its error; otherwise what is to blame, in words
 */
record Flaw(Kind kind, String field, Message why) {
    enum Kind {
        UNMET,
        BROKEN,
        INDISTINCT,
        CLOSE
    }
}
