/** Cash-flow and return mathematics, on Commons Math. Rates are fractions per period. */
@NullMarked
package org.fincase.finance;

import org.jspecify.annotations.NullMarked;
