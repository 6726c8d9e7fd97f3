/** What a lab asks for and what it reports, apart from how a page or a workbook shows them. */
@NullMarked
package org.fincase.lab.form;

import org.jspecify.annotations.NullMarked;
