/** Grades: how they are worked out, marked, overridden, regraded and exported. */
@NullMarked
package org.fincase.gradebook;

import org.jspecify.annotations.NullMarked;
