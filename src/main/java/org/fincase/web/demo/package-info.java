/** The demo's banner and its one-click sign-in. */
@NullMarked
package org.fincase.web.demo;

import org.jspecify.annotations.NullMarked;
