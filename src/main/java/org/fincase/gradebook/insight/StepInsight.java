package org.fincase.gradebook.insight;

import java.util.Comparator;
import java.util.List;
import org.fincase.classroom.Student;
import org.fincase.exercise.Step;
import org.fincase.exercise.Variant;
import org.fincase.marking.NamedMistake;
import org.fincase.text.Lang;
import org.fincase.text.Message;
import org.fincase.text.Phrase;
import org.fincase.text.Text;

/**
 * How a class did at one step. Shares and means are of those who answered it, and NaN if nobody did.
 *
 * @param title with the published figures in it
 * @param discrimination the correlation of being right at first try here with the same count over the exercise's other
 *     steps; NaN for fewer than {@link #FEWEST_TO_CORRELATE} students, or where all did alike
 * @param named the most frequent first, as are the unnamed
 */
public record StepInsight(
        Step step,
        Phrase title,
        int answered,
        double rightAtFirst,
        double rightInTheEnd,
        double tries,
        double hints,
        double discrimination,
        List<Slip> named,
        List<Slip> unnamed) {
    public static final int FEWEST_TO_CORRELATE = 10;

    /** A kind of wrong answer, and who gave it at any try. The label is Markdown. */
    public record Slip(Phrase label, List<Student> students) {
        static final Comparator<Slip> MOST_FIRST =
                Comparator.comparingInt((Slip slip) -> slip.students().size()).reversed();
    }

    public double share(Slip slip) {
        return (double) slip.students().size() / answered;
    }

    /** The words of a named mistake, with this variant's figures in them. */
    public static Phrase label(Variant variant, Step step, String mistakeId) {
        return NamedMistake.find(variant.exercise(), step.id(), mistakeId)
                .map(mistake -> {
                    Phrase label = mistake.origin().id().equals(step.id())
                            ? mistake.label()
                            : Message.of(
                                    "insight.carried",
                                    mistake.label(),
                                    mistake.origin().title());
                    return variant.fill(new Text(label.in(Lang.VI), label.in(Lang.EN)));
                })
                .orElse(Text.of(mistakeId));
    }
}
