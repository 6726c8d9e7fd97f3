/** The exercise library, the topics' reference pages, and a student's recurring mistakes. */
@NullMarked
package org.fincase.web.library;

import org.jspecify.annotations.NullMarked;
