/** A simulated class in a throw-away database. */
@NullMarked
package org.fincase.demo;

import org.jspecify.annotations.NullMarked;
