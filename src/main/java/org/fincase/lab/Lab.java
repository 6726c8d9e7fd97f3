package org.fincase.lab;

/** The three labs. */
public enum Lab {
    BETA,
    VALUATION,
    PROJECTS
}
