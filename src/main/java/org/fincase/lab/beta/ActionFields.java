package org.fincase.lab.beta;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fincase.lab.beta.FptSample.Payout;
import org.fincase.lab.form.Choice.Option;
import org.fincase.lab.form.Field;
import org.fincase.lab.form.Form;
import org.fincase.lab.form.Range;
import org.fincase.lab.form.Rows;
import org.fincase.lab.prices.Prices;
import org.fincase.tabular.Day;
import org.fincase.text.Message;
import org.fincase.text.Text;
import org.fincase.text.Unit;

/** The fields in which dividends, bonus shares and rights issues are entered. */
public record ActionFields(Field ticker, Field date, Field dividend, Field bonus, Field rights, Field issuePrice) {
    public static final int MAX_ACTIONS = 60;
    public static final Rows ROWS = new Rows("payouts", FptSample.PAYOUTS.size(), MAX_ACTIONS, row -> at(row).fields());

    private static ActionFields at(int row) {
        Payout example = row < FptSample.PAYOUTS.size() ? FptSample.PAYOUTS.get(row) : new Payout("", "", "", "");
        return new ActionFields(
                Field.of("beta.action.ticker", Field.Kind.CHOICE, "").inRow(row, Text.of(example.ticker())),
                Field.of("beta.action.date", Field.Kind.DATE, "").inRow(row, Text.of(example.date())),
                Field.number("beta.action.dividend", Unit.NUMBER, Range.NOT_NEGATIVE, "")
                        .inRow(row, Text.of(example.dividend())),
                Field.number("beta.action.bonus", Unit.NUMBER, Range.of(-0.999, 100), "")
                        .inRow(row, Text.of(example.bonus())),
                Field.number("beta.action.rights", Unit.NUMBER, Range.of(0, 100), "")
                        .inRow(row, Text.EMPTY),
                Field.number("beta.action.issue-price", Unit.NUMBER, Range.NOT_NEGATIVE, "")
                        .inRow(row, Text.EMPTY));
    }

    private List<Field> fields() {
        return List.of(ticker, date, dividend, bonus, rights, issuePrice);
    }

    /** The actions that can be used. A row at fault is left out. */
    static List<CorporateAction> read(Form form, List<Prices> shares) {
        List<Option> tickers =
                shares.stream().map(share -> Option.named(share.ticker())).toList();
        List<CorporateAction> actions = new ArrayList<>();
        form.rows(ROWS).forEach(row -> at(row).read(form, shares, tickers).ifPresent(actions::add));
        return actions;
    }

    static boolean anyAtFault(Form form) {
        return form.rows(ROWS).stream().anyMatch(row -> at(row).isAtFault(form));
    }

    private boolean isAtFault(Form form) {
        return fields().stream().anyMatch(form::isAtFault);
    }

    private Optional<CorporateAction> read(Form form, List<Prices> shares, List<Option> tickers) {
        String name = form.choose(
                ticker,
                tickers,
                form.isBlank(ticker) && shares.size() == 1 ? shares.get(0).ticker() : "");
        Optional<LocalDate> day = form.date(date);
        if (fields().stream().skip(2).allMatch(form::isBlank)) {
            return Optional.empty();
        }
        CorporateAction action = new CorporateAction(
                name,
                day.map(known -> (int) known.toEpochDay()).orElse(0),
                form.number(dividend, 0),
                form.number(bonus, 0),
                form.number(rights, 0),
                form.isBlank(rights) ? form.number(issuePrice, 0) : form.number(issuePrice));
        if (action.issuePrice() > 0 && form.isBlank(rights)) {
            form.fault(rights, Message.of("beta.action.no-ratio"));
        }
        Optional<Prices> share =
                shares.stream().filter(prices -> prices.ticker().equals(name)).findFirst();
        if (share.isEmpty()) {
            form.fault(ticker, Message.of("lab.fault.choose"));
        } else if (day.isEmpty()) {
            form.fault(date, Message.of("lab.fault.date"));
        } else {
            compare(form, action, share.get());
        }
        return isAtFault(form) ? Optional.empty() : Optional.of(action);
    }

    /** The usual slip is a dividend in dong beside prices in thousands. */
    private void compare(Form form, CorporateAction action, Prices share) {
        int period = share.spacing().of(action.day());
        int before = (int) IntStream.range(0, share.size())
                .filter(at -> share.spacing().of(share.day(at)) < period)
                .count();
        if (before == 0 || before == share.size()) {
            form.fault(
                    date, Message.of("beta.action.outside", Day.of(share.day(0)), Day.of(share.day(share.size() - 1))));
            return;
        }
        double price = share.close(before - 1);
        if (action.dividend() >= 0.8 * price || (action.dividend() > 0 && action.dividend() < price / 5000)) {
            form.fault(dividend, Message.of("beta.action.unit", price));
        }
        if (action.issuePrice() > 20 * price || (action.issuePrice() > 0 && action.issuePrice() < price / 200)) {
            form.fault(issuePrice, Message.of("beta.action.unit", price));
        }
    }
}
