package org.fincase.attempt;

import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.fincase.account.Person;
import org.fincase.exercise.Step;
import org.fincase.marking.CellMark;
import org.fincase.marking.MarkSheet;
import org.fincase.marking.Scoring;
import org.fincase.storage.Database;
import org.fincase.text.Accents;
import org.fincase.text.Lang;
import org.fincase.text.Refusal;
import org.fincase.workbook.ModelFinding;
import org.fincase.workbook.SheetAnswer;
import org.fincase.workbook.Stamp;
import org.fincase.workbook.Upload;
import org.fincase.workbook.WorkbookWriter;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** A student's work in a spreadsheet. An uploaded answer goes through the same rules and tries as a typed one. */
@Service
public class Workbooks {
    /** For one attempt at an assigned exercise; the oldest go first. Practice keeps no file. */
    public static final int MAX_KEPT_FILES = 10;

    private static final int LONGEST_NAME = 100;

    public record KeptFile(long id, String name, Instant at) {}

    /** The work once a workbook has been sent, and its model where verdicts are shown. */
    public record Sent(Work work, List<ModelCell> model) {}

    private final Database database;
    private final Answering answering;
    private final Journal journal;
    private final WorkbookRows rows;
    private final Clock clock;

    Workbooks(Database database, Answering answering, Journal journal, WorkbookRows rows, Clock clock) {
        this.database = database;
        this.answering = answering;
        this.journal = journal;
        this.rows = rows;
        this.clock = clock;
    }

    public static boolean takesUploads(Work work) {
        return work.conditions().isOpen() && work.conditions().rules().workbooks();
    }

    /** For staff, and for a student to whom every step's solution is open. */
    public static boolean offersSolved(@Nullable Person who, Work work) {
        Seat seat = work.seat();
        boolean staff = seat == null ? who != null && who.isLecturer() : seat.preview();
        return staff || work.exercise().steps().stream().allMatch(work::solutionIsOpen);
    }

    public byte[] blank(@Nullable Person who, Work seen, Lang lang) {
        Work work = answering.refresh(who, seen);
        return WorkbookWriter.blank(work.variant(), stamp(work), lang);
    }

    public byte[] solved(@Nullable Person who, Work seen, Lang lang) {
        Work work = answering.refresh(who, seen);
        if (!offersSolved(who, work)) {
            throw Refusal.of("attempt.no-solution");
        }
        return WorkbookWriter.solved(work.variant(), stamp(work), lang);
    }

    /** Stores nothing, and costs no try. */
    public UploadPreview preview(@Nullable Person who, Work seen, String fileName, byte[] file, Lang lang) {
        Work work = openToUploads(who, seen);
        Upload upload = Upload.read(file);
        upload.requireStamp(stamp(work));
        List<SheetAnswer> answers = upload.answers(work.variant(), lang);
        String name = Accents.compose(fileName).replaceAll("\\p{Cntrl}", "");
        return new UploadPreview(
                work.attempt(),
                name.substring(Math.max(0, name.length() - LONGEST_NAME)),
                work.seat() == null ? new byte[0] : file,
                answers,
                upload.model(work.variant()));
    }

    /** Sends every new answer in step order, and keeps the file: all of it or none. */
    public Sent send(@Nullable Person who, Work seen, UploadPreview preview) {
        if (seen.seat() == null) {
            return send(who, openToUploads(who, seen), preview, new ArrayList<>());
        }
        long attemptId = seen.attempt().id();
        return database.write(() -> {
            journal.lock(attemptId);
            Work work = openToUploads(who, seen);
            List<ModelCell> model = new ArrayList<>(rows.cells(attemptId));
            Sent sent = send(who, work, preview, model);
            model.forEach(cell -> rows.save(attemptId, cell));
            rows.keep(attemptId, preview.fileName(), preview.content(), clock.instant());
            return sent;
        });
    }

    /** Newest first. */
    public List<KeptFile> files(@Nullable Person who, Work seen) {
        return rows.files(answering.refresh(who, seen).attempt().id());
    }

    public byte[] file(@Nullable Person who, Work seen, long fileId) {
        return rows.content(answering.refresh(who, seen).attempt().id(), fileId)
                .orElseThrow(() -> Refusal.of("upload.file-gone"));
    }

    /** Empty while verdicts are hidden, since it says something of which answers are right. */
    public List<ModelCell> model(@Nullable Person who, Work seen) {
        Work work = answering.refresh(who, seen);
        return work.conditions().verdicts() ? rows.cells(work.attempt().id()) : List.of();
    }

    /** Brings the model up to date as it goes. */
    private Sent send(@Nullable Person who, Work work, UploadPreview preview, List<ModelCell> model) {
        if (!preview.isFor(work)) {
            throw Refusal.of("upload.stale");
        }
        Work after = answering.change(who, work, change -> {
            MarkSheet alone = work.conditions().rules().isExam()
                    ? MarkSheet.blank(work.variant(), Scoring.FREE)
                    : change.result().marks().sheet();
            for (SheetAnswer answer : preview.answers()) {
                UploadPreview.Fate fate = UploadPreview.fate(change.result(), answer);
                if (answer instanceof SheetAnswer.Filled filled && fate != UploadPreview.Fate.NO_TRIES) {
                    String stepId = answer.step().id();
                    if (fate == UploadPreview.Fate.SEND) {
                        change.answer(stepId, filled.cells());
                    }
                    if (answer.step() instanceof Step.Numeric) {
                        alone = alone.answerFinally(stepId, filled.cells());
                        note(
                                stepId,
                                alone.step(stepId).last().orElseThrow().mark().cells(),
                                preview.findings(),
                                model);
                        score(change, stepId, model);
                    }
                }
            }
        });
        return new Sent(after, after.conditions().verdicts() ? List.copyOf(model) : List.of());
    }

    private static void note(String stepId, List<CellMark> marks, List<ModelFinding> findings, List<ModelCell> model) {
        for (int index = 0; index < marks.size(); index++) {
            int cell = index;
            ModelCell before = model.stream()
                    .filter(old -> old.isAt(stepId, cell))
                    .findFirst()
                    .orElse(null);
            ModelFinding finding = findings.stream()
                    .filter(found -> found.stepId().equals(stepId) && found.cell() == cell)
                    .findFirst()
                    .orElse(null);
            model.remove(before);
            model.add(ModelCell.of(
                    stepId, cell, finding, marks.get(cell).verdict().earnsCredit(), before));
        }
    }

    /** Recorded even where it is worth nothing, since the lecturer may yet give it a share. */
    private static void score(Change change, String stepId, List<ModelCell> model) {
        ModelCell.liveShare(model, stepId).ifPresent(share -> {
            if (change.result().seat() != null
                    && share != change.result().marks().live().getOrDefault(stepId, 0.0)) {
                change.add(liveEvent(stepId, share, change.at()));
            }
        });
    }

    static Event liveEvent(String stepId, double share, Instant at) {
        return new Event(Event.Kind.MODEL, stepId, List.of(Double.toString(share)), at);
    }

    private Work openToUploads(@Nullable Person who, Work seen) {
        Work work = answering.refresh(who, seen);
        if (!work.conditions().isOpen()) {
            throw Refusal.of(work.conditions().stage() == Stage.HANDED_IN ? "attempt.handed-in" : "attempt.closed");
        } else if (!takesUploads(work)) {
            throw Refusal.of("upload.not-allowed");
        }
        return work;
    }

    private static Stamp stamp(Work work) {
        return Stamp.ofAttempt(work.attempt().exerciseId(), work.attempt().token());
    }
}
