package org.fincase.attempt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fincase.workbook.Books.type;

import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.fincase.account.Person;
import org.fincase.attempt.UploadPreview.Fate;
import org.fincase.classroom.Assignment;
import org.fincase.classroom.Course;
import org.fincase.classroom.CourseLog;
import org.fincase.classroom.Rules;
import org.fincase.classroom.Schedule;
import org.fincase.marking.AnswerKey;
import org.fincase.testing.AppTest;
import org.fincase.testing.Classes;
import org.fincase.text.Lang;
import org.fincase.text.Refusal;
import org.fincase.workbook.Books;
import org.fincase.workbook.Upload;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

class WorkbookUploadsTest extends AppTest {
    private static final String STEP = "terminal_value";
    private static final String LIVE = "=first_dividend*(1+high_growth)^3*(1+long_growth)/(discount_rate-long_growth)";
    private static final Rules FOR_MODELS = Rules.HOMEWORK.with(rules -> rules.modelShare = 0.25);

    @Autowired
    Classes classes;

    @Autowired
    Sittings sittings;

    @Autowired
    Answering answering;

    @Autowired
    Workbooks workbooks;

    @Autowired
    WorkbookReview review;

    @Autowired
    CourseLog log;

    private Course course;
    private Person student;
    private Assignment assignment;
    private Work work;

    @BeforeEach
    void enrol() {
        course = classes.course(classes.lecturer());
        student = classes.student(course);
    }

    @Test
    void aPreviewCostsNothingAndAnUnchangedAnswerCostsNoTry() {
        begin(Rules.HOMEWORK);
        byte[] file = filled(book -> type(book, STEP, key() * 1.37));
        workbooks.preview(student, work, "mine.xlsx", file, Lang.EN);
        assertThat(triesUsed()).isZero();
        assertThat(workbooks.files(student, work)).isEmpty();

        send(file, Lang.EN);
        work = answering.answer(student, work, STEP, List.of("12345"));
        send(file, Lang.VI);
        assertThat(triesUsed()).isEqualTo(2);

        send(filled(book -> type(book, STEP, LIVE)), Lang.VI);
        assertThat(credit()).isEqualTo(0.8);
    }

    @Test
    void aStepWithNoTriesLeftIsPassedOverAndTheRestAreSent() {
        begin(Rules.HOMEWORK.with(rules -> rules.tries = 1));
        work = answering.answer(student, work, STEP, List.of("12345"));
        byte[] file = filled(book -> {
            type(book, STEP, LIVE);
            type(book, "next_dividend", "=first_dividend*(1+high_growth)^3*(1+long_growth)");
        });
        assertThat(workbooks.preview(student, work, "a.xlsx", file, Lang.EN).answers())
                .map(answer -> UploadPreview.fate(work, answer))
                .startsWith(Fate.BLANK, Fate.SEND, Fate.NO_TRIES);
        send(file, Lang.EN);
        assertThat(work.marks().credits()).containsEntry("next_dividend", 1.0).containsEntry(STEP, 0.0);
    }

    @Test
    void onlyARightAndLiveFormulaEarnsTheModelsShare() {
        begin(FOR_MODELS);
        work = answering.answer(student, work, STEP, AnswerKey.cells(work.variant(), STEP, Lang.EN));
        send(filled(book -> type(book, STEP, key())), Lang.EN);
        assertThat(credit()).isEqualTo(0.75);
        send(filled(book -> type(book, STEP, LIVE + "*3")), Lang.EN);
        assertThat(credit()).isEqualTo(0.75);
        send(filled(book -> type(book, STEP, LIVE)), Lang.EN);
        assertThat(credit()).isEqualTo(1);
        assertThat(triesUsed()).isEqualTo(1);
    }

    @Test
    void theLecturerOpensTheFileAndJudgesWhatCouldNotBeRecalculated() {
        begin(FOR_MODELS);
        byte[] file = filled(book -> {
            type(book, STEP, "=INDIRECT(\"Z1\")");
            Books.cell(book, STEP, 0).setCellValue(key());
        });
        send(file, Lang.EN);
        Person lecturer = classes.lecturerOf(course);
        assertThat(credit()).isEqualTo(1);
        assertThat(review.waiting(lecturer, course.id()))
                .extracting(WorkbookReview.Waiting::studentId)
                .containsExactly(student.id());
        WorkbookReview.Submission sent =
                review.submissions(lecturer, assignment.id(), student.id()).get(0);
        assertThat(review.file(
                        lecturer,
                        assignment.id(),
                        sent.attemptId(),
                        sent.files().get(0).id()))
                .isEqualTo(file);

        review.judge(lecturer, assignment.id(), sent.attemptId(), STEP, 0, false);
        assertThat(credit()).isEqualTo(0.75);
        assertThat(review.waiting(lecturer, course.id())).isEmpty();
        assertThat(log.entries(lecturer, course.id()).get(0).action().key()).isEqualTo("upload.logged.typed");
    }

