package org.fincase.attempt;

import org.fincase.account.PersonalData;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** What attempts hold about a person, for their export. Variant numbers and unreleased verdicts stay out of it. */
@Configuration(proxyBeanMethods = false)
class AttemptData {
    @Bean
    PersonalData sittingData() {
        return new PersonalData("sittings", """
                select n.title assignment, s.started_at, s.handed_in_at, s.reopened_until
                from sitting s join assignment n on n.id = s.assignment_id where s.person_id = :person
                order by s.started_at""");
    }

    @Bean
    PersonalData answerData() {
        return new PersonalData("answers", """
                select n.title assignment, a.exercise_id, a.round, e.happened_at, e.kind, e.step_id, e.cells,
                    case when n.id is null or n.mode <> 'EXAM' or n.released then e.verdict end verdict
                from attempt a join attempt_event e on e.attempt_id = a.id
                left join assigned_exercise x on x.id = a.assigned_id left join assignment n on n.id = x.assignment_id
                where a.person_id = :person and e.kind <> 'MODEL' order by a.id, e.seq""");
    }

    @Bean
    PersonalData draftData() {
        return new PersonalData("saved_answers", """
                select a.exercise_id, a.round, d.step_id, d.cells, d.saved_at
                from attempt a join answer_draft d on d.attempt_id = a.id where a.person_id = :person order by a.id, d.saved_at""");
    }
}
