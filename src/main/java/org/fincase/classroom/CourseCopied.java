package org.fincase.classroom;

/** Published inside the transaction that copies a course, so that other areas can carry their set-up over. */
public record CourseCopied(long fromCourseId, long toCourseId) {}
