package org.fincase.classroom;

/**
 * Published just before an exercise leaves an assignment, in the same transaction. A listener that holds students'
 * work on it throws a Refusal, which stops the change.
 */
public record ExerciseWithdrawn(long assignedExerciseId) {}
