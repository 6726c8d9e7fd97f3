package org.fincase.exercise;

import org.fincase.formula.Formula;
import org.fincase.text.Text;

/**
 * A slip that the author foresaw at a step.
 *
 * @param label a few words for the lecturer; never empty, since it falls back on the id
 * @param say what the student is told
 */
public record Mistake(String id, Text label, Formula formula, Text say) {}
