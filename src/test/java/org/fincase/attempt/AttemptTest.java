package org.fincase.attempt;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.fincase.account.Person;
import org.fincase.classroom.Assignment;
import org.fincase.classroom.Course;
import org.fincase.classroom.Rules;
import org.fincase.classroom.Schedule;
import org.fincase.exercise.Step;
import org.fincase.marking.Verdict;
import org.fincase.testing.AppTest;
import org.fincase.testing.Classes;
import org.junit.jupiter.api.BeforeEach;
import org.springframework.beans.factory.annotation.Autowired;

/** A course with one student, who is set Bank A on its published figures: a price of 68,125 đ. */
abstract class AttemptTest extends AppTest {
    static final String BANK = "bank-ddm";
    static final String LAPTOP = "laptop";

    @Autowired
    Classes classes;

    @Autowired
    Sittings sittings;

    @Autowired
    Answering answering;

    @Autowired
    Practice practice;

    @Autowired
    Review review;

    @Autowired
    Register register;

    @Autowired
    Journal journal;

    Person lecturer;
    Course course;
    Person student;
    Assignment assignment;

    @BeforeEach
    final void makeACourse() {
        lecturer = classes.lecturer();
        course = classes.course(lecturer);
        student = classes.student(course);
    }

    /** Open now, due in a day, and closed in two. */
    final void assign(Rules rules) {
        Schedule schedule = new Schedule(null, in(Duration.ofDays(1)), in(Duration.ofDays(2)));
        assignment = classes.assignment(course, rules.with(draft -> draft.ownVariants = false), schedule, BANK);
    }

    final Work begin(Rules rules) {
        assign(rules);
        sittings.enter(student, assignment.id(), LAPTOP, "");
        return open();
    }

    final Work open() {
        return sittings.open(student, assignment.id(), 0, LAPTOP);
    }

    final Work answer(Work work, String stepId, String... cells) {
        return answering.answer(student, work, stepId, List.of(cells));
    }

    final Instant in(Duration time) {
        return clock.instant().plus(time);
    }

    final double stored(Work work) {
        return journal.progress(work.attempt().id()).earned();
    }

    static Step price(Work work) {
        return work.exercise().step("price");
    }

    static Verdict verdict(Work work, String stepId) {
        return work.marks().sheet().step(stepId).last().orElseThrow().mark().verdict();
    }
}
