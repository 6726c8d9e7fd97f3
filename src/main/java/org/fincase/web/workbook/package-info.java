/** Working in Excel: the student's panel, and the staff's view of the files that were sent. */
@NullMarked
package org.fincase.web.workbook;

import org.jspecify.annotations.NullMarked;
