package org.fincase.demo;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.fincase.account.Person;
import org.fincase.attempt.Sittings;
import org.fincase.attempt.Work;
import org.fincase.classroom.Assigning;
import org.fincase.classroom.Assignment;
import org.fincase.classroom.AssignmentPlan;
import org.fincase.classroom.Course;
import org.fincase.classroom.Rules;
import org.fincase.classroom.Schedule;
import org.fincase.exercise.Exercise;
import org.fincase.exercise.Step;
import org.fincase.gradebook.Columns;
import org.fincase.gradebook.Entered;
import org.fincase.gradebook.Grade;
import org.fincase.gradebook.Item;
import org.fincase.gradebook.MarkingQueue;
import org.fincase.gradebook.Overrides;
import org.fincase.gradebook.Queries;
import org.fincase.gradebook.Scripts;
import org.fincase.gradebook.StepMarks;
import org.fincase.text.Lang;
import org.fincase.text.Message;
import org.springframework.stereotype.Component;

/** Takes the simulated class through five weeks of a term, by the services that real people use. */
@DemoOnly
@Component
class SimulatedTerm {
    private static final String DEVICE = "demo";

    private final Assigning assigning;
    private final Sittings sittings;
    private final MarkingQueue queue;
    private final Scripts scripts;
    private final StepMarks marks;
    private final Queries queries;
    private final Overrides overrides;
    private final Columns columns;
    private final DemoClock clock;

    SimulatedTerm(
            Assigning assigning,
            Sittings sittings,
            MarkingQueue queue,
            Scripts scripts,
            StepMarks marks,
            Queries queries,
            Overrides overrides,
            Columns columns,
            DemoClock clock) {
        this.assigning = assigning;
        this.sittings = sittings;
        this.queue = queue;
        this.scripts = scripts;
        this.marks = marks;
        this.queries = queries;
        this.overrides = overrides;
        this.columns = columns;
        this.clock = clock;
    }

    void run(SimulatedClass.Cast cast, Instant now, Lang lang, SplittableRandom chance) {
        Weeks term = new Weeks(cast, now, lang, chance);
        term.firstHomework();
        term.exam();
        term.secondHomework();
        term.openHomework();
        term.attendance();
        term.assign("demo.practice", 0, "ddm-basics", Rules.PRACTICE, Schedule.ALWAYS);
        term.assign("demo.final", 40, "firm-dcf", Rules.EXAM, new Schedule(term.at(21, 8), null, term.at(21, 10)));
    }

    /** Some students are singled out by their place in the list, so that the demo always has each case to show. */
    private final class Weeks {
        private final Person lecturer;
        private final Course course;
        private final List<SimulatedStudent> students;
        private final LocalDate today;
        private final Lang lang;
        private final SplittableRandom chance;

        Weeks(SimulatedClass.Cast cast, Instant now, Lang lang, SplittableRandom chance) {
            this.lecturer = cast.lecturer();
            this.course = cast.course();
            this.students = cast.students();
            this.today = LocalDate.ofInstant(now, course.zone());
            this.lang = lang;
            this.chance = chance;
        }

        void firstHomework() {
            Assignment homework = assign(
                    "demo.homework.1",
                    10,
                    "bank-ddm",
                    Rules.HOMEWORK,
                    new Schedule(at(-35, 8), at(-28, 22), at(-26, 22)));
            for (int n = 0; n < students.size(); n++) {
                if (n != 6 && n != 12) {
                    sit(
                            n,
                            homework,
                            at(n % 9 == 4 ? -27 : chance.nextInt(-33, -28), chance.nextInt(9, 21)),
                            n == 17 ? 0.6 : 1);
                }
            }
            clock.travelTo(at(-25, 9));
            overrides.excuse(lecturer, homework.id(), students.get(6).person().id(), say("demo.excused"));
        }

        void exam() {
            Assignment exam = assign(
                    "demo.midterm", 20, "tms-htv-merger", Rules.EXAM, new Schedule(at(-18, 8), null, at(-18, 10)));
            for (int n = 0; n < students.size(); n++) {
                sit(n, exam, at(-18, 8), 1);
            }
            clock.travelTo(at(-16, 9));
            overrides.setGrade(lecturer, exam.id(), students.get(9).person().id(), 7, say("demo.overridden"));
            assigning.setReleased(lecturer, exam.id(), true);
        }

