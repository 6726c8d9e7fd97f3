package org.fincase.safety;

import static org.fincase.safety.Words.ANSWER;
import static org.fincase.safety.Words.COLUMN;
import static org.fincase.safety.Words.COMMENT;
import static org.fincase.safety.Words.COURSE;
import static org.fincase.safety.Words.DRAFT;
import static org.fincase.safety.Words.EXAM;
import static org.fincase.safety.Words.FILE;
import static org.fincase.safety.Words.GROUP;
import static org.fincase.safety.Words.HOMEWORK;
import static org.fincase.safety.Words.MARKUP;
import static org.fincase.safety.Words.PUPIL;
import static org.fincase.safety.Words.QUERY;
import static org.fincase.safety.Words.REASON;
import static org.fincase.safety.Words.REFLECTION;
import static org.fincase.safety.Words.REPLY;
import static org.fincase.safety.Words.ROOM;
import static org.fincase.safety.Words.TEACHER;
import static org.fincase.safety.Words.TERM;
import static org.fincase.safety.Words.UNCLAIMED;
import static org.fincase.safety.Words.UNPUBLISHED;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.fincase.account.OwnAccount;
import org.fincase.account.People;
import org.fincase.account.Person;
import org.fincase.attempt.Answering;
import org.fincase.attempt.Sittings;
import org.fincase.attempt.UploadPreview;
import org.fincase.attempt.Work;
import org.fincase.attempt.Workbooks;
import org.fincase.catalog.Draft;
import org.fincase.catalog.Drafts;
import org.fincase.classroom.Allowance;
import org.fincase.classroom.Assigning;
import org.fincase.classroom.Assignment;
import org.fincase.classroom.AssignmentPlan;
import org.fincase.classroom.Course;
import org.fincase.classroom.Courses;
import org.fincase.classroom.Extensions;
import org.fincase.classroom.Listing;
import org.fincase.classroom.Rules;
import org.fincase.classroom.Schedule;
import org.fincase.classroom.Students;
import org.fincase.gradebook.Columns;
import org.fincase.gradebook.Entered;
import org.fincase.gradebook.Item;
import org.fincase.gradebook.Overrides;
import org.fincase.gradebook.Queries;
import org.fincase.gradebook.Query;
import org.fincase.gradebook.Script;
import org.fincase.gradebook.Scripts;
import org.fincase.gradebook.StepMarks;
import org.fincase.marking.AnswerKey;
import org.fincase.testing.Classes;
import org.fincase.text.Lang;
import org.fincase.workbook.Books;
import org.springframework.context.ApplicationContext;

/**
 * A course in mid-term, made through the real services, in which everything typed is one of the {@link Words}. A homework
 * on the lecturer's own exercise is handed in, marked and queried, and an exam is still to come.
 */
final class Scene {

    static final String DEVICE = "laptop";
    static final String BUNDLED = "wacc-components";

    final Person lecturer;
    final Person student;
    final Course course;
    final Course otherCourse;
    final Draft exercise;
    final Draft draft;
    final Assignment homework;
    final Assignment exam;
    final Assignment unpublished;
    final Item.Column column;
    final UploadPreview upload;
    final Work work;

    final ApplicationContext site;
    private final Map<Asker, Person> people = new EnumMap<>(Asker.class);

    Scene(ApplicationContext site) {
        this.site = site;
        Classes classes = bean(Classes.class);
        lecturer = renamed(classes.lecturer(), TEACHER);
        course = classes.course(lecturer);
        student = classes.enrol(course, renamed(classes.student(), PUPIL));
        otherCourse = classes.course(classes.lecturer());
        people.putAll(Map.of(
                Asker.STUDENT, student,
                Asker.CLASSMATE, classes.student(course),
                Asker.DROPPED, classes.student(course),
                Asker.ASSISTANT, classes.assistant(course),
                Asker.LECTURER, lecturer,
                Asker.OTHER_LECTURER, classes.lecturerOf(otherCourse),
                Asker.ADMINISTRATOR, classes.administrator()));
        listTheClass();

        exercise = OwnExercise.publish(site, lecturer);
        draft = bean(Drafts.class).begin(lecturer, DRAFT.typed());
        homework = assign(HOMEWORK, Rules.HOMEWORK, new Schedule(null, inDays(1), inDays(2)), exercise.exerciseId());
        Rules inARoom = Rules.EXAM.with(rules -> rules.roomCode = "=" + ROOM.mark() + "<img src=x>");
        exam = assign(EXAM, inARoom, new Schedule(inDays(7), null, inDays(8)), BUNDLED);
        unpublished = assign(UNPUBLISHED, Rules.PRACTICE, Schedule.ALWAYS, BUNDLED);
        column = bean(Columns.class).create(lecturer, course.id(), COLUMN.typed(), 1, 10);

        bean(Sittings.class).enter(student, homework.id(), DEVICE, "");
        upload = doTheHomework();
        bean(Sittings.class).handIn(student, homework.id(), DEVICE);
        work = open();
        markIt();
    }

