/** FinCase: corporate finance cases, marked step by step. */
@NullMarked
package org.fincase;

import org.jspecify.annotations.NullMarked;
