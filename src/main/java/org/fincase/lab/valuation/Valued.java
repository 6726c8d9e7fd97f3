package org.fincase.lab.valuation;

/** What one method makes a share worth, in dong. */
record Valued(String methodKey, double value) {}
