/** The student's page. Its steps are sent as HTML, not as trees of components, so that an open page costs little memory. */
@NullMarked
package org.fincase.web.work;

import org.jspecify.annotations.NullMarked;
