/** The home page. */
@NullMarked
package org.fincase.web.home;

import org.jspecify.annotations.NullMarked;
