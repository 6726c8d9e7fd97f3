/** Writing exercises in the browser. */
@NullMarked
package org.fincase.web.authoring;

import org.jspecify.annotations.NullMarked;
