package org.fincase.gradebook;

import java.util.regex.Pattern;
import org.fincase.classroom.CourseLog;
import org.fincase.text.Accents;
import org.fincase.text.Lang;
import org.fincase.text.Numbers;
import org.fincase.text.Refusal;
import org.jspecify.annotations.Nullable;

/** What people write about a mark, and how a change of mark reads in the course's log. */
final class Remarks {
    private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}&&[^\\n]]");

    private Remarks() {}

    /** Keeps line breaks. */
    static String optional(String typed) {
        String text = Accents.compose(
                CONTROLS.matcher(typed.replace("\r\n", "\n")).replaceAll(" ").strip());
        if (text.length() > CourseLog.MAX_REASON) {
            throw Refusal.of("grades.remark.too-long", CourseLog.MAX_REASON);
        }
        return text;
    }

    static String required(String typed, String keyIfBlank) {
        String text = optional(typed);
        if (text.isEmpty()) {
            throw Refusal.of(keyIfBlank);
        }
        return text;
    }

    static void requireWithin(double mark, double most) {
        if (!(mark >= 0 && mark <= most)) {
            throw Refusal.of("grades.mark.range", mark, most);
        }
    }

    /** "Homework 1: 6.5 → 8", which needs no translation. */
    static String change(String subject, String before, String after) {
        return subject + ": " + (before.isEmpty() ? "—" : before) + " → " + (after.isEmpty() ? "—" : after);
    }

    static String figure(@Nullable Double value) {
        return value == null ? "" : Numbers.upTo(value, Grade.DECIMALS, Lang.EN);
    }
}
