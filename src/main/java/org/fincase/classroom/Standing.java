package org.fincase.classroom;

import java.util.Locale;
import org.fincase.text.Message;

/** What someone is in one course. Lecturers and assistants are its staff. */
public enum Standing {
    LECTURER,
    ASSISTANT,
    STUDENT;

    public Message label() {
        return Message.of("course.standing." + name().toLowerCase(Locale.ROOT));
    }
}
