package org.fincase;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

/** The layout that docs/architecture.md describes. */
class ArchitectureTest {
    private static final List<String> LAYERS = List.of(
            "text",
            "tabular",
            "finance",
            "formula",
            "exercise",
            "marking",
            "workbook",
            "storage",
            "account",
            "catalog",
            "classroom",
            "attempt",
            "gradebook",
            "lab",
            "demo",
            "web",
            "cli");
    private static final JavaClasses SOURCE = new ClassFileImporter()
            .importUrl(FinCase.class.getProtectionDomain().getCodeSource().getLocation());

    @Test
    void aPackageDependsOnlyOnThoseBeforeIt() {
        for (int layer = 0; layer < LAYERS.size() - 1; layer++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(layer, layer + 1))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(layer + 1, LAYERS.size()))
                    .allowEmptyShould(true)
                    .check(SOURCE);
        }
    }

    @Test
    void everyClassIsInAKnownPackage() {
        classes()
                .should()
                .resideInAnyPackage(packages(0, LAYERS.size()))
                .orShould()
                .resideInAPackage("org.fincase")
                .check(SOURCE);
    }

    @Test
    void theEngineKnowsNothingOfSpringVaadinOrSql() {
        noClasses()
                .that()
                .resideInAnyPackage(packages(0, LAYERS.indexOf("storage")))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.springframework..", "com.vaadin..", "java.sql..", "javax.sql..")
                .check(SOURCE);
    }

    @Test
    void onlyTheSiteKnowsVaadin() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.fincase.web..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("com.vaadin..")
                .check(SOURCE);
    }

    @Test
    void viewsReachStorageOnlyThroughServicesThatCheckWhoIsAsking() {
        noClasses()
                .that()
                .resideInAPackage("org.fincase.web..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.sql..", "org.springframework.jdbc..")
                .orShould()
                .dependOnClassesThat()
                .haveNameMatching(
                        "org\\.fincase\\.(storage|account|catalog|classroom|attempt|gradebook)\\.(Database|BackupFolder|\\w+Rows|Timetable|Rescoring|Collecting)")
                .check(SOURCE);
    }

    @Test
    void timeComesFromTheInjectedClock() {
        noClasses()
                .should()
                .callMethod(Instant.class, "now")
                .orShould()
                .callMethod(LocalDate.class, "now")
                .orShould()
                .callMethod(LocalDateTime.class, "now")
                .orShould()
                .callMethod(System.class, "currentTimeMillis")
                .check(SOURCE);
    }

    @Test
    void everyPackageIsNullMarked() {
        assertThat(SOURCE.stream().map(JavaClass::getPackage).distinct())
                .allMatch(each -> each.isAnnotatedWith(NullMarked.class), "has a package-info with @NullMarked");
    }

    private static String[] packages(int from, int to) {
        return LAYERS.subList(from, to).stream()
                .map(layer -> "org.fincase." + layer + "..")
                .toArray(String[]::new);
    }
}
