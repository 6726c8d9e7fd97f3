package org.fincase.gradebook;

import java.util.List;
import org.fincase.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * A student's weighted total.
 *
 * @param score out of 10, to one decimal; null while nothing counts
 * @param provisional whether something with a weight is still open, unmarked or unreleased
 * @param remark the lecturer's reason for an override
 */
public record Total(@Nullable Double score, String letter, boolean provisional, boolean overridden, String remark) {
    public static final int DECIMALS = 1;

    /** From the grades as they are shown, so that anyone can check it by hand. */
    static Total of(List<Item> items, List<Grade> grades, Letters letters) {
        double sum = 0;
        double weights = 0;
        boolean provisional = false;
        for (int at = 0; at < items.size(); at++) {
            double weight = items.get(at).weight();
            Grade grade = grades.get(at);
            Double score = grade.score();
            if (grade.counts() && score != null) {
                sum += weight * score;
                weights += weight;
            }
            provisional |= weight > 0 && !grade.isSettled();
        }
        if (weights == 0) {
            return new Total(null, "", false, false, "");
        }
        double score = Numbers.round(Numbers.round(sum / weights, 9), DECIMALS);
        return new Total(score, letters.of(score), provisional, false, "");
    }

    static Total overridden(double score, String remark, Letters letters) {
        return new Total(score, letters.of(score), false, true, remark);
    }
}
