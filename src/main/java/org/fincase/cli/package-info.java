/** One small class for each subcommand. */
@NullMarked
package org.fincase.cli;

import org.jspecify.annotations.NullMarked;
