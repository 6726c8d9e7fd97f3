/** The exercises that a site offers, every version of them, and lecturers' drafts. */
@NullMarked
package org.fincase.catalog;

import org.jspecify.annotations.NullMarked;
