/** Running the site: the page of backups, and the bounds on what requests may hold in memory. */
@NullMarked
package org.fincase.web.operations;

import org.jspecify.annotations.NullMarked;
