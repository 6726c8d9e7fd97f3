/** The database: where it lives, writes that survive a crash, upgrades, and backups. */
@NullMarked
package org.fincase.storage;

import org.jspecify.annotations.NullMarked;
