package org.fincase.attempt;

import java.util.Collection;
import java.util.OptionalDouble;
import org.fincase.text.Lang;
import org.fincase.text.Text;
import org.fincase.workbook.ModelFinding;
import org.fincase.workbook.ModelFinding.Status;
import org.jspecify.annotations.Nullable;

/**
 * What is known of one answer cell as part of a model. Only a right answer counts towards the share for live formulas,
 * or any formula that moves could earn it for a number typed on the page.
 *
 * @param status null where the key rests on no given
 * @param live null until a workbook has had the right answer in this cell
 * @param toJudge whether it could not be recalculated, and counts as live until a lecturer says otherwise
 */
public record ModelCell(
        String stepId,
        int cell,
        String address,
        @Nullable Status status,
        Text note,
        @Nullable Boolean live,
        boolean toJudge) {

    static ModelCell of(
            String stepId, int cell, @Nullable ModelFinding finding, boolean right, @Nullable ModelCell before) {
        Status status = finding == null ? null : finding.status();
        Boolean earlier = before == null ? null : before.live();
        return new ModelCell(
                stepId,
                cell,
                finding == null ? "" : finding.address(),
                status,
                finding == null
                        ? Text.EMPTY
                        : new Text(finding.why().in(Lang.VI), finding.why().in(Lang.EN)),
                right ? Boolean.valueOf(status != Status.TYPED && status != Status.BROKEN) : earlier,
                status == Status.UNKNOWN && (right || (before != null && before.toJudge())));
    }

    /** The share of a step's right cells that are live; empty if none has been right. */
    static OptionalDouble liveShare(Collection<ModelCell> cells, String stepId) {
        return cells.stream()
                .filter(cell -> cell.stepId().equals(stepId) && cell.live() != null)
                .mapToDouble(cell -> Boolean.TRUE.equals(cell.live()) ? 1 : 0)
                .average();
    }

    boolean isAt(String step, int index) {
        return stepId.equals(step) && cell == index;
    }

    ModelCell judged(boolean isLive) {
        return new ModelCell(stepId, cell, address, status, note, isLive, false);
    }
}
