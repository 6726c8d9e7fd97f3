/** People, passwords and roles. */
@NullMarked
package org.fincase.account;

import org.jspecify.annotations.NullMarked;
