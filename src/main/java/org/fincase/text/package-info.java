/** Numbers, units and messages in Vietnamese and English: reading and printing. */
@NullMarked
package org.fincase.text;

import org.jspecify.annotations.NullMarked;
