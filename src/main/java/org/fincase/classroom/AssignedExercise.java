package org.fincase.classroom;

import java.io.Serializable;

/** One exercise of an assignment, at the version that new attempts take. */
public record AssignedExercise(long id, String exerciseId, String version) implements Serializable {}
