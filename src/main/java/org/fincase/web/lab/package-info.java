/** The pages of the labs. */
@NullMarked
package org.fincase.web.lab;

import org.jspecify.annotations.NullMarked;
