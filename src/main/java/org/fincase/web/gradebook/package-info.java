/** The gradebook, marking, insight, and a student's own result. */
@NullMarked
package org.fincase.web.gradebook;

import org.jspecify.annotations.NullMarked;
