package org.fincase.gradebook;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.fincase.account.Person;
import org.fincase.attempt.Answering;
import org.fincase.attempt.Sittings;
import org.fincase.attempt.Work;
import org.fincase.catalog.Authors;
import org.fincase.catalog.Draft;
import org.fincase.classroom.Assigning;
import org.fincase.classroom.Assignment;
import org.fincase.classroom.Course;
import org.fincase.classroom.CourseLog;
import org.fincase.classroom.Rules;
import org.fincase.classroom.Schedule;
import org.fincase.classroom.Students;
import org.fincase.testing.Classes;
import org.fincase.testing.FormsTest;
import org.junit.jupiter.api.BeforeEach;
import org.springframework.beans.factory.annotation.Autowired;

/**
 * A course that is set a loan of $2,000 at 10% with a fee of $50: interest 200, owed 2,200, cost 250. Those three steps
 * are worth a mark each and the reflection two, so a mark is 2 points out of 10.
 */
public abstract class GradedCourse extends FormsTest {
    protected static final String LOAN = """
            format: 1
            title: A loan
            given:
              loan: {label: Loan, value: 2000, unit: usd, vary: {from: 1000, to: 9000, step: 10}}
              rate: {label: Rate, value: 10%, vary: {from: 5%, to: 15%, step: 0.25%}}
              fee: {label: Fee, value: 50, unit: usd, vary: {from: 10, to: 90, step: 1}}
            steps:
              - id: interest
                title: Interest
                ask: A year's interest?
                formula: loan * rate
                unit: usd
                hints: [Multiply.]
                mistakes:
                  - {id: monthly, label: took one month, formula: loan * rate / 12, say: It is for a year.}
              - {id: owed, title: Owed, ask: What is owed then, formula: loan + interest, unit: usd}
              - {id: cost, title: Cost, ask: What did it cost, formula: interest + fee, unit: usd}
              - {id: view, kind: reflection, title: Your view, ask: Was it dear, marks: 2}
            """;
    protected static final Duration PAST_DUE = Duration.ofHours(25);
    protected static final Duration PAST_CLOSING = Duration.ofHours(49);

    @Autowired
    protected Classes classes;

    @Autowired
    protected Authors authors;

    @Autowired
    protected Sittings sittings;

    @Autowired
    protected Answering answering;

    @Autowired
    protected Assigning assigning;

    @Autowired
    protected Students students;

    @Autowired
    protected CourseLog log;

    @Autowired
    protected Gradebooks gradebooks;

    @Autowired
    protected Overrides overrides;

    @Autowired
    protected StepMarks marks;

    @Autowired
    protected Queries queries;

    @Autowired
    protected Columns columns;

    protected Person lecturer;
    protected Course course;
    protected Person student;
    protected Draft draft;

    @BeforeEach
    protected final void makeACourse() {
        lecturer = classes.lecturer();
        course = classes.course(lecturer);
        student = classes.student(course);
        draft = authors.published(lecturer, LOAN);
    }

    /** On the published figures; due in a day, and closed in two. */
    protected final Assignment assign(Rules rules) {
        return assignAsItIs(rules.with(changed -> changed.ownVariants = false));
    }

    protected final Assignment assignAsItIs(Rules rules) {
        return classes.assignment(
                course, rules, new Schedule(null, in(Duration.ofDays(1)), in(Duration.ofDays(2))), draft.exerciseId());
    }

    protected final Instant in(Duration time) {
        return clock.instant().plus(time);
    }

    /** Begins or goes on, and gives these answers, each written as "step=cell|cell". */
    protected final Work work(Person who, Assignment assignment, String... answers) {
        sittings.enter(who, assignment.id(), "laptop", "");
        Work work = sittings.open(who, assignment.id(), 0, "laptop");
        for (String answer : answers) {
            String[] parts = answer.split("=", 2);
            work = answering.answer(who, work, parts[0], List.of(parts[1].split("\\|", -1)));
        }
        return work;
    }

    protected final Work handIn(Person who, Assignment assignment, String... answers) {
        Work work = work(who, assignment, answers);
        sittings.handIn(who, assignment.id(), "laptop");
        return work;
    }

    protected final Grade grade(Assignment assignment) {
        return gradebooks.result(lecturer, assignment.id(), student.id()).grade();
    }

    protected final Gradebook book() {
        return gradebooks.ofClass(lecturer, course.id());
    }

    /** The student's total, which must be the same for them as in the gradebook. */
    protected final Total total() {
        Total own = gradebooks.own(student).get(0).lines().get(0).total();
        assertThat(book().lines())
                .filteredOn(line -> line.student().id() == student.id())
                .extracting(Gradebook.Line::total)
                .containsExactly(own);
        return own;
    }

    protected final CourseLog.Entry lastLogged() {
        return log.entries(lecturer, course.id()).get(0);
    }
}
