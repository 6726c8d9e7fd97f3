package org.fincase.tabular;

import java.io.BufferedReader;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.fincase.text.Refusal;

/** Reads CSV and its relatives. */
final class DelimitedReader {
    private static final int SAMPLE = 1 << 16;
    private static final int LONGEST_ROW = 1 << 20;
    private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([^\\r\\n\"])\"?[,;\\t]*(\\r\\n|\\r|\\n)");
    /** The two ways to make a spreadsheet keep a value as text: {@code ="007"} and {@code '007}. */
    private static final Pattern KEPT_AS_TEXT = Pattern.compile("(?s)=\"([^\"]*)\"|'([-=+@\\d].*)");

    private DelimitedReader() {}

    static void read(Reader text, TableBuilder builder) throws IOException {
        BufferedReader in = new BufferedReader(text);
        in.mark(SAMPLE + 1);
        char[] start = new char[SAMPLE];
        String sample = new String(start, 0, Math.max(0, in.read(start)));
        in.reset();
        Matcher declared = DECLARED.matcher(sample);
        if (declared.lookingAt()) {
            in.readLine();
            parse(in, declared.group(1).charAt(0), builder, row -> row);
        } else {
            parse(in, Separator.of(sample), builder, row -> row);
        }
        builder.endSheet("");
    }

    /** A spreadsheet that expects another separator puts each whole line of a CSV file in column A, and saves it so. */
    static Table splitIfInOneColumn(Table table) {
        if (table.size() < 2 || table.width() > 1) {
            return table;
        }
        String lines = table.column(0).stream().map(Cell::text).collect(Collectors.joining("\n"));
        char separator = Separator.of(lines.substring(0, Math.min(SAMPLE, lines.length())));
        long split = table.column(0).stream()
                .filter(cell -> cell.text().indexOf(separator) >= 0)
                .count();
        if (split < 0.9 * table.size() || lines.lines().count() != table.size()) {
            return table;
        }
        TableBuilder builder = new TableBuilder();
        parse(
                new StringReader(lines),
                separator,
                builder,
                row -> table.row(Math.min(row, table.size()) - 1).number());
        builder.endSheet(table.name());
        return builder.tables().stream().findFirst().orElse(table);
    }

    private static void parse(Reader text, char separator, TableBuilder builder, IntUnaryOperator rowNumber) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(separator == ',' || separator == ';')
                .setTrailingData(true)
                .get();
        RowGuard guard = new RowGuard(text);
        int row = 1;
        try (CSVParser parser = format.parse(guard)) {
            for (CSVRecord record : parser) {
                for (int column = 0; column < record.size(); column++) {
                    builder.put(column, Cell.of(unwrapped(record.get(column))));
                }
                builder.endRow(rowNumber.applyAsInt(row));
                guard.sinceRow = 0;
                if (++row > 2 * Tables.MAX_ROWS) {
                    throw Refusal.of("tabular.too-many-rows", Tables.MAX_ROWS);
                }
            }
        } catch (IOException | UncheckedIOException endless) {
            throw Refusal.of("tabular.open-quote", Integer.toString(rowNumber.applyAsInt(row)));
        }
    }

    private static String unwrapped(String text) {
        if (!text.startsWith("=") && !text.startsWith("'")) {
            return text;
        }
        Matcher kept = KEPT_AS_TEXT.matcher(text);
        return kept.matches() ? kept.group(kept.group(1) == null ? 2 : 1) : text;
    }

    /** Stops a row that never ends before it fills the memory. */
    private static final class RowGuard extends FilterReader {
        private int sinceRow;

        RowGuard(Reader in) {
            super(in);
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            int count = super.read(buffer, offset, length);
            sinceRow += count;
            if (sinceRow > LONGEST_ROW) {
                throw new IOException("A row without an end");
            }
            return count;
        }
    }
}
