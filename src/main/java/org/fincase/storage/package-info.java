/** The database: where it lives, and writes that survive a crash. */
@NullMarked
package org.fincase.storage;

import org.jspecify.annotations.NullMarked;
