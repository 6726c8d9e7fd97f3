package org.fincase.lab.beta;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fincase.exercise.Plot;
import org.fincase.exercise.Plot.Axis;
import org.fincase.finance.CostOfCapital;
import org.fincase.lab.form.Block;
import org.fincase.lab.form.Block.Line;
import org.fincase.lab.form.Choice.Option;
import org.fincase.lab.form.Field;
import org.fincase.lab.form.Form;
import org.fincase.lab.form.Range;
import org.fincase.lab.form.Rows;
import org.fincase.tabular.Row;
import org.fincase.text.Accents;
import org.fincase.text.Lang;
import org.fincase.text.Message;
import org.fincase.text.Phrase;
import org.fincase.text.Quantity;
import org.fincase.text.Text;
import org.fincase.text.Unit;

/** A cost of equity without the share's own prices: US industry betas, plus premiums for the country and its currency. */
public final class IndirectMethod {
    public static final String PART = "beta.part.indirect";
    public static final int MAX_SEGMENTS = 10;

    public static final Field US_RATE = Field.percent("beta.us-rate", Range.RATE, "0.25");
    public static final Field US_PREMIUM = Field.percent("beta.us-premium", Range.SHARE, "6.033");
    public static final Field RATING = Field.of("beta.rating", Field.Kind.CHOICE, "B1");
    public static final Field OWN_SPREAD =
            Field.percent("beta.own-spread", Range.SHARE, "").hinted("beta.own-spread.hint");
    public static final Field DONG_DEPOSIT = Field.percent("beta.dong-deposit", Range.RATE, "14");
    public static final Field DOLLAR_DEPOSIT = Field.percent("beta.dollar-deposit", Range.RATE, "5.5");

    /** FPT's four main segments, with their pre-tax profit for 2010 in billion dong. */
    private static final List<List<String>> EXAMPLE = List.of(
            List.of("Computer software", "714.4"),
            List.of("Internet", "601.4"),
            List.of("Retail stores", "411.8"),
            List.of("Educational services", "102"));

    public static final Rows SEGMENTS =
            new Rows("segments", EXAMPLE.size(), MAX_SEGMENTS, IndirectMethod::segmentFields);

    private static final List<Row> INDUSTRIES =
            BundledTable.read("us-industry-betas.csv").from(1).rows();
    private static final List<Row> RATINGS =
            BundledTable.read("rating-spreads.csv").from(1).rows();
    private static final List<Option> RATING_OPTIONS = RATINGS.stream()
            .map(row -> new Option(
                    row.text(0), Message.of("beta.option", row.text(0), Block.figure(spread(row), Unit.PERCENT))))
            .toList();
    private static final List<Option> IN_VIETNAMESE = industryOptions(Lang.VI);
    private static final List<Option> IN_ENGLISH = industryOptions(Lang.EN);

    private record Segment(Phrase name, double size, double beta) {}

    private IndirectMethod() {}

