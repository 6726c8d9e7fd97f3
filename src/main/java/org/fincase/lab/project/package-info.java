/** Investment projects appraised from their cash flows. */
@NullMarked
package org.fincase.lab.project;

import org.jspecify.annotations.NullMarked;
