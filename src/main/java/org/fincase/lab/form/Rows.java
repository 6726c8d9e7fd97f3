package org.fincase.lab.form;

import java.util.List;
import java.util.function.IntFunction;

/**
 * Fields that repeat, such as those of each project. A row is known by a number below {@code most}, which it keeps when
 * others are removed.
 *
 * @param examples how many rows there are at first
 */
public record Rows(String id, int examples, int most, IntFunction<List<Field>> fields) {}
