package org.fincase.safety;

import static org.fincase.safety.Trials.each;
import static org.fincase.safety.Trials.letters;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fincase.account.Passwords;
import org.fincase.account.People;
import org.fincase.account.Person;
import org.fincase.account.Role;
import org.fincase.attempt.Answering;
import org.fincase.attempt.Practice;
import org.fincase.attempt.Work;
import org.fincase.classroom.Allowance;
import org.fincase.classroom.Assigning;
import org.fincase.classroom.AssignmentPlan;
import org.fincase.classroom.ClassImport;
import org.fincase.classroom.ClassList;
import org.fincase.classroom.Course;
import org.fincase.classroom.Courses;
import org.fincase.classroom.Extensions;
import org.fincase.classroom.Listing;
import org.fincase.classroom.Rules;
import org.fincase.classroom.RulesDraft;
import org.fincase.classroom.Schedule;
import org.fincase.classroom.Student;
import org.fincase.classroom.Students;
import org.fincase.exercise.Library;
import org.fincase.gradebook.Columns;
import org.fincase.gradebook.Exports;
import org.fincase.gradebook.Gradebooks;
import org.fincase.gradebook.Letters;
import org.fincase.gradebook.MarkFile;
import org.fincase.gradebook.Overrides;
import org.fincase.gradebook.Queries;
import org.fincase.gradebook.Weighting;
import org.fincase.tabular.Tables;
import org.fincase.testing.Classes;
import org.fincase.text.Lang;
import org.springframework.context.ApplicationContext;

/** The limits of accounts, courses, answers and grades, through the services and down to the database. */
final class CourseTrials {

    private final Trials trials;
    private final Scene scene;
    private final Person lecturer;
    private final long course;

    private CourseTrials(Trials trials, Scene scene) {
        this.trials = trials;
        this.scene = scene;
        this.lecturer = scene.lecturer;
        this.course = scene.course.id();
    }

    static void run(Trials trials, ApplicationContext site) {
        CourseTrials all = new CourseTrials(trials, new Scene(site));
        all.people();
        all.assignments();
        all.grades();
        all.answers();
    }

    private void people() {
        People people = scene.bean(People.class);
        Passwords passwords = scene.bean(Passwords.class);
        Students students = scene.bean(Students.class);
        trials.limit("Typed.MAX_NAME", n -> students.add(lecturer, course, new Listing(letters(n), "", "", "")));
        trials.limit(
                "Passwords.MAX_LOGIN",
                n -> people.add("Name", Role.STUDENT, passwords.choose(letters(n), Classes.PASSWORD)));
        trials.limit(
                "Passwords.MAX_LENGTH", n -> people.add("Name", Role.STUDENT, passwords.choose("long", letters(n))));
        trials.limit(
                "Courses.MAX_TITLE",
                n -> scene.bean(Courses.class).change(lecturer, course, letters(n), letters(n), Course.USUAL_ZONE));
        trials.limit(
                "Listing.MAX_NUMBER", n -> students.add(lecturer, course, new Listing("Name", letters(n), "", "")));
        trials.limit(
                "Listing.MAX_EMAIL",
                n -> students.add(lecturer, course, new Listing("Name", "", letters(n - 12) + "@example.org", "")));
        trials.limit("Listing.MAX_GROUP", n -> students.add(lecturer, course, new Listing("Name", "", "", letters(n))));
        trials.limit("ClassList.MAX_ROWS", "5,000", n -> classList(5_000, n - 5_000));
        long large = scene.bean(Classes.class).course(lecturer).id();
        trials.limit("Places.MAX_STUDENTS", n -> {
            scene.bean(ClassImport.class).apply(lecturer, large, classList(n, 1));
            Exports.excel(scene.bean(Gradebooks.class).ofClass(lecturer, large), Lang.VI);
        });
    }

    private static ClassList classList(int students, int headers) {
        return ClassList.in(List.of(Tables.paste("Student ID,Name\n" + each(students, "S#,Student #", "\n")
                        + "\nStudent ID,Name".repeat(headers - 1))))
                .get(0);
    }

