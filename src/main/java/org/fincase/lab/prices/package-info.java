/** Price histories, read from the files of any portal. */
@NullMarked
package org.fincase.lab.prices;

import org.jspecify.annotations.NullMarked;
