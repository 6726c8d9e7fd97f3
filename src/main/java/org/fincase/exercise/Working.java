package org.fincase.exercise;

import org.fincase.formula.Formula;

/** A value that formulas share and no step asks for. It is as secret as a key. */
public record Working(String name, Display display, Formula formula) {}
