package org.fincase.lab.prices;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fincase.tabular.SwappedDates;
import org.fincase.tabular.Table;
import org.fincase.tabular.Tables;
import org.fincase.text.Message;
import org.fincase.text.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * A table of prices, with the columns that were taken and what they gave. If they gave nothing it says why, and can be
 * read again by other columns. Immutable.
 */
public final class PriceFile {
    public static final int MAX_TICKERS = 500;

    private static final int LONGEST_NAME = 120;
    private static final int BYTES_A_PRICE = 13;

    private final String name;
    private final String ticker;
    private final Survey survey;
    private final Columns chosen;
    private final Columns taken;
    private final List<Prices> prices;
    private final List<Message> notes;
    private final @Nullable Refusal problem;

    private PriceFile(String name, String ticker, Survey survey, Columns chosen) {
        this.name = name;
        this.ticker = ticker;
        this.survey = survey;
        this.chosen = chosen;
        List<Pick> picks = Pick.of(survey, chosen);
        int tickerColumn = Objects.requireNonNullElseGet(chosen.ticker(), survey::tickerColumn);
        Notes noted = new Notes();
        PriceReader reader = new PriceReader(survey, chosen, noted);
        List<Prices> read = List.of();
        Refusal refused = null;
        try {
            read = reader.read(picks, tickerColumn, ticker);
        } catch (Refusal refusal) {
            refused = refusal;
        }
        prices = read;
        problem = refused == null && read.isEmpty() ? Refusal.of("prices.no-price-column") : refused;
        notes = problem == null ? noted.all() : List.of();
        taken = new Columns(
                picks.isEmpty()
                        ? Objects.requireNonNullElse(chosen.date(), survey.dateFor(0))
                        : picks.get(0).date(),
                tickerColumn,
                problem == null
                        ? reader.used()
                        : picks.stream().map(Pick::price).toList(),
                picks.size() == 1 ? picks.get(0).volume() : Columns.NONE,
                reader.order(),
                chosen.swapBack());
    }

    /**
     * One for each sheet that has dates and numbers.
     *
     * @throws Refusal if none has
     */
    public static List<PriceFile> read(String fileName, byte[] content) {
        String name = fileName.substring(0, Math.min(LONGEST_NAME, fileName.length()));
        List<Table> sheets = Tables.sheets(name, content);
        if (sheets.size() > 1) {
            List<PriceFile> found = sheets.stream()
                    .flatMap(sheet -> ofSheet(name, sheet).stream())
                    .toList();
            if (!found.isEmpty()) {
                return found;
            }
        }
        return List.of(of(name, sheets.get(0)));
    }

    public static PriceFile of(String name, Table table) {
        try {
            Survey survey = new Survey(table);
            String stem = name.replaceFirst("\\.\\w{2,4}$", "");
            String ticker = survey.header()
                    .tickerInTitle()
                    .filter(word -> stem.toUpperCase(Locale.ROOT).contains(word))
                    .or(() -> Tickers.within(stem))
                    .or(survey.header()::tickerInTitle)
                    .orElse(Notes.quote(stem));
            return new PriceFile(name, ticker, survey, Columns.AUTOMATIC);
        } catch (Refusal refusal) {
            throw Refusal.of("tabular.in-file", name, refusal.why());
        }
    }

    /** The name serves as the ticker, if the table names none. */
    public static PriceFile pasted(String name, Table table) {
        return new PriceFile(Notes.quote(name), Notes.quote(name), new Survey(table), Columns.AUTOMATIC);
    }

    /** A workbook may have a sheet for each share, and others of notes. */
    private static Optional<PriceFile> ofSheet(String fileName, Table sheet) {
        try {
            String ticker = Tickers.within(sheet.name())
                    .or(() -> Tickers.within(fileName))
                    .orElse(sheet.name());
            return Optional.of(
                    new PriceFile(fileName + " · " + sheet.name(), ticker, new Survey(sheet), Columns.AUTOMATIC));
        } catch (Refusal noPrices) {
            return Optional.empty();
        }
    }

    public PriceFile readBy(Columns columns) {
        return new PriceFile(name, ticker, survey, columns);
    }

    public String name() {
        return name;
    }

    /** What the user has asked for. */
    public Columns chosen() {
        return chosen;
    }

    /** What was read, whether asked for or found. */
    public Columns taken() {
        return taken;
    }

    /** Each column's letter and heading. */
    public List<String> columnLabels() {
        return IntStream.range(0, survey.header().width())
                .mapToObj(column -> Table.letter(column)
                        + (survey.header().label(column).isEmpty()
                                ? ""
                                : " · " + survey.header().label(column)))
                .toList();
    }

    public List<Prices> prices() {
        return prices;
    }

    public List<Message> notes() {
        return notes;
    }

    public Optional<Message> problem() {
        return Optional.ofNullable(problem).map(Refusal::why);
    }

    /** Whether {@link Columns#swappedBack} would mend the problem. */
    public boolean hasSwappedDates() {
        return problem instanceof SwappedDates;
    }

    /** About how many bytes of memory it holds. */
    public long weight() {
        return survey.body().weight()
                + prices.stream()
                        .mapToLong(one -> (long) BYTES_A_PRICE * one.size())
                        .sum();
    }
}
