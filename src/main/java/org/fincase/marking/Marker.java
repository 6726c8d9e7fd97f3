package org.fincase.marking;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fincase.exercise.Step;
import org.fincase.exercise.Variant;
import org.fincase.text.Message;
import org.fincase.text.Refusal;
import org.fincase.text.Text;
import org.fincase.text.reading.Reading;

/** Marks answers to one variant, each given the state of the other steps. */
final class Marker {
    private final Variant variant;
    private final Foresight foresight;

    Marker(Variant variant) {
        this.variant = variant;
        this.foresight = new Foresight(variant);
    }

    Variant variant() {
        return variant;
    }

    Mark mark(Step step, List<String> cells, Map<String, StepState> states, boolean mendable) {
        if (step instanceof Step.Choice choice) {
            return ChoiceMarker.mark(variant, choice, cells, new OwnWork(variant, states));
        }
        Mark mark;
        if (step instanceof Step.Numeric numeric) {
            mark = numbers(numeric, new Answers(variant, states).read(numeric, cells), states);
        } else if (step instanceof Step.Sort sort) {
            mark = SortMarker.mark(variant, sort, cells);
        } else {
            throw Refusal.of("marking.reflection", step.id());
        }
        return mendable && mark.verdict() == Verdict.UNREADABLE ? givingNothingAway(mark) : mark;
    }

    /** Judges its follow-through cells again, on the values that were read. Other cells keep their verdicts. */
    Mark markAgain(Step step, Mark mark, Map<String, StepState> states) {
        if (!(step instanceof Step.Numeric numeric)) {
            List<String> chosen = mark.cells().stream()
                    .flatMap(cell -> Stream.ofNullable(cell.value()))
                    .flatMap(value -> AnswerKey.words(value).stream())
                    .toList();
            return mark(step, chosen, states, false);
        }
        List<Reading> read = mark.cells().stream()
                .map(cell -> cell.verdict() == Verdict.FOLLOW_THROUGH
                        ? new Reading.Values(List.of(cell.number()))
                        : CellReader.BLANK)
                .toList();
        Mark again = numbers(numeric, read, states);
        List<CellMark> cells = new ArrayList<>();
        for (int at = 0; at < read.size(); at++) {
            cells.add((read.get(at) instanceof Reading.Values ? again : mark)
                    .cells()
                    .get(at));
        }
        return new Mark(cells, again.restsOn());
    }

    private Mark numbers(Step.Numeric step, List<Reading> readings, Map<String, StepState> states) {
        return new NumberMarker(variant, step, new OwnWork(variant, states), foresight).mark(readings);
    }

    /** An answer that uses no try must show no verdict, and one that shows verdicts must use a try. */
    private static Mark givingNothingAway(Mark mark) {
        boolean onlyBlanks = mark.cells().stream().allMatch(cell -> cell.value() != null || isBlank(cell));
        if (mark.wasRead() && onlyBlanks) {
            CellMark left = CellMark.withoutValue(Verdict.INCORRECT, Message.of("marking.say.blank"));
            return new Mark(
                    mark.cells().stream()
                            .map(cell -> isBlank(cell) ? left : cell)
                            .toList(),
                    mark.restsOn());
        }
        CellMark unmarked = CellMark.withoutValue(Verdict.UNREADABLE, Text.EMPTY);
        List<CellMark> cells = mark.cells().stream()
                .map(cell -> cell.value() != null || (isBlank(cell) && !onlyBlanks) ? unmarked : cell)
                .toList();
        return new Mark(cells, List.of());
    }

    private static boolean isBlank(CellMark cell) {
        return cell.say() instanceof Message why
                && (why.key().equals("reading.blank") || why.key().equals("marking.read.unsorted"));
    }
}
