/** Small components that every area of the site is built from. */
@NullMarked
package org.fincase.web.parts;

import org.jspecify.annotations.NullMarked;
