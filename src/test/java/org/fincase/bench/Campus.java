package org.fincase.bench;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.fincase.account.People;
import org.fincase.account.Person;
import org.fincase.account.Role;
import org.fincase.attempt.Cells;
import org.fincase.attempt.Sittings;
import org.fincase.attempt.Work;
import org.fincase.catalog.Catalog;
import org.fincase.classroom.Assignment;
import org.fincase.classroom.Course;
import org.fincase.classroom.Rules;
import org.fincase.classroom.Schedule;
import org.fincase.gradebook.Gradebooks;
import org.fincase.storage.Database;
import org.fincase.testing.Classes;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.autoconfigure.flyway.FlywayAutoConfiguration;
import org.springframework.boot.autoconfigure.jdbc.DataSourceAutoConfiguration;
import org.springframework.boot.autoconfigure.jdbc.DataSourceTransactionManagerAutoConfiguration;
import org.springframework.boot.autoconfigure.jdbc.JdbcClientAutoConfiguration;
import org.springframework.boot.autoconfigure.jdbc.JdbcTemplateAutoConfiguration;
import org.springframework.boot.autoconfigure.transaction.TransactionAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.test.context.TestConfiguration;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.jdbc.core.simple.JdbcClient;

/** The program's services on a site's data folder, while the site is down: to fill it with one course, or to read it. */
final class Campus implements AutoCloseable {
    static final String CASE = "fpt-cost-of-equity";

    /** Bcrypt's lowest, for crowds whose signing in is not what is measured. */
    static final int QUICK_PASSWORDS = 4;

    private static final String DEVICE = "seeded";

    /** Without the pages and the timed jobs. */
    @ComponentScan(
            basePackageClasses = {
                Database.class,
                People.class,
                Catalog.class,
                Course.class,
                Sittings.class,
                Gradebooks.class,
                Classes.class
            },
            excludeFilters = @ComponentScan.Filter(TestConfiguration.class))
    @ImportAutoConfiguration({
        DataSourceAutoConfiguration.class,
        DataSourceTransactionManagerAutoConfiguration.class,
        TransactionAutoConfiguration.class,
        JdbcTemplateAutoConfiguration.class,
        JdbcClientAutoConfiguration.class,
        FlywayAutoConfiguration.class
    })
    static final class Services {}

    private final ConfigurableApplicationContext services;
    private Course course;

    /** The folder is that of a {@link org.fincase.testing.Site}. */
    Campus(Path folder, int passwordCost) {
        services = new SpringApplicationBuilder(Services.class)
                .web(WebApplicationType.NONE)
                .registerShutdownHook(false)
                .run("--fincase.data=" + folder.resolve("data"), "--fincase.password-cost=" + passwordCost);
    }

    Campus(Path folder) {
        this(folder, QUICK_PASSWORDS);
    }

    <T> T service(Class<T> kind) {
        return services.getBean(kind);
    }

    JdbcClient sql() {
        return service(Database.class).sql();
    }

    Course course() {
        if (course == null) {
            course = service(Classes.class).course(service(Classes.class).lecturer());
        }
        return course;
    }

    Person lecturer() {
        return service(Classes.class).lecturerOf(course());
    }

    /** Open now, due in a day, and closed in two. */
    Assignment assign(Rules rules, String exerciseId) {
        Instant due = Instant.now().plus(Duration.ofDays(1));
        Schedule schedule = new Schedule(null, due, due.plus(Duration.ofDays(1)));
        return service(Classes.class).assignment(course(), rules, schedule, exerciseId);
    }

    /** They share the hash of the lecturer's password, which is slow to make. */
    List<Person> enrol(int howMany) {
        String hash = sql().sql("select password_hash from person where id = ?")
                .param(lecturer().id())
                .query(String.class)
                .single();
        return service(Database.class)
                .write(() -> IntStream.range(0, howMany)
                        .mapToObj(_nth -> enrol(hash))
                        .toList());
    }

    /** Starts the assignment, which deals the student's own variant. */
    Work begin(Person student, Assignment assignment) {
        service(Sittings.class).enter(student, assignment.id(), DEVICE, "");
        return service(Sittings.class).open(student, assignment.id(), 0, DEVICE);
    }

    /** New students who have begun the assignment, each with at least this many answers in mind. */
    List<Student> students(int howMany, Assignment assignment, int answers) {
        List<Person> people = enrol(howMany);
        List<Work> works = new ArrayList<>();
        service(Database.class).run(() -> people.forEach(person -> works.add(begin(person, assignment))));
        return IntStream.range(0, howMany)
                .parallel()
                .mapToObj(nth -> new Student(
                        people.get(nth),
                        assignment.id(),
                        works.get(nth).attempt().id(),
                        Script.of(works.get(nth).variant(), Student.language(people.get(nth)), answers)))
                .toList();
    }

    /** How many acknowledged answers are not stored, in their place and with their verdict. */
    long lost(List<Student> students) {
        long lost = 0;
        for (Student student : students) {
            List<String> stored = sql().sql("""
                            select concat_ws(' ', seq, step_id, cells, verdict) from attempt_event
                            where attempt_id = ?""")
                    .param(student.attemptId())
                    .query(String.class)
                    .list();
            int place = 0;
            for (Script.Answer answer : student.acknowledged()) {
                String row =
                        ++place + " " + answer.stepId() + " " + Cells.json(answer.cells()) + " " + answer.verdict();
                lost += stored.contains(row) ? 0 : 1;
            }
        }
        return lost;
    }

    @Override
    public void close() {
        services.close();
    }

    private Person enrol(String hash) {
        long id = service(People.class).add("Student", Role.STUDENT).id();
        Person person = new Person(id, String.format(Locale.ROOT, "Student %04d", id), "student" + id, Role.STUDENT);
        sql().sql("update person set name = ?, login = ?, password_hash = ? where id = ?")
                .params(person.name(), person.login(), hash, id)
                .update();
        sql().sql("""
                insert into enrolment (course_id, person_id, name, student_number, email, group_name)
                values (?, ?, ?, ?, '', '')""").params(course().id(), id, person.name(), "S" + id).update();
        return person;
    }
}
