package org.fincase.web.workbook;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.fincase.attempt.ModelCell;
import org.fincase.exercise.Exercise;
import org.fincase.exercise.Step;
import org.fincase.web.parts.Actions;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.DataTable;
import org.fincase.web.parts.Say;
import org.fincase.workbook.ModelFinding.Status;
import org.fincase.workbook.PlainText;
import org.jspecify.annotations.Nullable;

/** Which answer cells are live formulas. A step's cells with the same finding share a row. */
final class ModelTable {
    private ModelTable() {}

    static DataTable forStudent(Exercise exercise, List<ModelCell> model, boolean scored) {
        return of(exercise, model, scored, null);
    }

    /** With buttons for the cells that could not be recalculated, where they are worth marks. */
    static DataTable of(
            Exercise exercise,
            List<ModelCell> model,
            boolean scored,
            @Nullable BiConsumer<List<ModelCell>, Boolean> judge) {
        DataTable table = Box.styled(new DataTable(Say.of("upload.model")), "stacks")
                .column(Say.of("upload.column.step"))
                .column(Say.of("upload.column.cells"))
                .column(Say.of("upload.column.finding"));
        for (Step step : exercise.steps()) {
            Map<List<?>, List<ModelCell>> alike = new LinkedHashMap<>();
            model.stream()
                    .filter(cell -> cell.stepId().equals(step.id()) && cell.status() != null)
                    .forEach(cell -> alike.computeIfAbsent(
                                    List.of(cell.note(), standing(cell, scored)), _finding -> new ArrayList<>())
                            .add(cell));
            for (List<ModelCell> cells : alike.values()) {
                table.row(
                        (exercise.steps().indexOf(step) + 1) + ". "
                                + PlainText.of(Say.of(exercise.withoutFigures(step.title()))),
                        cells.stream().map(ModelCell::address).collect(Collectors.joining(", ")),
                        finding(cells, scored, judge));
            }
        }
        return table;
    }

    private static Component finding(
            List<ModelCell> cells, boolean scored, @Nullable BiConsumer<List<ModelCell>, Boolean> judge) {
        ModelCell first = cells.get(0);
        String standing = standing(first, scored);
        boolean good = standing.equals("upload.status.live") || standing.equals("upload.status.judged-live");
        Div finding = new Div(Box.span(good ? "badge good" : "badge warn", Say.of(standing)));
        if (first.status() != Status.LIVE) {
            finding.add(new Span(" " + Say.of(first.note())));
        }
        if (judge != null && scored && first.status() == Status.UNKNOWN && first.live() != null) {
            finding.add(Box.of(
                    "actions",
                    Actions.quiet(Say.of("upload.judge.live"), () -> judge.accept(cells, true)),
                    Actions.quiet(Say.of("upload.judge.typed"), () -> judge.accept(cells, false))));
        }
        return finding;
    }

    /** The key of the badge's words. */
    private static String standing(ModelCell cell, boolean scored) {
        if (cell.status() != Status.UNKNOWN) {
            return cell.status() == Status.LIVE
                    ? "upload.status.live"
                    : cell.status() == Status.TYPED ? "upload.status.typed" : "upload.status.broken";
        } else if (!scored || cell.live() == null) {
            return "upload.status.unknown";
        } else if (cell.toJudge()) {
            return "upload.status.to-judge";
        }
        return cell.live() ? "upload.status.judged-live" : "upload.status.judged-typed";
    }
}
