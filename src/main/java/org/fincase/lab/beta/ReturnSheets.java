package org.fincase.lab.beta;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.fincase.finance.Regression;
import org.fincase.tabular.Sheets;
import org.fincase.text.Message;
import org.fincase.text.Quantity;
import org.fincase.text.Text;
import org.fincase.text.Unit;

/** A sheet of matched prices and returns for each share, on which Excel's own functions give the lab's figures. */
final class ReturnSheets {
    /** Shares past this many rows in all get no sheet. The one on show comes first. */
    static final int MAX_ROWS = 100_000;

    private static final int FIRST_RETURN = 7;

    private ReturnSheets() {}

    static void addTo(Sheets sheets, List<Estimate> estimates, String shown) {
        int rows = 0;
        for (Estimate estimate : estimates.stream()
                .sorted(Comparator.comparing(one -> !one.ticker().equals(shown)))
                .toList()) {
            if (rows > MAX_ROWS) {
                sheets.sheet(Message.of("beta.sheet.others")).cells(Message.of("beta.sheet.cut", MAX_ROWS));
                return;
            }
            if (estimate.failure().isEmpty()) {
                write(sheets.sheet(Text.of(estimate.ticker())), estimate.returns(), estimate.fit());
                rows += estimate.returns().size();
            }
        }
    }

    private static void write(Sheets.Sheet sheet, Returns returns, Regression fit) {
        int last = FIRST_RETURN + returns.size() - 1;
        String ranges = "(D" + FIRST_RETURN + ":D" + last + ",E" + FIRST_RETURN + ":E" + last + ")";
        sheet.cells(Message.of("lab.beta"), formula("SLOPE" + ranges, fit.slope(), Unit.NUMBER));
        sheet.cells(Message.of("beta.column.alpha"), formula("INTERCEPT" + ranges, fit.intercept(), Unit.PERCENT));
        sheet.cells(Message.of("beta.r2"), formula("RSQ" + ranges, fit.rSquared(), Unit.NUMBER));
        sheet.cells(Message.of("beta.sheet.note"));
        sheet.header(Stream.of(
                        "beta.sheet.date",
                        "beta.sheet.price",
                        "beta.index",
                        "beta.sheet.share-return",
                        "beta.sheet.index-return")
                .map(Message::of)
                .toList());
        sheet.cells(LocalDate.ofEpochDay(returns.day(0)), returns.sharePrice(0), returns.indexLevel(0));
        for (int at = 0; at < returns.size(); at++) {
            sheet.cells(
                    LocalDate.ofEpochDay(returns.day(at + 1)),
                    returns.sharePrice(at + 1),
                    returns.indexLevel(at + 1),
                    new Quantity(returns.ofShare(at), Unit.PERCENT, 2),
                    new Quantity(returns.ofIndex(at), Unit.PERCENT, 2));
        }
    }

    private static Sheets.Formula formula(String source, double value, Unit unit) {
        return new Sheets.Formula(source, new Quantity(value, unit, 3));
    }
}
