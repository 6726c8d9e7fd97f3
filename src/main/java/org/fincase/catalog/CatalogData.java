package org.fincase.catalog;

import org.fincase.account.PersonalData;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** What the catalog holds about a lecturer, for their export. */
@Configuration(proxyBeanMethods = false)
class CatalogData {
    @Bean
    PersonalData writtenExerciseData() {
        return new PersonalData("exercises_written", """
                select d.id, d.exercise_id, d.audience, d.edited_at, f.name file_name, f.content
                from draft d join draft_file f on f.draft_id = d.id where d.owner_id = :person order by d.id, f.name""");
    }
}
