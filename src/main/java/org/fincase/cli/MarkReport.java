package org.fincase.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import org.fincase.exercise.Exercise;
import org.fincase.exercise.Step;
import org.fincase.exercise.ValueJson;
import org.fincase.marking.CellMark;
import org.fincase.marking.Mark;
import org.fincase.marking.MarkSheet;
import org.fincase.marking.NamedMistake;
import org.fincase.text.Lang;

/** A mark sheet as {@code mark} prints it: the score, and the last verdict of each step that was answered. */
final class MarkReport {
    private MarkReport() {}

    static ObjectNode of(MarkSheet sheet, Lang lang) {
        Exercise exercise = sheet.variant().exercise();
        ObjectNode report = Subcommand.JSON.createObjectNode();
        report.put("score", sheet.possible() == 0 ? 0 : sheet.earned() / sheet.possible());
        ObjectNode steps = report.putObject("steps");
        for (Step step : exercise.steps()) {
            sheet.step(step.id())
                    .last()
                    .ifPresent(last -> write(exercise, step, last.mark(), lang, steps.putObject(step.id())));
        }
        return report;
    }

    private static void write(Exercise exercise, Step step, Mark mark, Lang lang, ObjectNode json) {
        json.put("verdict", mark.verdict().id());
        ArrayNode values = json.arrayNode();
        mark.cells().forEach(cell -> values.add(value(cell)));
        json.set("value", values.size() == 1 && !(step instanceof Step.Sort) ? values.get(0) : values);
        Optional<NamedMistake> mistake =
                Optional.ofNullable(mark.mistake()).flatMap(id -> NamedMistake.find(exercise, step.id(), id));
        json.put("mistake", mistake.map(NamedMistake::name).orElse(null));
        mistake.filter(named -> !named.origin().id().equals(step.id()))
                .ifPresent(carried -> json.put("made_at", carried.origin().id()));
        if (mark.cells().size() > 1) {
            ArrayNode cells = json.putArray("cells");
            mark.cells().forEach(cell -> cells.add(cell.verdict().id()));
        }
        if (!mark.restsOn().isEmpty()) {
            mark.restsOn().forEach(json.putArray("rests_on")::add);
        }
        json.put("say", mark.say().in(lang));
    }

    private static JsonNode value(CellMark cell) {
        return cell.value() == null ? NullNode.getInstance() : ValueJson.of(cell.value());
    }
}
