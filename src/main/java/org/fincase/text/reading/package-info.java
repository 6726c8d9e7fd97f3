/** Reads numbers as people type and paste them, in Vietnamese and English habits. */
@NullMarked
package org.fincase.text.reading;

import org.jspecify.annotations.NullMarked;