        void secondHomework() {
            Assignment homework = assign(
                    "demo.homework.2",
                    10,
                    "projects-s-l",
                    Rules.HOMEWORK,
                    new Schedule(at(-14, 8), at(-6, 22), at(-4, 22)));
            List<Work> done = new ArrayList<>();
            for (int n = 0; n < students.size(); n++) {
                if (n == 20) {
                    students.get(n)
                            .copy(open(n, homework, at(-7, 21)), done.get(3).variant());
                } else if (n != 12) {
                    done.add(
                            sit(n, homework, at(n % 11 == 7 ? -5 : chance.nextInt(-12, -7), chance.nextInt(9, 21)), 1));
                }
            }
            clock.travelTo(at(-3, 9));

            for (int n : List.of(0, 2, 5)) {
                Work work = done.get(n);
                Step weakest = Collections.min(
                        work.steps(),
                        Comparator.comparingDouble(
                                step -> work.marks().credits().getOrDefault(step.id(), 2.0)));
                queries.ask(students.get(n).person(), work, weakest.id(), say("demo.query"));
            }
        }

        void openHomework() {
            Assignment homework = assign(
                    "demo.homework.3",
                    10,
                    "fpt-cost-of-equity",
                    Rules.HOMEWORK,
                    new Schedule(at(-5, 8), at(4, 22), at(6, 22)));
            for (int n = 0; n < students.size(); n++) {
                if (n % 4 != 3) {
                    double share = n % 4 == 2 ? 1 : chance.nextDouble(0.15, 0.5);
                    sit(n, homework, at(n % 10 == 5 ? -4 : -1, chance.nextInt(9, 21)), share);
                }
            }
            clock.travelTo(at(-1, 23));
            markSomeReflections(homework);
        }

        void attendance() {
            clock.travelTo(at(-1, 17));
            Item.Column column = columns.create(lecturer, course.id(), say("demo.attendance"), 10, Grade.SCALE);
            Map<Long, Entered> entered = new LinkedHashMap<>();
            students.forEach(student -> entered.put(
                    student.person().id(),
                    Entered.of(Math.min(10, Math.rint(6 + 4 * student.ability() + chance.nextDouble(-1, 1))))));
            columns.enter(lecturer, column.id(), entered, "");
        }

        Assignment assign(String title, double weight, String exerciseId, Rules rules, Schedule schedule) {
            return assigning.create(
                    lecturer,
                    course.id(),
                    new AssignmentPlan(say(title), weight, List.of(exerciseId), rules, schedule, true));
        }

        Instant at(int daysFromToday, int hour) {
            return today.plusDays(daysFromToday)
                    .atTime(hour, 0)
                    .atZone(course.zone())
                    .toInstant();
        }

        /** Only finished work is handed in. */
        private Work sit(int n, Assignment assignment, Instant start, double share) {
            Work work = students.get(n).work(open(n, assignment, start), share);
            if (share == 1) {
                sittings.handIn(students.get(n).person(), assignment.id(), DEVICE);
            }
            return work;
        }

        private Work open(int n, Assignment assignment, Instant start) {
            clock.travelTo(start);
            sittings.enter(students.get(n).person(), assignment.id(), DEVICE, "");
            return sittings.open(students.get(n).person(), assignment.id(), 0, DEVICE);
        }

        private void markSomeReflections(Assignment assignment) {
            List<MarkingQueue.Task> waiting = queue.of(lecturer, course.id()).reflections();
            Exercise exercise = scripts.of(
                            lecturer, assignment.id(), students.get(0).person().id())
                    .get(0)
                    .script()
                    .variant()
                    .exercise();
            for (MarkingQueue.Task task : waiting.subList(0, waiting.size() / 2)) {

                boolean full = chance.nextBoolean();
                marks.give(
                        lecturer,
                        task.attemptId(),
                        task.stepId(),
                        exercise.step(task.stepId()).marks() * (full ? 1 : 0.5),
                        full ? "" : say("demo.comment"));
            }
        }

        private String say(String key) {
            return Message.of(key).in(lang);
        }
    }
}
