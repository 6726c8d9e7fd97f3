package org.fincase.attempt;

import org.fincase.classroom.Assignment;
import org.jspecify.annotations.Nullable;

/**
 * The assignment that some work belongs to, and the browser that it is being done from.
 *
 * @param sitting null for a student who never began
 * @param preview whether this is a member of staff viewing it as a student would
 */
public record Seat(Assignment assignment, @Nullable Sitting sitting, String device, boolean preview) {}
