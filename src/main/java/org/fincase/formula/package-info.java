/** Excel-syntax text to a tree, and from there to a value, TeX or a cell formula. */
@NullMarked
package org.fincase.formula;

import org.jspecify.annotations.NullMarked;
