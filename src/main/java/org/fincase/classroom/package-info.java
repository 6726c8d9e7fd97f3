/** Courses, who is in them, assignments and their rules. */
@NullMarked
package org.fincase.classroom;

import org.jspecify.annotations.NullMarked;
