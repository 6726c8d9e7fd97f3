package org.fincase.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fincase.finance.Regression;
import org.fincase.lab.beta.Estimate;
import org.fincase.lab.beta.Window;
import org.fincase.lab.prices.Columns;
import org.fincase.lab.prices.Market;
import org.fincase.lab.prices.Period;
import org.fincase.lab.prices.PriceFile;
import org.fincase.lab.prices.Prices;
import org.fincase.tabular.DateColumn;
import org.fincase.tabular.Tables;
import org.fincase.text.Lang;
import org.fincase.text.Message;
import org.fincase.text.Refusal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Estimates betas as the lab does. Notes and warnings go to standard error. */
@Command(name = "beta", description = "Prints a JSON line for each ticker: its beta against the index.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class BetaCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "STOCKS", description = "Prices of one share or several, as CSV or Excel.")
    private Path stocks;

    @Parameters(index = "1", paramLabel = "INDEX", description = "The index's levels. It may be the same file.")
    private Path index;

    @Option(
            names = "--period",
            paramLabel = "day|week|month",
            defaultValue = "day",
            description = "What one return covers (day).")
    private Period period;

    @Option(names = "--from", paramLabel = "DATE", description = "The first price to use, as 2024-12-31 or 31/12/2024.")
    private @Nullable String from;

    @Option(names = "--to", paramLabel = "DATE", description = "The last price to use.")
    private @Nullable String to;

    @Option(names = "--drop-untraded", description = "Leaves out days with a volume of zero.")
    private boolean dropsUntraded;

    @Option(
            names = "--dates",
            paramLabel = "day_first|month_first",
            description = "For a file whose dates can be read either way.")
    private DateColumn.@Nullable Order order;

    private final Set<Message> remarks = new LinkedHashSet<>();

    @Override
    public Integer call() throws IOException {
        Window window = new Window(period, date(from, LocalDate.MIN), date(to, LocalDate.MAX), dropsUntraded);
        if (!window.from().isBefore(window.to())) {
            throw Refusal.of("beta.window-backwards");
        }
        Market listed = market(stocks);
        List<Prices> shares = listed.series();
        Prices market = indexOf(index.equals(stocks) ? listed : market(index));
        List<Estimate> estimates = shares.stream()
                .filter(share -> shares.size() == 1 || !share.isNamedLike(market))
                .map(share -> new Estimate(share, market, window, List.of()))
                .toList();
        if (estimates.stream().allMatch(estimate -> estimate.failure().isPresent())) {
            throw new Refusal(estimates.stream()
                    .flatMap(one -> one.failure().stream())
                    .findFirst()
                    .orElse(Message.of("beta.needs-share")));
        }
        for (Estimate estimate : estimates) {
            remarks.addAll(estimate.warnings());
            estimate.failure().ifPresent(remarks::add);
            if (estimate.failure().isEmpty()) {
                printJson(line(estimate.ticker(), estimate.fit()));
            }
        }
        remarks.forEach(remark -> err().println(remark.in(Lang.EN)));
        return 0;
    }

    /** A workbook's sheet without prices is passed over, as long as another has some. */
    private Market market(Path path) throws IOException {
        List<PriceFile> files =
                PriceFile.read(String.valueOf(path.getFileName()), read(path, Tables.MAX_BYTES)).stream()
                        .map(file -> order == null || file.problem().isEmpty()
                                ? file
                                : file.readBy(Columns.AUTOMATIC.withOrder(order)))
                        .toList();
        Market market = Market.of(files);
        for (PriceFile file : files) {
            if (market.series().isEmpty() && file.problem().isPresent()) {
                throw Refusal.of("tabular.in-file", file.name(), file.problem().get());
            }
            file.problem().ifPresent(why -> remarks.add(Message.of("tabular.in-file", file.name(), why)));
            file.notes().forEach(note -> remarks.add(Message.of("tabular.in-file", file.name(), note)));
        }
        return market;
    }

    private Prices indexOf(Market market) {
        if (market.series().size() == 1) {
            return market.series().get(0);
        }
        Prices chosen = market.index()
                .orElseThrow(() -> Refusal.of(
                        "beta.which-index",
                        index.toString(),
                        String.join(", ", market.tickers().stream().limit(10).toList())));
        if (!chosen.isVnIndex()) {
            remarks.add(Message.of("beta.took-index", chosen.ticker()));
        }
        return chosen;
    }

    private static LocalDate date(@Nullable String text, LocalDate otherwise) {
        return text == null
                ? otherwise
                : DateColumn.parse(text, DateColumn.Order.DAY_FIRST)
                        .orElseThrow(() -> Refusal.of("beta.bad-date", text));
    }

    private static Map<String, @Nullable Object> line(String ticker, Regression fit) {
        Map<String, @Nullable Object> line = new LinkedHashMap<>();
        line.put("ticker", ticker);
        line.put("n", fit.n());
        line.put("beta", fit.slope());
        line.put("beta_error", fit.slopeError());
        line.put("alpha", fit.intercept());
        // A price that never moves leaves nothing to explain.
        line.put("r2", Double.isFinite(fit.rSquared()) ? fit.rSquared() : null);
        return line;
    }
}
