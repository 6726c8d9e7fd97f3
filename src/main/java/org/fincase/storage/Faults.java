package org.fincase.storage;

import java.nio.file.FileSystemException;
import org.springframework.core.NestedExceptionUtils;

/** Puts a library's failure into a line for an operator. */
final class Faults {
    private Faults() {}

    static String cause(Throwable fault) {
        Throwable root = NestedExceptionUtils.getMostSpecificCause(fault);
        String said = root.getMessage();
        if (said == null || (root instanceof FileSystemException file && file.getReason() == null)) {
            return root.getClass().getSimpleName().replace("Exception", "");
        }
        return said.strip().lines().findFirst().orElse("").replaceFirst("\\.$", "");
    }
}
