package org.fincase.classroom;

/** Published in the transaction that changes an assignment. A listener may throw a Refusal, which stops the change. */
public record AssignmentChanged(Assignment before, Assignment after) {}
