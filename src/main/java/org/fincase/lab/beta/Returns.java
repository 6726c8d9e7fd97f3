package org.fincase.lab.beta;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.fincase.finance.Holding;
import org.fincase.finance.Regression;
import org.fincase.lab.prices.Period;
import org.fincase.lab.prices.Prices;

/**
 * A share's and an index's simple returns over the same intervals. Only dates on which both have a price count, and a week
 * or a month ends on the last such date in it.
 */
final class Returns {
    /** Places in the share's and in the index's prices. */
    private record Pair(int share, int index) {}

    private final Prices share;
    private final Prices index;
    private final Period period;
    private final List<Pair> pairs = new ArrayList<>();
    private final double[] ofShare;
    private final double[] ofIndex;

    Returns(Prices share, Prices index, Window window, List<CorporateAction> actions) {
        this.share = share;
        this.index = index;
        Period spacing = share.spacing().orLonger(index.spacing());
        period = window.period().orLonger(spacing);
        pair(window, spacing);
        ofShare = new double[Math.max(0, pairs.size() - 1)];
        ofIndex = new double[ofShare.length];
        List<CorporateAction> due = actions.stream()
                .sorted(Comparator.comparingInt(CorporateAction::day))
                .toList();
        for (int at = 0; at < ofShare.length; at++) {
            Holding holding = Holding.ONE_SHARE;
            for (CorporateAction action : due) {
                if (covers(at, action.day())) {
                    holding = holding.after(
                            action.dividend(), action.bonusRatio(), action.rightsRatio(), action.issuePrice());
                }
            }
            ofShare[at] = holding.returnBetween(sharePrice(at), sharePrice(at + 1));
            ofIndex[at] = indexLevel(at + 1) / indexLevel(at) - 1;
        }
    }

    /**
     * A file of weekly or monthly prices may date the period's close on its first day. So such a file is matched period by
     * period, and daily files day by day.
     */
    private void pair(Window window, Period spacing) {
        int other = 0;
        for (int at = 0; at < share.size(); at++) {
            int day = share.day(at);
            while (other + 1 < index.size() && spacing.of(index.day(other + 1)) <= spacing.of(day)) {
                other++;
            }
            boolean matched = spacing.of(index.day(other)) == spacing.of(day);
            if (matched && window.holds(day) && (share.traded(at) || !window.dropsUntraded())) {
                if (!pairs.isEmpty() && period.of(day(pairs.size() - 1)) == period.of(day)) {
                    pairs.remove(pairs.size() - 1);
                }
                pairs.add(new Pair(at, other));
            }
        }
    }

    /** Whether an event on that day falls within this return. */
    boolean covers(int at, int day) {
        Period spacing = share.spacing();
        return spacing.of(day) > spacing.of(day(at)) && spacing.of(day) <= spacing.of(day(at + 1));
    }

    /** The one asked for, unless a file has no prices that often. */
    Period period() {
        return period;
    }

    /** The number of returns. There is one more price: return 0 runs from price 0 to price 1. */
    int size() {
        return ofShare.length;
    }

    int day(int at) {
        return share.day(pairs.get(at).share());
    }

    double sharePrice(int at) {
        return share.close(pairs.get(at).share());
    }

    double indexLevel(int at) {
        return index.close(pairs.get(at).index());
    }

    double ofShare(int at) {
        return ofShare[at];
    }

    double ofIndex(int at) {
        return ofIndex[at];
    }

    /** Over the returns from one place up to, but without, another. */
    Regression regression(int from, int to) {
        return Regression.of(Arrays.copyOfRange(ofIndex, from, to), Arrays.copyOfRange(ofShare, from, to));
    }
}
