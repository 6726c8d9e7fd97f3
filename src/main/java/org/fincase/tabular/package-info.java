/** CSV and Excel files as people save them, read into rows; and rows written as safe CSV and Excel files. */
@NullMarked
package org.fincase.tabular;

import org.jspecify.annotations.NullMarked;