    private void assignments() {
        List<String> one = List.of(Scene.BUNDLED);
        trials.limit("AssignmentPlan.MAX_TITLE", n -> assign(letters(n), 1, one, rules -> {}));
        trials.limit("AssignmentPlan.MAX_WEIGHT", n -> assign("Title", n, one, rules -> {}));
        trials.limit("AssignmentPlan.MAX_TRIES", n -> assign("Title", 1, one, rules -> rules.tries = n));
        trials.limit("AssignmentPlan.MAX_MINUTES", n -> assign("Title", 1, one, rules -> rules.timeLimitMinutes = n));
        trials.limit(
                "AssignmentPlan.MAX_ROOM_CODE", n -> assign("Title", 1, one, rules -> rules.roomCode = letters(n)));
        trials.limit("AssignmentPlan.MAX_EXERCISES", n -> {
            Stream<String> own = Stream.generate(
                    () -> OwnExercise.publish(scene.site, lecturer).exerciseId());
            assign(
                    "Title",
                    1,
                    Stream.concat(Library.bundled().ids().stream(), own)
                            .limit(n)
                            .toList(),
                    rules -> {});
        });
        trials.limit(
                "Allowance.MAX_EXTRA_MINUTES",
                n -> scene.bean(Extensions.class)
                        .grantToStudent(
                                lecturer, scene.exam.id(), scene.student.id(), new Allowance(Schedule.ALWAYS, n), ""));
    }

    private void assign(String title, int weight, List<String> exercises, Consumer<RulesDraft> rules) {
        scene.bean(Assigning.class)
                .create(
                        lecturer,
                        course,
                        new AssignmentPlan(
                                title, weight, exercises, Rules.HOMEWORK.with(rules), Schedule.ALWAYS, true));
    }

    private void grades() {
        Queries queries = scene.bean(Queries.class);
        Columns columns = scene.bean(Columns.class);
        trials.limit("CourseLog.MAX_REASON", n -> {
            scene.bean(Overrides.class).setGrade(lecturer, scene.homework.id(), scene.student.id(), 5, letters(n));
            queries.ask(scene.student, scene.work, "verdict", letters(n));
            queries.reply(lecturer, scene.query("verdict"), letters(n), 1.0);
        });
        trials.count("Queries.MAX_PER_STEP", n -> {
            queries.ask(scene.student, scene.work, "sorting", "Why?");
            queries.reply(lecturer, scene.query("sorting"), "Because.", null);
        });
        trials.limit("Columns.MAX_OUT_OF", n -> columns.create(lecturer, course, "Test", 1, n));
        long fresh = scene.bean(Classes.class).course(lecturer).id();
        trials.count("Columns.MAX_COLUMNS", n -> columns.create(lecturer, fresh, "Test " + n, 1, 10));
        List<Student> listed = List.of(new Student(1, "Student 1", "S1", "", "", "", false));
        trials.limit(
                "MarkFile.MAX_ROWS",
                n -> MarkFile.of(List.of(Tables.paste(each(n, "S#,5", "\n"))), listed)
                        .sources(scene.column));
        trials.limit(
                "MarkFile.MAX_COLUMNS",
                n -> MarkFile.of(List.of(Tables.paste("S1" + "\t5".repeat(n - 1))), listed)
                        .sources(scene.column));
        trials.limit("Letters.MAX_BANDS", n -> {
            String bands = IntStream.range(0, n)
                    .mapToObj(at -> (char) ('A' + at) + " " + at / 4.0)
                    .collect(Collectors.joining("; "));
            scene.bean(Weighting.class).change(lecturer, course, Map.of(), Letters.parse(bands));
        });
    }

    private void answers() {
        Practice practice = scene.bean(Practice.class);
        Answering answering = scene.bean(Answering.class);
        String own = scene.exercise.exerciseId();
        Work work = practice.open(lecturer, own);
        trials.limit("Cells.MAX_CELL_LENGTH", n -> answering.answer(lecturer, work, "worth", List.of(letters(n))));
        trials.limit("Cells.MAX_ANSWER_LENGTH", n -> answering.answer(lecturer, work, "view", List.of(letters(n))));
        trials.limit("Cells.MAX_CELLS", n -> answering.answer(lecturer, work, "flows", Collections.nCopies(n, "1")));
        keepAnswering("Answering.MAX_EVENTS", scene.student);
        keepAnswering("Answering.MAX_VISITOR_EVENTS", null);
        Person keen = scene.bean(Classes.class).student();
        trials.count("Attempts.MAX_ROUNDS", n -> practice.newNumbers(keen, "bank-ddm", List.of()));
    }

    private void keepAnswering(String constant, Person who) {
        Work[] work = {scene.bean(Practice.class).open(who, "bank-ddm")};
        trials.count(
                constant,
                n -> work[0] = scene.bean(Answering.class).answer(who, work[0], "price", List.of(Integer.toString(n))));
    }
}
