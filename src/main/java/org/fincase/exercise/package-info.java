/** The exercise format, tolerances, the library, variants and the author's check. */
@NullMarked
package org.fincase.exercise;

import org.jspecify.annotations.NullMarked;
