/** A course's pages for its staff: assignments, students, staff, settings and log. */
@NullMarked
package org.fincase.web.course;

import org.jspecify.annotations.NullMarked;
