/** The beta, valuation and project calculators: who may use them, and what each user has entered. */
@NullMarked
package org.fincase.lab;

import org.jspecify.annotations.NullMarked;
