package org.fincase.lab.valuation;

import static org.fincase.lab.valuation.ValuationFields.BOOK_ASSETS;
import static org.fincase.lab.valuation.ValuationFields.LIABILITIES;
import static org.fincase.lab.valuation.ValuationFields.MARKET_ASSETS;
import static org.fincase.lab.valuation.ValuationFields.STEP;
import static org.fincase.lab.valuation.ValuationFields.VARIED;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fincase.exercise.Plot;
import org.fincase.lab.form.Block;
import org.fincase.lab.form.Block.Line;
import org.fincase.lab.form.Block.Remark;
import org.fincase.lab.form.Choice.Option;
import org.fincase.lab.form.Form;
import org.fincase.lab.form.Outcome;
import org.fincase.text.Message;
import org.fincase.text.Phrase;
import org.fincase.text.Text;
import org.fincase.text.Unit;

/** One calculation of the valuation lab: each method that has its inputs, and then all of them side by side. */
public final class ValuationLab {
    public static final String SUMMARY = "valuation.part.summary";
    public static final String CAPITAL = "valuation.part.capital";
    public static final String DIVIDEND_MODEL = "valuation.part.ddm";
    public static final String FLOW_TO_FIRM = "valuation.part.fcff";
    public static final String FLOW_TO_EQUITY = "valuation.part.fcfe";
    public static final String EARNINGS = "valuation.part.pe";
    public static final String ASSETS = "valuation.part.assets";
    public static final String SENSITIVITY = "valuation.part.sensitivity";
    public static final String MERGER = "valuation.part.merger";

    /** The sensitivity table goes this many steps to each side. */
    private static final int REACH = 2;

    private ValuationLab() {}

    public static Outcome calculate(Form form) {
        // Holds the first place for the summary, which is worked out last.
        form.report(SUMMARY);
        Assumptions given = Assumptions.read(form);
        given.report(form);
        List<Discounted> discounted = FlowMethods.addTo(form, given);
        List<Valued> values = new ArrayList<>();
        discounted.forEach(method -> values.add(new Valued(method.nameKey(), method.shareValue())));
        values.addAll(EarningsMethod.addTo(form, given));
        values.addAll(netAssets(form, given));
        summary(
                form,
                values.stream().filter(valued -> Form.usable(valued.value())).toList(),
                given.price());
        sensitivity(form, discounted);
        MergerPart.addTo(form);
        return form.outcome();
    }

    private static List<Valued> netAssets(Form form, Assumptions given) {
        if (form.isBlank(BOOK_ASSETS) && form.isBlank(MARKET_ASSETS)) {
            form.report(ASSETS, Remark.note("valuation.skipped", BOOK_ASSETS.label()));
            return List.of();
        }
        double liabilities = form.number(LIABILITIES);
        double book = form.number(BOOK_ASSETS, Double.NaN) - liabilities;
        double market = form.number(MARKET_ASSETS, Double.NaN) - liabilities;
        form.report(
                ASSETS,
                Block.Figures.of(
                        Line.of("valuation.net-book", book, Unit.VND_BILLION),
                        Line.of("valuation.net-market", market, Unit.VND_BILLION),
                        Line.of("valuation.book-per-share", given.perShare(book), Unit.VND)
                                .stressed(),
                        Line.of("valuation.market-per-share", given.perShare(market), Unit.VND)
                                .stressed()),
                book < 0 || market < 0 ? Remark.warning("valuation.worthless") : Remark.note("valuation.floor"));
        return List.of(
                new Valued("valuation.method.book", given.perShare(book)),
                new Valued("valuation.method.revalued", given.perShare(market)));
    }

    private static void summary(Form form, List<Valued> values, double price) {
        if (values.isEmpty()) {
            form.report(SUMMARY, Remark.note("valuation.no-method"));
            return;
        }
        List<Valued> bars = Form.usable(price)
                ? Stream.concat(values.stream(), Stream.of(new Valued("valuation.price", price)))
                        .toList()
                : values;
        List<Plot.Series> series = new ArrayList<>(List.of(bars(bars, "valuation.share-value", false)));
        if (Form.usable(price)) {
            series.add(bars(bars, "valuation.price", true));
        }
        form.report(
                SUMMARY,
                new Block.Chart(new Plot(
                        Message.of("valuation.side-by-side"),
                        Text.EMPTY,
                        new Plot.Axis(Message.of("valuation.method"), Unit.NUMBER),
                        new Plot.Axis(Message.of("valuation.share-value"), Unit.VND),
                        bars.stream()
                                .<Phrase>map(bar -> Message.of(bar.methodKey()))
                                .toList(),
                        series,
                        true)),
                new Block.Grid(
                        Text.EMPTY,
                        Stream.of("valuation.method", "valuation.share-value", "valuation.against-price")
                                .<Phrase>map(Message::of)
                                .toList(),
                        values.stream()
                                .map(one -> List.of(
                                        Message.of(one.methodKey()),
                                        Block.figure(one.value(), Unit.VND),
                                        Block.figure(one.value() / price - 1, Unit.PERCENT, 1)))
                                .toList()));
    }

    /** The market price is a series of its own, so that it has its own colour. */
    private static Plot.Series bars(List<Valued> bars, String labelKey, boolean ofPrice) {
        List<Double> lengths = bars.stream()
                .map(bar -> bar.methodKey().equals("valuation.price") == ofPrice ? bar.value() : Double.NaN)
                .toList();
        return new Plot.Series(Message.of(labelKey), Plot.Type.BAR, List.of(), lengths, true, List.of());
    }

    private static void sensitivity(Form form, List<Discounted> methods) {
        List<Option> options = methods.stream()
                .map(method -> new Option(method.nameKey(), Message.of(method.nameKey())))
                .toList();
        String chosen = form.choose(
                VARIED, options, methods.isEmpty() ? "" : methods.get(0).nameKey());
        double step = form.number(STEP);
        if (methods.isEmpty() || !Form.usable(step)) {
            form.report(SENSITIVITY, Remark.note(methods.isEmpty() ? "valuation.no-discounting" : "lab.waiting"));
            return;
        }
        Discounted method = methods.stream()
                .filter(one -> one.nameKey().equals(chosen))
                .findFirst()
                .orElseThrow();
        List<Phrase> header = new ArrayList<>(List.of(Message.of("valuation.rate-by-growth")));
        IntStream.rangeClosed(-REACH, REACH)
                .forEach(across -> header.add(Assumptions.percent(method.growth() + across * step)));
        List<List<Phrase>> rows = new ArrayList<>();
        for (int down = -REACH; down <= REACH; down++) {
            double rate = method.rate() + down * step;
            List<Phrase> row = new ArrayList<>(List.of(Assumptions.percent(rate)));
            for (int across = -REACH; across <= REACH; across++) {
                Phrase value = Block.figure(method.shareValue(rate, method.growth() + across * step), Unit.NUMBER, 0);
                row.add(down == 0 && across == 0 ? new Block.Stressed(value) : value);
            }
            rows.add(row);
        }
        form.report(
                SENSITIVITY,
                new Block.Grid(Message.of("valuation.sensitivity", Message.of(chosen)), header, rows),
                Remark.note("valuation.sensitivity.note"));
    }
}
