package org.fincase.lab.beta;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fincase.finance.Regression;
import org.fincase.lab.prices.Period;
import org.fincase.lab.prices.Prices;
import org.fincase.tabular.Day;
import org.fincase.text.Message;
import org.fincase.text.Quantity;
import org.fincase.text.Unit;

/** One share's beta against an index, with the reasons to doubt it. */
public final class Estimate {
    /** A line through fewer points has no standard error. */
    private static final int FEWEST_RETURNS = 3;

    private static final int FEW_RETURNS = 30;
    private static final double THINLY_TRADED = 0.8;
    private static final double BARELY_TRADED = 0.25;
    /** Just past UPCoM's daily limit of 15%, which is the widest in Vietnam. */
    private static final double FALL = -0.155;

    /** A fall counts only if this much of it remains against the index: more over a longer gap than over a day. */
    private static final double DAILY_LAG = -0.12;

    private static final double LONGER_LAG = -0.25;
    private static final double RISE = 0.9;
    private static final int LONG_WEEKEND = 5;
    private static final int JUMPS_SHOWN = 3;

    private final Prices share;
    private final Prices index;
    private final Window window;
    private final List<CorporateAction> actions;
    private final Returns returns;
    private final Regression fit;

    /** Of the actions, those of this share count. */
    public Estimate(Prices share, Prices index, Window window, List<CorporateAction> actions) {
        this.share = share;
        this.index = index;
        this.window = window;
        this.actions = actions.stream()
                .filter(action -> action.ticker().equals(share.ticker()))
                .toList();
        this.returns = new Returns(share, index, window, this.actions);
        this.fit = returns.regression(0, returns.size());
    }

    public String ticker() {
        return share.ticker();
    }

    /** The slope is beta, and the intercept is alpha for one period. */
    public Regression fit() {
        return fit;
    }

    Returns returns() {
        return returns;
    }

    /** Why there is no beta, if there is none. */
    public Optional<Message> failure() {
        if (returns.size() < FEWEST_RETURNS) {
            return Optional.of(
                    Message.of("beta.too-few", ticker(), index.ticker(), returns.size(), span(share), span(index)));
        }
        return Double.isFinite(fit.slope())
                ? Optional.empty()
                : Optional.of(Message.of("beta.flat-index", ticker(), index.ticker()));
    }

    public List<Message> warnings() {
        List<Message> warnings = new ArrayList<>();
        thinTrading().ifPresent(warnings::add);
        if (failure().isPresent()) {
            return warnings;
        }
        if (returns.period() != window.period()) {
            warnings.add(Message.of(
                    returns.period() == Period.WEEK ? "beta.only-weekly" : "beta.only-monthly",
                    ticker(),
                    index.ticker()));
        }
        if (returns.size() < FEW_RETURNS) {
            warnings.add(Message.of("beta.few", ticker(), returns.size(), FEW_RETURNS));
        }
        if (share.adjusted() && !actions.isEmpty()) {
            warnings.add(Message.of("beta.adjusted-twice", ticker()));
        }
        warnings.addAll(jumps());
        return warnings;
    }

    /** The share of the index's sessions, between the share's first and last price, on which it traded. */
    double tradedShare() {
        return sessions() == 0 || share.spacing() != Period.DAY
                ? Double.NaN
                : Math.min(1, (double) tradedSessions() / sessions());
    }

    /** Its beta is noise, and is kept out of averages and charts of several shares. */
    boolean isBarelyTraded() {
        return tradedShare() < BARELY_TRADED;
    }

    private long sessions() {
        int first = share.day(0);
        int last = share.day(share.size() - 1);
        return IntStream.range(0, index.size())
                .map(index::day)
                .filter(day -> day >= first && day <= last && window.holds(day))
                .count();
    }

    private long tradedSessions() {
        int first = index.day(0);
        int last = index.day(index.size() - 1);
        return IntStream.range(0, share.size())
                .filter(share::traded)
                .map(share::day)
                .filter(day -> day >= first && day <= last && window.holds(day))
                .count();
    }

    private Optional<Message> thinTrading() {
        double traded = tradedShare();
        if (traded < THINLY_TRADED) {
            return Optional.of(Message.of(
                    isBarelyTraded() ? "beta.barely-traded" : "beta.thin", ticker(), tradedSessions(), sessions()));
        }
        // A file without volumes shows idle days only as a price that stands still.
        long still = IntStream.range(0, returns.size())
                .filter(at -> returns.ofShare(at) == 0)
                .count();
        return returns.size() >= FEWEST_RETURNS && 2 * still > returns.size()
                ? Optional.of(Message.of("beta.still", ticker(), still, returns.size()))
                : Optional.empty();
    }

    /** Looks at the closest prices that there are, whatever period was asked for. */
    private List<Message> jumps() {
        Returns closest = new Returns(share, index, new Window(Period.DAY, window.from(), window.to(), false), actions);
        List<Message> jumps = new ArrayList<>();
        for (int at = 0; at < closest.size(); at++) {
            double own = closest.ofShare(at);
            double market = closest.ofIndex(at);
            double lag = closest.day(at + 1) - closest.day(at) <= LONG_WEEKEND ? DAILY_LAG : LONGER_LAG;
            Day day = Day.of(closest.day(at + 1));
            if (market > RISE || market < -RISE / (1 + RISE)) {
                jumps.add(Message.of("beta.leap", index.ticker(), day, percent(market)));
            } else if (own > RISE) {
                jumps.add(Message.of("beta.leap", ticker(), day, percent(own)));
            } else if (own < FALL && (1 + own) / (1 + market) - 1 < lag) {
                jumps.add(Message.of("beta.jump", ticker(), day, percent(own), percent(market)));
            }
        }
        if (jumps.size() <= JUMPS_SHOWN) {
            return jumps;
        }
        List<Message> shown = new ArrayList<>(jumps.subList(0, JUMPS_SHOWN));
        shown.add(Message.of("beta.more-jumps", ticker(), jumps.size() - JUMPS_SHOWN));
        return shown;
    }

    private static Quantity percent(double value) {
        return new Quantity(value, Unit.PERCENT, 1);
    }

    private static Message span(Prices prices) {
        return Message.of("lab.span", Day.of(prices.day(0)), Day.of(prices.day(prices.size() - 1)));
    }
}
