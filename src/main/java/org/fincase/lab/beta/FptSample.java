package org.fincase.lab.beta;

import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.List;
import org.fincase.lab.prices.PriceFile;
import org.fincase.tabular.Row;
import org.fincase.tabular.Table;

/** FPT's raw month-end prices from December 2006 to February 2011, in thousand dong, with VN-Index and FPT's payouts. */
public final class FptSample {
    private static final String FILE = "FPT-monthly.csv";
    private static final Table TABLE = BundledTable.read(FILE);

    public static final PriceFile PRICES = PriceFile.of(FILE, TABLE);

    /** The source gives only the month of each, so they stand on its last day. */
    static final List<Payout> PAYOUTS = TABLE.from(1).rows().stream()
            .filter(row -> !row.text(3).equals("0") || !row.text(4).equals("0"))
            .map(FptSample::payout)
            .toList();

    /** As a user would type it. */
    record Payout(String ticker, String date, String dividend, String bonus) {}

    private FptSample() {}

    private static Payout payout(Row row) {
        return new Payout(
                "FPT",
                YearMonth.parse(row.text(0)).atEndOfMonth().format(DateTimeFormatter.ofPattern("dd/MM/yyyy")),
                row.text(3).equals("0") ? "" : row.text(3),
                row.text(4).equals("0") ? "" : row.text(4) + "/" + row.text(5));
    }
}
