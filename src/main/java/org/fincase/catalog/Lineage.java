package org.fincase.catalog;

import java.util.HashSet;
import java.util.Set;
import org.fincase.storage.Database;
import org.springframework.stereotype.Component;

/** Which exercises began as copies of which. */
@Component
public class Lineage {
    private final Database database;

    Lineage(Database database) {
        this.database = database;
    }

    /** The id of the exercise that this one descends from through any number of copies; its own, if it is no copy. */
    public String original(String exerciseId) {
        Set<String> seen = new HashSet<>();
        String id = exerciseId;
        while (seen.add(id)) {
            id = database.sql()
                    .sql(
                            "select distinct copied_from from exercise_version where exercise_id = ? and copied_from <> ''")
                    .param(id)
                    .query(String.class)
                    .optional()
                    .orElse(id);
        }
        return id;
    }
}
