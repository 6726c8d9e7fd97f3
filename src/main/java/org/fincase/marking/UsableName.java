package org.fincase.marking;

import org.fincase.text.Phrase;

/** A name that a student's formula may use, and what it stands for. */
public record UsableName(String name, Phrase label) {}
