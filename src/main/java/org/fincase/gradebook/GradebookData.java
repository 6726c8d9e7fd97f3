package org.fincase.gradebook;

import org.fincase.account.PersonalData;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** What the gradebook holds about a person, for their export. Nothing of an exam shows before its release. */
@Configuration(proxyBeanMethods = false)
class GradebookData {
    private static final String OWN_ATTEMPTS = """
             join attempt a on a.id = s.attempt_id
            join assigned_exercise x on x.id = a.assigned_id join assignment n on n.id = x.assignment_id
            where a.person_id = :person and (n.mode <> 'EXAM' or n.released) order by a.id, s.step_id""";

    @Bean
    PersonalData stepMarkData() {
        return new PersonalData(
                "step_marks",
                "select n.title assignment, a.exercise_id, s.step_id, s.credit, s.remark, s.marked_at from step_mark s "
                        + OWN_ATTEMPTS);
    }

    @Bean
    PersonalData queryData() {
        return new PersonalData(
                "queries",
                "select n.title assignment, s.step_id, s.question, s.asked_at, s.reply, s.replied_at from step_query s "
                        + OWN_ATTEMPTS);
    }

    @Bean
    PersonalData overrideData() {
        return new PersonalData("grade_overrides", """
                select n.title assignment, o.score, o.score is null excused, o.remark
                from grade_override o join assignment n on n.id = o.assignment_id
                where o.person_id = :person and (n.mode <> 'EXAM' or n.released or o.score is null) order by n.id""");
    }

    @Bean
    PersonalData totalData() {
        return new PersonalData("total_overrides", """
                select c.title course, o.score, o.remark
                from total_override o join course c on c.id = o.course_id where o.person_id = :person order by c.id""");
    }

    @Bean
    PersonalData columnMarkData() {
        return new PersonalData("marks_earned_elsewhere", """
                select k.title, m.mark, k.out_of, m.mark is null excused
                from column_mark m join mark_column k on k.id = m.column_id where m.person_id = :person order by k.id""");
    }
}
