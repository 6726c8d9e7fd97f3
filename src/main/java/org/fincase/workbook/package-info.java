/** An exercise as an Excel workbook, and a student's workbook as answers and as a model. */
@NullMarked
package org.fincase.workbook;

import org.jspecify.annotations.NullMarked;
