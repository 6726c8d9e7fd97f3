package org.fincase.lab.valuation;

import static org.fincase.lab.form.Field.list;
import static org.fincase.lab.form.Field.number;
import static org.fincase.lab.form.Field.percent;
import static org.fincase.lab.form.Range.ANY;
import static org.fincase.lab.form.Range.NOT_NEGATIVE;
import static org.fincase.lab.form.Range.POSITIVE;
import static org.fincase.lab.form.Range.RATE;
import static org.fincase.lab.form.Range.SHARE;
import static org.fincase.text.Unit.TIMES;
import static org.fincase.text.Unit.VND;
import static org.fincase.text.Unit.VND_BILLION;

import java.util.List;
import org.fincase.lab.form.Field;
import org.fincase.lab.form.Range;
import org.fincase.text.Unit;

/** What the valuation lab asks for. The example is an invented firm. */
public final class ValuationFields {
    private static final Range YEARS = Range.counting(0, 30);
    private static final Range DISCOUNT = Range.of(0.0001, 10);

    static final Field SHARES = number("valuation.shares", Unit.SHARES, Range.of(1, 1e15), "100,000,000");
    static final Field PRICE = number("valuation.price", VND, POSITIVE, "36,000");
    static final Field FIRST_YEARS = number("valuation.first-years", Unit.YEARS, YEARS, "3");
    static final Field FIRST_GROWTH = percent("valuation.first-growth", RATE, "15");
    static final Field SECOND_YEARS = number("valuation.second-years", Unit.YEARS, YEARS, "2");
    static final Field SECOND_GROWTH = percent("valuation.second-growth", RATE, "10");
    static final Field LONG_GROWTH = percent("valuation.long-growth", RATE, "6");

    static final Field RISK_FREE = percent("lab.risk-free", RATE, "4");
    static final Field BETA = number("lab.beta", Unit.NUMBER, Range.of(-10, 10), "1.1");
    static final Field PREMIUM = percent("lab.market-premium", SHARE, "9");
    static final Field OWN_EQUITY_COST =
            percent("valuation.own-equity-cost", DISCOUNT, "").hinted("valuation.own-equity-cost.hint");
    static final Field DEBT_WEIGHT = percent("valuation.debt-weight", SHARE, "20");
    static final Field DEBT_COST = percent("valuation.debt-cost", SHARE, "9");
    static final Field PREFERRED_WEIGHT = percent("valuation.preferred-weight", SHARE, "0");
    static final Field PREFERRED_COST = percent("valuation.preferred-cost", SHARE, "11");
    static final Field TAX = percent("valuation.tax", SHARE, "20");

    static final Field DIVIDEND =
            number("valuation.dividend", VND, NOT_NEGATIVE, "2,000").hinted("valuation.skip");
    static final Field DIVIDENDS =
            list("valuation.dividends", VND, NOT_NEGATIVE, "").hinted("valuation.forecast.hint");

    static final Field EBIT = number("valuation.ebit", VND_BILLION, ANY, "525").hinted("valuation.skip");
    static final Field DEPRECIATION = number("valuation.depreciation", VND_BILLION, NOT_NEGATIVE, "120");
    static final Field INVESTMENT = number("valuation.investment", VND_BILLION, ANY, "270");
    static final Field WORKING_CAPITAL = number("valuation.working-capital", VND_BILLION, ANY, "60");
    static final Field DEBT = number("valuation.debt", VND_BILLION, NOT_NEGATIVE, "900");
    static final Field CASH = number("valuation.cash", VND_BILLION, NOT_NEGATIVE, "150");
    static final Field FIRM_FLOWS =
            list("valuation.firm-flows", VND_BILLION, ANY, "").hinted("valuation.forecast.hint");

    static final Field INTEREST = number("valuation.interest", VND_BILLION, NOT_NEGATIVE, "81");
    static final Field PREFERRED_DIVIDENDS = number("valuation.preferred-dividends", VND_BILLION, NOT_NEGATIVE, "0");
    static final Field BORROWED = number("valuation.borrowed", VND_BILLION, NOT_NEGATIVE, "180");
    static final Field REPAID = number("valuation.repaid", VND_BILLION, NOT_NEGATIVE, "110");
    static final Field EQUITY_FLOWS =
            list("valuation.equity-flows", VND_BILLION, ANY, "").hinted("valuation.forecast.hint");

    static final Field EPS = number("valuation.eps", VND, ANY, "3,552").hinted("valuation.skip");
    static final Field PAYOUT = percent("valuation.payout", SHARE, "56");
    static final Field ROE = percent("valuation.roe", RATE, "17");
    static final Field PEER_PE = number("valuation.peer-pe", TIMES, POSITIVE, "11");

    static final Field BOOK_ASSETS =
            number("valuation.book-assets", VND_BILLION, NOT_NEGATIVE, "3,400").hinted("valuation.skip");
    static final Field MARKET_ASSETS = number("valuation.market-assets", VND_BILLION, NOT_NEGATIVE, "3,900");
    static final Field LIABILITIES = number("valuation.liabilities", VND_BILLION, NOT_NEGATIVE, "1,310");

    public static final Field VARIED = Field.of("valuation.varied", Field.Kind.CHOICE, "");
    public static final Field STEP = percent("valuation.step", Range.of(0.0001, 0.1), "1");

    public static final List<Field> OF_SHARE =
            List.of(SHARES, PRICE, FIRST_YEARS, FIRST_GROWTH, SECOND_YEARS, SECOND_GROWTH, LONG_GROWTH);
    public static final List<Field> OF_CAPITAL = List.of(
            RISK_FREE, BETA, PREMIUM, OWN_EQUITY_COST, DEBT_WEIGHT, DEBT_COST, PREFERRED_WEIGHT, PREFERRED_COST, TAX);
    public static final List<Field> OF_DIVIDENDS = List.of(DIVIDEND, DIVIDENDS);
    public static final List<Field> OF_FIRM =
            List.of(EBIT, DEPRECIATION, INVESTMENT, WORKING_CAPITAL, DEBT, CASH, FIRM_FLOWS);
    public static final List<Field> OF_EQUITY = List.of(INTEREST, PREFERRED_DIVIDENDS, BORROWED, REPAID, EQUITY_FLOWS);
    public static final List<Field> OF_EARNINGS = List.of(EPS, PAYOUT, ROE, PEER_PE);
    public static final List<Field> OF_ASSETS = List.of(BOOK_ASSETS, MARKET_ASSETS, LIABILITIES);

    private ValuationFields() {}
}
