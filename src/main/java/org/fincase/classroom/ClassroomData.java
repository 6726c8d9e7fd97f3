package org.fincase.classroom;

import org.fincase.account.PersonalData;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** What courses hold about a person, for their export. */
@Configuration(proxyBeanMethods = false)
class ClassroomData {
    @Bean
    PersonalData enrolmentData() {
        return new PersonalData("enrolments", """
                select c.title course, c.term, e.name, e.student_number, e.email, e.group_name, e.dropped
                from enrolment e join course c on c.id = e.course_id where e.person_id = :person order by c.id""");
    }

    @Bean
    PersonalData teachingData() {
        return new PersonalData("teaching", """
                select c.title course, c.term, s.standing
                from course_staff s join course c on c.id = s.course_id where s.person_id = :person order by c.id""");
    }

    @Bean
    PersonalData extensionData() {
        return new PersonalData("extensions", """
                select a.title assignment, n.opens_at, n.due_at, n.closes_at, n.extra_minutes
                from extension n join assignment a on a.id = n.assignment_id where n.person_id = :person order by n.id""");
    }

    /** Without an entry's subject, or the reason for a mark: either can tell a result that has not been released. */
    @Bean
    PersonalData courseLogData() {
        return new PersonalData("course_log", """
                select c.title course, l.logged_at, l.action,
                    case when l.student_id = :person and l.action not like 'grades.%' then l.why end why
                from course_log l join course c on c.id = l.course_id
                where l.student_id = :person or l.actor_id = :person order by l.id""");
    }
}
