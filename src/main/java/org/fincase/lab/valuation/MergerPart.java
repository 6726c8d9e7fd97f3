package org.fincase.lab.valuation;

import static org.fincase.lab.form.Field.number;
import static org.fincase.lab.form.Range.POSITIVE;
import static org.fincase.lab.valuation.ValuationLab.MERGER;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fincase.finance.Merger;
import org.fincase.finance.Merger.Firm;
import org.fincase.lab.form.Block;
import org.fincase.lab.form.Block.Line;
import org.fincase.lab.form.Field;
import org.fincase.lab.form.Form;
import org.fincase.lab.form.Range;
import org.fincase.text.Message;
import org.fincase.text.Phrase;
import org.fincase.text.Unit;

/** What a share-for-share merger does to EPS and price, and who gains. */
public final class MergerPart {
    private static final Field BUYER_SHARES = number("valuation.buyer-shares", Unit.SHARES, POSITIVE, "100,000,000");
    private static final Field TARGET_SHARES = number("valuation.target-shares", Unit.SHARES, POSITIVE, "40,000,000");
    private static final Field BUYER_EPS = number("valuation.buyer-eps", Unit.VND, POSITIVE, "3,600");
    private static final Field TARGET_EPS = number("valuation.target-eps", Unit.VND, POSITIVE, "2,500");
    private static final Field BUYER_PE = number("valuation.buyer-pe", Unit.TIMES, POSITIVE, "10");
    private static final Field TARGET_PE = number("valuation.target-pe", Unit.TIMES, POSITIVE, "6");
    private static final Field PREMIUM = Field.percent("valuation.offer-premium", Range.RATE, "20");
    private static final Field SYNERGY = number("valuation.synergy", Unit.VND_BILLION, Range.NOT_NEGATIVE, "0");
    private static final Field LATER_PE =
            number("valuation.later-pe", Unit.TIMES, POSITIVE, "").hinted("valuation.later-pe.hint");

    public static final List<Field> FIELDS = List.of(
            BUYER_SHARES, TARGET_SHARES, BUYER_EPS, TARGET_EPS, BUYER_PE, TARGET_PE, PREMIUM, SYNERGY, LATER_PE);

    private MergerPart() {}

    static void addTo(Form form) {
        Firm buyer = new Firm(form.number(BUYER_SHARES), form.number(BUYER_EPS), form.number(BUYER_PE));
        Firm target = new Firm(form.number(TARGET_SHARES), form.number(TARGET_EPS), form.number(TARGET_PE));
        Merger merger =
                new Merger(buyer, target, form.number(PREMIUM, 0), form.number(SYNERGY, 0) * Unit.VND_BILLION.scale());
        Firm merged = merger.merged(form.number(LATER_PE, buyer.pe()));
        if (!Form.usable(merged.price())) {
            form.suspend(MERGER);
            return;
        }
        Firm neutral = merger.merged(merger.neutralPe());
        double change = merged.eps() / buyer.eps() - 1;
        form.report(
                MERGER,
                Block.Figures.of(
                        Line.of("valuation.offer", merger.offerPrice(), Unit.VND),
                        Line.of("valuation.exchange-ratio", Block.figure(merger.exchangeRatio(), Unit.NUMBER, 3)),
                        Line.of("valuation.new-shares", merger.newShares(), Unit.SHARES),
                        Line.of("valuation.eps-after", merged.eps(), Unit.VND).stressed(),
                        Line.of("valuation.eps-change", change, Unit.PERCENT)),
                outlooks(merger, merged, neutral, form.isBlank(LATER_PE)),
                Block.Remark.note(
                        merger.synergy() == 0 && change > 1e-9 ? "valuation.bootstrap" : "valuation.neutral-note"));
    }

    private static Block outlooks(Merger merger, Firm merged, Firm neutral, boolean samePe) {
        BiFunction<String, Function<Firm, Phrase>, List<Phrase>> row =
                (key, figure) -> List.of(Message.of(key), figure.apply(merged), figure.apply(neutral));
        return new Block.Grid(
                Message.of("valuation.after-merger"),
                Stream.of(
                                "valuation.outlook",
                                samePe ? "valuation.outlook.same" : "valuation.outlook.yours",
                                "valuation.outlook.neutral")
                        .<Phrase>map(Message::of)
                        .toList(),
                List.of(
                        row.apply("valuation.pe", after -> Block.figure(after.pe(), Unit.TIMES)),
                        row.apply("valuation.buyer-price", after -> Block.figure(after.price(), Unit.VND)),
                        row.apply(
                                "valuation.buyer-gain",
                                after -> Assumptions.percent(
                                        after.price() / merger.buyer().price() - 1)),
                        row.apply(
                                "valuation.target-gain",
                                after -> Assumptions.percent(merger.exchangeRatio()
                                                * after.price()
                                                / merger.target().price()
                                        - 1))));
    }
}
