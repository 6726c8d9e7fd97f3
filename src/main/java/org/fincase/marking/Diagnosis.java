package org.fincase.marking;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.fincase.exercise.Mistake;
import org.fincase.exercise.Step;
import org.fincase.exercise.Tolerance;
import org.fincase.exercise.Variant;
import org.fincase.marking.Foresight.Foreseen;
import org.fincase.text.Message;
import org.fincase.text.Phrase;
import org.fincase.text.Unit;

/** Names the slip behind the wrong cells of one answer. */
final class Diagnosis {
    private static final double[] SCALES = {1e2, 1e3, 1e6, 1e9, 1e12};

    /** A rescaled value must also be this near, or every tiny number would be some key over a billion. */
    private static final double SCALE_SHARE = 0.05;

    /** {@code explains} tells whether it accounts for the cell at an index. */
    record Slip(String id, Phrase say, IntPredicate explains) {}

    private final Tolerance tolerance;
    private final double[] values;
    private final List<Slip> slips = new ArrayList<>();

    Diagnosis(Variant variant, Step.Numeric step, OwnWork own, Foresight foresight, double[] values) {
        this.tolerance = step.tolerance();
        this.values = values;
        List<Foreseen> foreseen = foresight.at(step);
        for (Foreseen one : foreseen) {
            if (one.origin().id().equals(step.id())) {
                Mistake mistake = one.mistake();
                add(mistake.id(), variant.fill(mistake.say()), one.values().numbers());
                OwnWork.Mix mix = own.mixes(List.of(mistake.formula()), 1).get(0);
                if (!own.isKeys(mix) && !own.holdsFarOff(mix.restsOn())) {
                    double[] onOwnAnswers =
                            variant.evaluate(mistake.formula(), mix.values()).numbers();
                    add(mistake.id(), variant.fill(mistake.say()), onOwnAnswers);
                }
            } else {
                Phrase say = Tutor.carriedDown(variant, one.origin(), one.mistake());
                add(
                        NamedMistake.carriedId(one.origin(), one.mistake()),
                        say,
                        one.values().numbers());
            }
        }
        addSignAndScale(step.unit(), variant.key(step).numbers());
        add(NamedMistake.PUBLISHED_ANSWER, Message.of("marking.say.published-answer"), foresight.published(step));
        OwnWork.Mix mix = own.mixes(step.keyFormulas(), 1).get(0);
        if (!mix.restsOn().isEmpty()) {
            addSignAndScale(step.unit(), variant.key(step, mix.values()).numbers());
        }
    }

    /** The slip that accounts for this cell and for the most others; of equals, the first. */
    Optional<Slip> of(int cell) {
        return slips.stream()
                .filter(slip -> slip.explains().test(cell))
                .min(Comparator.comparingLong(slip -> -IntStream.range(0, values.length)
                        .filter(slip.explains())
                        .count()));
    }

    private void add(String id, Phrase say, double[] wrong) {
        if (wrong.length == values.length) {
            slips.add(new Slip(id, say, at -> tolerance.accepts(wrong[at], values[at])));
        }
    }

    private void addSignAndScale(Unit unit, double[] right) {
        if (right.length != values.length) {
            return;
        }
        slips.add(new Slip(
                NamedMistake.SIGN,
                Message.of("marking.say.sign"),
                at -> right[at] * values[at] < 0 && tolerance.accepts(right[at], -values[at])));
        slips.add(new Slip(NamedMistake.SCALE, Tutor.scale(unit), at -> isRescaled(right[at], values[at])));
    }

    private boolean isRescaled(double right, double value) {
        for (double scale : SCALES) {
            for (double factor : new double[] {scale, 1 / scale}) {
                if (Math.abs(value / (right * factor) - 1) <= SCALE_SHARE
                        && (tolerance.accepts(right, value / factor) || tolerance.accepts(right * factor, value))) {
                    return true;
                }
            }
        }
        return false;
    }
}
