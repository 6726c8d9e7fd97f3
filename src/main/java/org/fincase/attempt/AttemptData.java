package org.fincase.attempt;

import org.fincase.account.PersonalData;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/**
 * What attempts hold about a person, for their export. Variant numbers stay out of it. So do an exam's verdicts until its
 * release, and its answers too: a choice is stored as the author's id for the option, which may say whether it is right.
 */
@Configuration(proxyBeanMethods = false)
class AttemptData {

    private static final String OWN_ATTEMPTS = """
            (select a.id, a.exercise_id, a.round, n.title,
                    n.id is null or n.mode <> 'EXAM' or n.released and not exists (
                        select 1 from sitting s
                        where s.assignment_id = n.id and s.person_id = a.person_id and s.handed_in_at is null) shown
             from attempt a
             left join assigned_exercise x on x.id = a.assigned_id
             left join assignment n on n.id = x.assignment_id
             where a.person_id = :person) a""";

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
                select a.title assignment, a.exercise_id, a.round, e.happened_at, e.kind, e.step_id,
                       case when a.shown then e.cells end cells, case when a.shown then e.verdict end verdict
                from %s join attempt_event e on e.attempt_id = a.id
                where e.kind <> 'MODEL' order by a.id, e.seq""".formatted(OWN_ATTEMPTS));
    }

    @Bean
    PersonalData draftData() {
        return new PersonalData("saved_answers", """
                select a.exercise_id, a.round, d.step_id, case when a.shown then d.cells end cells, d.saved_at
                from %s join answer_draft d on d.attempt_id = a.id
                order by a.id, d.saved_at""".formatted(OWN_ATTEMPTS));
    }
}
