package org.fincase.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import org.fincase.account.Person;
import org.fincase.exercise.ExerciseFiles;
import org.fincase.exercise.Finding;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Component;

/** Writes and publishes small exercises through the real services. */
@Component
public class Authors {
    public static final String INTEREST = """
            format: 1
            title: Simple interest
            given:
              loan: {value: 2000, unit: usd, vary: {from: 1000, to: 9000, step: 100}}
              rate: {value: 10%}
            steps:
              # The first year only.
              - {id: interest, ask: "What is a year's interest on {loan}?", formula: loan * rate, unit: usd}
              - {id: owed, ask: What is owed then?, formula: loan + interest, unit: usd}
            """;

    @Autowired
    private Drafts drafts;

    @Autowired
    private Publishing publishing;

    public Draft draft(Person who, String yaml) {
        return rewrite(who, drafts.begin(who, "Untitled"), yaml);
    }

    public Draft rewrite(Person who, Draft draft, String yaml) {
        return drafts.edit(who, draft, manuscript -> manuscript.write(ExerciseFiles.MAIN, yaml));
    }

    public Draft publish(Person who, Draft draft) {
        assertThat(publishing.publish(who, draft.id())).noneMatch(Finding::isFault);
        return drafts.get(who, draft.id());
    }

    public Draft published(Person who, String yaml) {
        return publish(who, draft(who, yaml));
    }
}
