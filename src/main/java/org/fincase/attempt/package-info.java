/** One student's work on one variant: the append-only answers, and the rules that they are given under. */
@NullMarked
package org.fincase.attempt;

import org.jspecify.annotations.NullMarked;
