/** What a class's answers say about what to teach again. */
@NullMarked
package org.fincase.gradebook.insight;

import org.jspecify.annotations.NullMarked;
