/** One share valued by several methods, and a merger. */
@NullMarked
package org.fincase.lab.valuation;

import org.jspecify.annotations.NullMarked;
