/** Beta and the cost of equity, from prices or from industry betas. */
@NullMarked
package org.fincase.lab.beta;

import org.jspecify.annotations.NullMarked;
