package org.fincase.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import org.fincase.exercise.Exercise;
import org.fincase.exercise.Library;
import org.fincase.storage.Database;
import org.fincase.testing.AppTest;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

class CatalogTest extends AppTest {
    @Autowired
    private Catalog catalog;

    @Autowired
    private Database database;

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
}