    @Test
    void nobodyElseReachesAStudentsFile() {
        begin(FOR_MODELS);
        send(filled(book -> type(book, STEP, LIVE)), Lang.EN);
        long attempt = work.attempt().id();
        long file = workbooks.files(student, work).get(0).id();
        Person classmate = classes.student(course);
        Course other = classes.course(classes.lecturer());
        Person outsider = classes.lecturerOf(other);
        long theirs = classes.assignment(other, FOR_MODELS, Schedule.ALWAYS, "bank-ddm")
                .id();
        List<Runnable> tries = List.of(
                () -> workbooks.file(classmate, work, file),
                () -> workbooks.blank(null, work, Lang.EN),
                () -> workbooks.solved(student, work, Lang.EN),
                () -> review.solved(student, assignment.id(), attempt, Lang.EN),
                () -> review.judge(student, assignment.id(), attempt, STEP, 0, true),
                () -> review.waiting(outsider, course.id()),
                () -> review.submissions(outsider, assignment.id(), student.id()),
                () -> review.file(outsider, assignment.id(), attempt, file),
                () -> review.file(outsider, theirs, attempt, file));
        tries.forEach(one -> assertThatThrownBy(one::run).isInstanceOf(Refusal.class));
    }

    @Test
    void aClassmatesWorkbookIsRefusedAndNoneNamesItsVariant() {
        begin(Rules.HOMEWORK);
        byte[] theirs = filled(book -> type(book, STEP, LIVE));
        assertThat(Upload.read(theirs).stamp().variant()).isEmpty();
        student = classes.student(course);
        open();
        assertThatThrownBy(() -> send(theirs, Lang.EN)).hasMessageContaining("someone else");
    }

    @Test
    void afterClosingNothingIsTakenAndTheSolvedWorkbookIsOffered() {
        begin(Rules.HOMEWORK);
        UploadPreview late =
                workbooks.preview(student, work, "a.xlsx", filled(book -> type(book, STEP, LIVE)), Lang.EN);
        clock.advance(Duration.ofDays(2));
        assertThatThrownBy(() -> workbooks.send(student, work, late)).isInstanceOf(Refusal.class);
        assertThat(workbooks.files(student, work)).isEmpty();
        assertThat(Upload.read(workbooks.solved(student, work, Lang.EN)).model(work.variant()))
                .isNotEmpty();
    }

    @Test
    void anExamSavesTheAnswersAndTellsNothingUntilRelease() {
        begin(Rules.EXAM.with(rules -> {
            rules.workbooks = true;
            rules.modelShare = 0.25;
        }));
        assertThat(send(filled(book -> type(book, STEP, LIVE)), Lang.EN).model())
                .isEmpty();
        assertThat(workbooks.model(student, work)).isEmpty();
        assertThat(credit()).isZero();
        sittings.handIn(student, assignment.id(), "device");
        assertThat(credit()).isEqualTo(1);
    }

    @Test
    void anAssignmentMayTakeNoWorkbooks() {
        begin(Rules.HOMEWORK.with(rules -> rules.workbooks = false));
        assertThatThrownBy(() -> send(filled(book -> {}), Lang.EN)).hasMessageContaining("takes no workbooks");
    }

    @Test
    void keepsOnlyTheLatestFiles() {
        begin(Rules.HOMEWORK);
        UploadPreview preview =
                workbooks.preview(student, work, "a.xlsx", filled(book -> type(book, STEP, LIVE)), Lang.EN);
        for (int sent = 0; sent <= Workbooks.MAX_KEPT_FILES; sent++) {
            workbooks.send(student, work, preview);
        }
        assertThat(workbooks.files(student, work)).hasSize(Workbooks.MAX_KEPT_FILES);
        assertThat(triesUsed()).isEqualTo(1);
    }

    private void begin(Rules rules) {
        Schedule forADay = new Schedule(
                null, clock.instant().plus(Duration.ofDays(1)), clock.instant().plus(Duration.ofDays(1)));
        assignment = classes.assignment(course, rules, forADay, "bank-ddm");
        open();
    }

    private void open() {
        sittings.enter(student, assignment.id(), "device", "");
        work = sittings.open(student, assignment.id(), 0, "device");
    }

    private byte[] filled(Consumer<XSSFWorkbook> answers) {
        return Books.edit(workbooks.blank(student, work, Lang.EN), answers);
    }

    private Workbooks.Sent send(byte[] file, Lang lang) {
        Workbooks.Sent sent = workbooks.send(student, work, workbooks.preview(student, work, "mine.xlsx", file, lang));
        work = sent.work();
        return sent;
    }

    private double key() {
        return work.variant().value(STEP).numbers()[0];
    }

    private double credit() {
        return answering.refresh(student, work).marks().credits().get(STEP);
    }

    private int triesUsed() {
        return answering
                .refresh(student, work)
                .state(work.exercise().step(STEP))
                .triesUsed();
    }
}
