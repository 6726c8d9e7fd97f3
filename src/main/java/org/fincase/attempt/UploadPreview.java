package org.fincase.attempt;

import java.util.List;
import org.fincase.exercise.Step;
import org.fincase.marking.Try;
import org.fincase.text.Refusal;
import org.fincase.workbook.ModelFinding;
import org.fincase.workbook.SheetAnswer;

/** A workbook that has been read and not yet sent. What it shows depends on no key, so it gives no verdict away. */
public final class UploadPreview {
    /** What sending the workbook would do at a step. */
    public enum Fate {
        SEND,
        UNCHANGED,
        ALREADY_CORRECT,
        NO_TRIES,
        BLANK,
        UNUSABLE
    }

    private final Attempt attempt;
    private final String fileName;
    private final byte[] content;
    private final List<SheetAnswer> answers;
    private final List<ModelFinding> findings;

    UploadPreview(
            Attempt attempt, String fileName, byte[] content, List<SheetAnswer> answers, List<ModelFinding> findings) {
        this.attempt = attempt;
        this.fileName = fileName;
        this.content = content;
        this.answers = answers.stream().map(UploadPreview::withinLimits).toList();
        this.findings = findings;
    }

    public String fileName() {
        return fileName;
    }

    /** In step order. */
    public List<SheetAnswer> answers() {
        return answers;
    }

    /** An answer that was tried before is unchanged, even if another has been typed on the page since. */
    public static Fate fate(Work work, SheetAnswer answer) {
        if (!(answer instanceof SheetAnswer.Filled filled)) {
            return answer instanceof SheetAnswer.Blank ? Fate.BLANK : Fate.UNUSABLE;
        }
        Step step = answer.step();
        if (work.conditions().savesAsTyped(step)) {
            return filled.cells().equals(work.cells(step)) ? Fate.UNCHANGED : Fate.SEND;
        }
        boolean tried = work.state(step).tries().stream()
                .map(Try::typed)
                .anyMatch(typed -> plain(typed).equals(plain(filled.cells())));
        if (tried && !work.state(step).reopened()) {
            return Fate.UNCHANGED;
        } else if (work.isCorrect(step)) {
            return Fate.ALREADY_CORRECT;
        }
        return work.canAnswer(step) ? Fate.SEND : Fate.NO_TRIES;
    }

    boolean isFor(Work work) {
        return attempt.token().equals(work.attempt().token())
                && attempt.version().equals(work.attempt().version());
    }

    byte[] content() {
        return content;
    }

    List<ModelFinding> findings() {
        return findings;
    }

    /** The same figure has a decimal comma when it is read in Vietnamese. */
    private static List<String> plain(List<String> cells) {
        return cells.stream().map(cell -> cell.replace(',', '.')).toList();
    }

    private static SheetAnswer withinLimits(SheetAnswer answer) {
        try {
            if (answer instanceof SheetAnswer.Filled filled) {
                Cells.requireWithinLimits(answer.step(), filled.cells());
            }
            return answer;
        } catch (Refusal tooLong) {
            return new SheetAnswer.Unusable(answer.step(), tooLong.why());
        }
    }
}