    /** Null for the visitor. */
    Person person(Asker asker) {
        return people.get(asker);
    }

    <T> T bean(Class<T> type) {
        return site.getBean(type);
    }

    Instant inDays(int days) {
        return bean(Clock.class).instant().plus(Duration.ofDays(days));
    }

    /** Puts this scene's ids in place of a route's parameters. */
    String address(String route) {
        return route.replace(":course", Long.toString(course.id()))
                .replace(":assignment", Long.toString(homework.id()))
                .replace(":exam", Long.toString(exam.id()))
                .replace(":unpublished", Long.toString(unpublished.id()))
                .replace(":assigned", Long.toString(homework.exercises().get(0).id()))
                .replace(":student", Long.toString(student.id()))
                .replace(":column", Long.toString(column.id()))
                .replace(":draft", Long.toString(exercise.id()))
                .replace(":exercise", exercise.exerciseId())
                .replace(":version", exercise.version());
    }

    private void listTheClass() {
        Students students = bean(Students.class);
        bean(Courses.class).change(lecturer, course.id(), COURSE.typed(), TERM.typed(), course.zone());
        students.change(
                lecturer,
                course.id(),
                student.id(),
                new Listing(PUPIL.typed(), "=1" + MARKUP, "=1+'<u>'@example.org", GROUP.typed()));
        students.add(lecturer, course.id(), new Listing(UNCLAIMED.typed(), "=2" + MARKUP, "", GROUP.typed()));
        students.setDropped(lecturer, course.id(), person(Asker.DROPPED).id(), true, "");
    }

    private UploadPreview doTheHomework() {
        Answering answering = bean(Answering.class);
        double outlay = open().variant().value("outlay").numbers()[0];
        answering.answer(student, open(), "worth", List.of(Long.toString(Math.round(2 * outlay))));
        answering.hint(student, open(), "worth");
        answering.answer(student, open(), "worth", AnswerKey.cells(open().variant(), "worth", Lang.EN));
        answering.answer(student, open(), "flows", AnswerKey.cells(open().variant(), "flows", Lang.EN));
        answering.answer(
                student, open(), "flows", List.of(ANSWER.typed(), ANSWER.typed().substring(1)));
        answering.answer(student, open(), "verdict", List.of("kept_back_wrong"));
        answering.answer(student, open(), "view", List.of(REFLECTION.typed()));
        Workbooks workbooks = bean(Workbooks.class);
        byte[] file =
                Books.edit(workbooks.blank(student, open(), Lang.EN), book -> Books.type(book, "worth", "=outlay"));
        UploadPreview preview = workbooks.preview(student, open(), FILE.typed(), file, Lang.EN);
        workbooks.send(student, open(), preview);
        return preview;
    }

    private void markIt() {
        long attempt = work.attempt().id();
        bean(StepMarks.class).give(lecturer, attempt, "verdict", 0.5, COMMENT.typed());
        bean(Queries.class).ask(student, work, "worth", QUERY.typed());
        bean(Queries.class).reply(lecturer, query("worth"), REPLY.typed(), null);
        bean(Queries.class).ask(student, work, "view", QUERY.typed());
        bean(Overrides.class).setGrade(lecturer, homework.id(), student.id(), 6, REASON.typed());
        bean(Overrides.class).setTotal(lecturer, course.id(), student.id(), 7.0, REASON.typed());
        bean(Columns.class).enter(lecturer, column.id(), Map.of(student.id(), Entered.of(8)), REASON.typed());
        Allowance aDayMore = new Allowance(new Schedule(null, null, inDays(3)), 0);
        bean(Extensions.class).grantToGroup(lecturer, homework.id(), GROUP.typed(), aDayMore, REASON.typed());
    }

    /** The id of the open one. */
    long query(String stepId) {
        Script script = bean(Scripts.class).own(student, work).orElseThrow();
        return script.line(stepId).orElseThrow().queries().stream()
                .filter(Query::isOpen)
                .findFirst()
                .orElseThrow()
                .id();
    }

    private Work open() {
        return bean(Sittings.class).open(student, homework.id(), 0, DEVICE);
    }

    private Assignment assign(Words title, Rules rules, Schedule schedule, String exerciseId) {
        AssignmentPlan plan =
                new AssignmentPlan(title.typed(), 1, List.of(exerciseId), rules, schedule, title != UNPUBLISHED);
        return bean(Assigning.class).create(lecturer, course.id(), plan);
    }

    private Person renamed(Person person, Words name) {
        bean(OwnAccount.class).rename(person, name.typed());
        return bean(People.class).get(person.id());
    }
}
