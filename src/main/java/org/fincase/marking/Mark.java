package org.fincase.marking;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.fincase.formula.Value;
import org.fincase.text.Message;
import org.fincase.text.Phrase;
import org.fincase.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * The verdict on one answer to a step.
 *
 * @param cells one for a number or a choice (even of several options), one for each cell of a row or sorted item
 * @param restsOn the ids of the wrong earlier answers that its follow-through cells were worked from, in step order
 */
public record Mark(List<CellMark> cells, List<String> restsOn) {
    public Mark {
        cells = List.copyOf(cells);
        restsOn = List.copyOf(restsOn);
    }

    static Mark unreadable(int cells, Message why) {
        return new Mark(Collections.nCopies(cells, CellMark.withoutValue(Verdict.UNREADABLE, why)), List.of());
    }

    /** That of its worst cell. */
    public Verdict verdict() {
        Verdict worst = Verdict.CORRECT;
        for (CellMark cell : cells) {
            worst = cell.verdict().compareTo(worst) > 0 ? cell.verdict() : worst;
        }
        return worst;
    }

    /** The id of the named mistake, where the verdict is {@link Verdict#MISTAKE}. See {@link NamedMistake#find}. */
    public @Nullable String mistake() {
        return verdict() == Verdict.MISTAKE ? mostTelling().mistake() : null;
    }

    /** What the tutor says, in Markdown. */
    public Phrase say() {
        long right = cells.stream().filter(cell -> cell.verdict().earnsCredit()).count();
        Phrase say = mostTelling().say();
        return right == 0 || right == cells.size() ? say : Message.of("marking.say.partly", right, cells.size(), say);
    }

    /** Whether anything in it was marked. */
    public boolean wasRead() {
        return cells.stream().anyMatch(cell -> cell.value() != null);
    }

    /** The share of the step's mark, before costs. */
    double share(double followThroughCredit) {
        double earned = 0;
        for (CellMark cell : cells) {
            if (cell.verdict().earnsCredit()) {
                earned += cell.verdict() == Verdict.CORRECT ? 1 : followThroughCredit;
            }
        }
        return earned / cells.size();
    }

    boolean hasSameValuesAs(Mark other) {
        return values().equals(other.values());
    }

    private List<List<Value>> values() {
        return cells.stream()
                .map(cell -> Stream.ofNullable(cell.value()).toList())
                .toList();
    }

    /** A named mistake teaches more than a cell that is merely wrong. */
    private CellMark mostTelling() {
        return Collections.max(
                cells,
                Comparator.comparing((CellMark cell) -> !Text.EMPTY.equals(cell.say()))
                        .thenComparing(cell -> cell.verdict() == Verdict.MISTAKE)
                        .thenComparing(CellMark::verdict));
    }
}
