/** Turns an answer, with those before it, into a verdict, and a step into a worked solution. */
@NullMarked
package org.fincase.marking;

import org.jspecify.annotations.NullMarked;
