/** An assignment on paper, for rooms without computers. */
@NullMarked
package org.fincase.web.paper;

import org.jspecify.annotations.NullMarked;
