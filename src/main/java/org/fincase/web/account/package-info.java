/** Signing in, joining, and the pages about accounts, with the site's security set-up. */
@NullMarked
package org.fincase.web.account;

import org.jspecify.annotations.NullMarked;
