package org.fincase.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fincase.testing.Refusals.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fincase.account.Person;
import org.fincase.exercise.Exercise;
import org.fincase.exercise.Library;
import org.fincase.exercise.Variant;
import org.fincase.storage.Database;
import org.fincase.testing.AppTest;
import org.fincase.testing.Classes;
import org.fincase.text.Lang;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.beans.factory.annotation.Autowired;

class CatalogTest extends AppTest {
    @Autowired
    private Catalog catalog;

    @Autowired
    private Database database;

    @Autowired
    private Classes classes;

    @Autowired
    private Versions versions;

    @Autowired
    private Installed installed;

    @Test
    void keepsEveryBundledVersionInTheDatabase() {
        Versions coldNode = new Versions(database, clock);
        assertThat(catalog.visibleTo(null))
                .containsSubsequence(Library.bundled().all());
        for (Exercise exercise : Library.bundled().all()) {
            assertThat(catalog.current(null, exercise.id())).isSameAs(exercise);
            assertThat(coldNode.get(catalog.latestVersion(exercise.id()))).isEqualTo(exercise);
        }
    }

    @Test
    void aSiteCanBeClosedToVisitors() {
        Catalog closed = new Catalog(database, versions, installed, false);
        assertThat(closed.visibleTo(null)).isEmpty();
        assertRefused("catalog.no-visitors", () -> closed.current(null, "bank-ddm"));
        assertThat(closed.current(classes.student(), "bank-ddm").id()).isEqualTo("bank-ddm");
    }

    @Test
    void offersAFoldersSoundExercisesToLecturersAndReportsTheRest(@TempDir Path folder) throws IOException {
        write(folder, "sound", Authors.INTEREST);
        write(folder, "broken", Authors.INTEREST.replace("{loan}", "{owed}"));
        write(folder, "bank-ddm", Authors.INTEREST);
        Installed extra = new Installed(versions, folder.toString());
        Catalog site = new Catalog(database, versions, extra, true);
        Person admin = classes.administrator();

        String first = site.current(classes.lecturer(), "sound").version();
        assertRefused("exercise.unknown", () -> site.current(classes.student(), "sound"));
        assertRefused("exercise.unknown", () -> site.current(admin, "broken"));
        assertRefused("catalog.admin-only", () -> extra.reload(classes.lecturer()));
        assertThat(extra.report(admin).faults())
                .extracting(fault -> fault.in(Lang.EN))
                .satisfiesExactly(
                        fault -> assertThat(fault).startsWith("bank-ddm: a bundled exercise has this id"),
                        fault -> assertThat(fault).startsWith("broken/exercise.yaml:8: steps[0].ask:"));

        write(folder, "sound", Authors.INTEREST.replace("10%", "12%"));
        extra.reload(admin);
        assertThat(site.latestVersion("sound")).isNotEqualTo(first);
        assertThat(Variant.of(new Versions(database, clock).get(first), 0)
                        .value("interest")
                        .numbers())
                .containsExactly(200);
    }

    @Test
    void aMissingFolderIsReportedAndStopsNothing() {
        assertThat(new Installed(versions, "nowhere")
                        .report(classes.administrator())
                        .faults())
                .extracting(fault -> fault.in(Lang.EN))
                .containsExactly("There is no folder nowhere.");
    }

    private static void write(Path folder, String id, String yaml) throws IOException {
        Files.writeString(Files.createDirectories(folder.resolve(id)).resolve("exercise.yaml"), yaml);
    }
}
