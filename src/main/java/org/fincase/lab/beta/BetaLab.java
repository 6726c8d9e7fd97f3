package org.fincase.lab.beta;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.fincase.lab.form.Block.Remark;
import org.fincase.lab.form.Choice.Option;
import org.fincase.lab.form.Export;
import org.fincase.lab.form.Field;
import org.fincase.lab.form.Field.Kind;
import org.fincase.lab.form.Form;
import org.fincase.lab.form.Outcome;
import org.fincase.lab.form.Range;
import org.fincase.lab.prices.Market;
import org.fincase.lab.prices.Period;
import org.fincase.lab.prices.Prices;
import org.fincase.tabular.Sheets;
import org.fincase.text.Message;
import org.fincase.text.Unit;

/** The beta lab: its fields, and one calculation of it. The example is FPT in March 2011. */
public final class BetaLab {
    public static final String ESTIMATE = "beta.part.estimate";
    public static final String COMPARISON = "beta.part.comparison";

    public static final Field INDEX = Field.of("beta.index", Kind.CHOICE, "");
    public static final Field SHARE = Field.of("beta.share", Kind.CHOICE, "");
    public static final Field PERIOD = Field.of("beta.period", Kind.CHOICE, "");
    public static final Field FROM = Field.of("beta.from", Kind.DATE, "");
    public static final Field TO = Field.of("beta.to", Kind.DATE, "");
    public static final Field DROP_UNTRADED = Field.of("beta.drop-untraded", Kind.SWITCH, "false");
    public static final Field ROLLING = Field.number("beta.rolling", Unit.NUMBER, Range.counting(5, 2500), "")
            .hinted("beta.rolling.hint");
    public static final Field RISK_FREE =
            Field.percent("lab.risk-free", Range.RATE, "10.81").hinted("beta.risk-free.hint");
    public static final Field PREMIUM =
            Field.percent("lab.market-premium", Range.SHARE, "13.517").hinted("beta.premium.hint");

    private final Form form;
    private List<Estimate> estimates = List.of();

    public BetaLab(Form form, Market market) {
        this.form = form;
        String indexName = form.choose(
                INDEX,
                options(market.series()),
                market.index().map(Prices::ticker).orElse(""));
        Optional<Prices> index = market.find(indexName);
        List<Prices> shares = market.series().stream()
                .filter(prices -> index.filter(prices::isNamedLike).isEmpty())
                .toList();
        String shown = form.choose(
                SHARE, options(shares), shares.isEmpty() ? "" : shares.get(0).ticker());
        Optional<Window> window = window(shares);
        List<CorporateAction> actions = ActionFields.read(form, shares);
        Capm capm = new Capm(form.number(RISK_FREE), form.number(PREMIUM));
        double rolling = form.number(ROLLING, 0);
        if (shares.isEmpty()) {
            form.report(ESTIMATE, Remark.note("beta.needs-share"));
        } else if (index.isEmpty()) {
            form.report(ESTIMATE, Remark.note("beta.needs-index"));
        } else if (window.isEmpty()) {
            form.suspend(ESTIMATE);
        } else {
            estimates = shares.stream()
                    .map(share -> new Estimate(share, index.get(), window.get(), actions))
                    .toList();
            if (ActionFields.anyAtFault(form)) {
                form.report(ESTIMATE, Remark.warning("beta.action.left-out"));
            }
            estimates.stream()
                    .filter(estimate -> estimate.ticker().equals(shown))
                    .forEach(estimate -> new EstimateReport(estimate, indexName).addTo(form, capm, rolling));
            Comparison.addTo(form, estimates, capm);
        }
        IndirectMethod.addTo(form);
    }

    public Outcome outcome() {
        return form.outcome();
    }

    public Sheets workbook() {
        Sheets sheets = Export.of(outcome(), form.lang());
        ReturnSheets.addTo(sheets, estimates, form.text(SHARE));
        return sheets;
    }

    /** Empty if a date is at fault. The period is at first the shortest that the prices allow. */
    private Optional<Window> window(List<Prices> shares) {
        List<Option> periods = Arrays.stream(Period.values())
                .map(period -> new Option(period.name(), period.label()))
                .toList();
        Period shortest =
                shares.stream().map(Prices::spacing).sorted().findFirst().orElse(Period.DAY);
        Period period = Period.valueOf(form.choose(PERIOD, periods, shortest.name()));
        LocalDate from = form.date(FROM).orElse(LocalDate.MIN);
        LocalDate to = form.date(TO).orElse(LocalDate.MAX);
        if (!from.isBefore(to)) {
            form.fault(TO, Message.of("beta.window-backwards"));
        }
        Window window = new Window(period, from, to, form.isOn(DROP_UNTRADED));
        return form.isAtFault(FROM) || form.isAtFault(TO) ? Optional.empty() : Optional.of(window);
    }

    private static List<Option> options(List<Prices> series) {
        return series.stream().map(prices -> Option.named(prices.ticker())).toList();
    }
}