    static void addTo(Form form) {
        List<Segment> segments = new ArrayList<>();
        form.rows(SEGMENTS).forEach(row -> segment(form, segmentFields(row)).ifPresent(segments::add));
        double total = segments.stream().mapToDouble(Segment::size).sum();
        double beta = segments.stream()
                        .mapToDouble(segment -> segment.beta() * segment.size())
                        .sum()
                / total;
        double usRate = form.number(US_RATE);
        double usCost = CostOfCapital.capm(usRate, beta, form.number(US_PREMIUM));
        String rating = form.choose(RATING, RATING_OPTIONS, RATING.example().in(Lang.EN));
        double country = form.number(
                OWN_SPREAD,
                spread(RATINGS.stream()
                        .filter(row -> row.text(0).equals(rating))
                        .findFirst()
                        .orElseThrow()));
        double currency = form.number(DONG_DEPOSIT) - form.number(DOLLAR_DEPOSIT);
        if (total == 0) {
            form.report(PART, Block.Remark.note("beta.needs-segment"));
        } else if (!Form.usable(usCost, country, currency)) {
            form.suspend(PART);
        } else {
            form.report(
                    PART,
                    new Block.Grid(
                            Message.of("beta.segments"),
                            Stream.of("beta.industry", "lab.weight", "lab.beta")
                                    .<Phrase>map(Message::of)
                                    .toList(),
                            segments.stream()
                                    .map(one -> List.of(
                                            one.name(),
                                            Block.figure(one.size() / total, Unit.PERCENT),
                                            Block.figure(one.beta(), Unit.NUMBER)))
                                    .toList()),
                    Block.Figures.of(
                            Line.of("beta.weighted", EstimateReport.beta(beta)),
                            Line.of("beta.us-cost", usCost, Unit.PERCENT),
                            Line.of("beta.country-premium", country, Unit.PERCENT),
                            Line.of("beta.currency-premium", currency, Unit.PERCENT),
                            Line.of("beta.indirect-cost", usCost + country + currency, Unit.PERCENT)
                                    .stressed()),
                    new Block.Chart(
                            buildUp(List.of(usRate, usCost - usRate, country, currency, usCost + country + currency))));
        }
    }

    private static List<Field> segmentFields(int row) {
        List<String> example = row < EXAMPLE.size() ? EXAMPLE.get(row) : List.of("", "");
        return List.of(
                Field.of("beta.industry", Field.Kind.SEARCH, "").inRow(row, Text.of(example.get(0))),
                Field.number("beta.segment-size", Unit.NUMBER, Range.NOT_NEGATIVE, "")
                        .inRow(row, Text.of(example.get(1))),
                Field.number("beta.own-beta", Unit.NUMBER, Range.of(-10, 10), "")
                        .inRow(row, Text.EMPTY));
    }

    private static Optional<Segment> segment(Form form, List<Field> fields) {
        String id = form.choose(fields.get(0), form.lang() == Lang.VI ? IN_VIETNAMESE : IN_ENGLISH, "");
        if (fields.stream().allMatch(form::isBlank)) {
            return Optional.empty();
        }
        Optional<Row> industry =
                INDUSTRIES.stream().filter(row -> row.text(1).equals(id)).findFirst();
        if (industry.isEmpty() && form.isBlank(fields.get(2))) {
            form.fault(fields.get(0), Message.of("lab.fault.choose"));
        }
        return Optional.of(new Segment(
                industry.<Phrase>map(IndirectMethod::name).orElse(Message.of("beta.own-beta")),
                form.number(fields.get(1)),
                form.number(
                        fields.get(2),
                        industry.map(row -> Double.parseDouble(row.text(2))).orElse(Double.NaN))));
    }

    private static Plot buildUp(List<Double> parts) {
        return new Plot(
                Message.of("beta.build-up"),
                Message.of("beta.build-up.note"),
                new Axis(Text.EMPTY, Unit.NUMBER),
                new Axis(Text.EMPTY, Unit.PERCENT),
                Stream.of(
                                "beta.us-rate",
                                "beta.risk-premium",
                                "beta.country-premium",
                                "beta.currency-premium",
                                "beta.column.cost")
                        .<Phrase>map(Message::of)
                        .toList(),
                List.of(Plot.Series.of(Message.of("beta.column.cost"), Plot.Type.BAR, List.of(), parts)),
                true);
    }

    private static List<Option> industryOptions(Lang lang) {
        return INDUSTRIES.stream()
                .map(row -> new Option(
                        row.text(1),
                        Message.of(
                                "beta.option",
                                name(row),
                                new Quantity(Double.parseDouble(row.text(2)), Unit.NUMBER, 2))))
                .sorted(Comparator.comparing(
                        option -> Accents.fold(option.label().in(lang))))
                .toList();
    }

    private static Text name(Row industry) {
        return new Text(industry.text(0), industry.text(1));
    }

    private static double spread(Row rating) {
        return Double.parseDouble(rating.text(1)) / 10_000;
    }
}
