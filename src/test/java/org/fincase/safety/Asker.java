package org.fincase.safety;

/** Someone who asks for a {@link Scene}'s pages, files and services. */
enum Asker {
    VISITOR,
    /** Whose work it is. */
    STUDENT,
    CLASSMATE,
    DROPPED,
    ASSISTANT,
    LECTURER,
    /** Of another course. */
    OTHER_LECTURER,
    ADMINISTRATOR
}
