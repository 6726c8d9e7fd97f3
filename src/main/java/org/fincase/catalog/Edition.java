package org.fincase.catalog;

import java.time.Instant;

/** One stored version of an exercise, numbered from 1 in the order that they were stored. */
public record Edition(int number, String version, Instant storedAt) {}
