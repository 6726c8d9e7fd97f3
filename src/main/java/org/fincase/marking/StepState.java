package org.fincase.marking;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Where a student stands on one step. Immutable. */
public final class StepState {
    private final Scoring scoring;
    private final List<Try> tries;
    private final int hintsUsed;
    private final boolean revealed;
    /** The try that lost its follow-through, until the free try that it earned has been used. */
    private final @Nullable Try lapsed;

    private final double credit;

    StepState(Scoring scoring) {
        this(scoring, List.of(), 0, false, null);
    }

    private StepState(Scoring scoring, List<Try> tries, int hintsUsed, boolean revealed, @Nullable Try lapsed) {
        this.scoring = scoring;
        this.tries = List.copyOf(tries);
        this.hintsUsed = hintsUsed;
        this.revealed = revealed;
        this.lapsed = lapsed;
        this.credit = credit(scoring.followThroughCredit());
    }

    /** One for every answer sent, in order. */
    public List<Try> tries() {
        return tries;
    }

    public Optional<Try> last() {
        return tries.isEmpty() ? Optional.empty() : Optional.of(tries.get(tries.size() - 1));
    }

    /** What counts against a limit on tries. */
    public int triesUsed() {
        return (int) tries.stream().filter(Try::usedTry).count();
    }

    public int hintsUsed() {
        return hintsUsed;
    }

    public boolean revealed() {
        return revealed;
    }

    /** Whether it lost its follow-through when an earlier answer changed, and has not been worked again since. */
    public boolean reopened() {
        return lapsed != null;
    }

    /** Whether the next answer is allowed, and uses no try, whatever the limit. */
    public boolean hasFreeTry() {
        return lapsed != null && !revealed;
    }

    /** From 0 to 1, on the answers as they now stand. {@link MarkSheet#credits()} is what counts. */
    public double credit() {
        return credit;
    }

    /** Whether any answer has been marked. */
    public boolean isAnswered() {
        return lastRead() != null;
    }

    /** Whether a try is correct, or follow-through that still holds, in every cell. */
    public boolean isRight() {
        return tries.stream().anyMatch(one -> one.now().verdict().earnsCredit());
    }

    /** Whether a try is correct in every cell. */
    public boolean isCorrect() {
        return tries.stream().anyMatch(one -> one.now().verdict() == Verdict.CORRECT);
    }

    /** The credit of its best try, if follow-through were worth this much. */
    double credit(double followThroughCredit) {
        double best = 0;
        for (Try one : tries) {
            best = Math.max(best, one.worth() * one.now().share(followThroughCredit));
        }
        return best;
    }

    /** The earlier steps that any of its credit rests on. */
    List<String> restsOn() {
        return tries.stream().flatMap(one -> one.now().restsOn().stream()).toList();
    }

    @Nullable
    Try lastRead() {
        for (int at = tries.size() - 1; at >= 0; at--) {
            if (tries.get(at).mark().wasRead()) {
                return tries.get(at);
            }
        }
        return null;
    }

    /**
     * The answer that later steps build on: in each cell the last value that was correct, or else that holds as
     * follow-through, or else that was given. So a right answer cannot be swapped for an easier one.
     */
    List<CellMark> standing() {
        Try last = lastRead();
        if (last == null) {
            return List.of();
        }
        List<CellMark> cells = new ArrayList<>(last.mark().cells());
        for (int cell = 0; cell < cells.size(); cell++) {
            Verdict best = Verdict.FOLLOW_THROUGH;
            for (Try one : tries) {
                CellMark held = one.now().cells().get(cell);
                if (held.verdict().compareTo(best) <= 0) {
                    best = held.verdict();
                    cells.set(cell, held);
                }
            }
        }
        return cells;
    }

    StepState withTry(List<String> typed, Mark mark) {
        Try last = lastRead();
        boolean repeated = last != null && last.mark().hasSameValuesAs(mark);
        boolean excused = !mark.wasRead() || repeated || (mark.verdict() == Verdict.IMPRECISE && !wasImprecise());
        int retries = last != null && repeated ? last.retries() : lapsed != null ? lapsed.retries() : triesUsed();
        double worth = revealed ? 0 : scoring.afterCosts(retries, hintsUsed);
        List<Try> more = new ArrayList<>(tries);
        more.add(new Try(typed, mark, mark, !excused && lapsed == null, retries, worth));
        boolean stillOpen = excused && !mark.verdict().earnsCredit();
        return new StepState(scoring, more, hintsUsed, revealed, stillOpen ? lapsed : null);
    }

    StepState withHint() {
        return new StepState(scoring, tries, hintsUsed + 1, revealed, lapsed);
    }

    StepState withSolution() {
        return new StepState(scoring, tries, hintsUsed, true, lapsed);
    }

    /** Marks its tries again, and reopens it if that takes away follow-through which no other try makes good. */
    StepState markedAgain(UnaryOperator<Mark> marker) {
        List<Try> again = new ArrayList<>();
        Try lost = null;
        for (Try one : tries) {
            Mark now = marker.apply(one.now());
            again.add(one.markedAgain(now));
            lost = lost == null && now.share(1) < one.now().share(1) ? one : lost;
        }
        boolean madeGood = again.stream().anyMatch(one -> one.now().verdict().earnsCredit());
        return new StepState(scoring, again, hintsUsed, revealed, lost == null || madeGood ? lapsed : lost);
    }

    private boolean wasImprecise() {
        return tries.stream().anyMatch(one -> one.mark().verdict() == Verdict.IMPRECISE);
    }
}
