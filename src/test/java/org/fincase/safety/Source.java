package org.fincase.safety;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.stream.Stream;
import org.fincase.FinCase;

/** The program's classes, from which each sweep finds what it must cover. */
final class Source {

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .importUrl(FinCase.class.getProtectionDomain().getCodeSource().getLocation());

    private Source() {}

    static Stream<JavaClass> classes() {
        return CLASSES.stream();
    }

    static boolean isWeb(JavaClass type) {
        return type.getPackageName().startsWith("org.fincase.web");
    }
}
