package org.fincase.tabular;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.fincase.text.Refusal;

/**
 * The one reader of uploaded tables. A file is told by its content, never by its name. Nothing in it is run, and no link
 * in it is followed: a formula counts as the value that was saved with it.
 */
public final class Tables {
    public static final int MEGABYTE = 1 << 20;
    public static final int MAX_BYTES = 40 * MEGABYTE;
    /** The old Excel format cannot be streamed, and takes many times its size in memory. */
    public static final int MAX_XLS_BYTES = 8 * MEGABYTE;

    public static final int MAX_UNPACKED_BYTES = 256 * MEGABYTE;
    public static final int MAX_ROWS = 750_000;
    public static final int MAX_COLUMNS = 2_000;
    public static final int MAX_CELLS = 6_000_000;
    public static final int MAX_SHEETS = 200;
    /** Excel's own limit. */
    public static final int MAX_CELL_LENGTH = 32_767;
    /** The memory that a file's cells may take. */
    static final int MAX_WEIGHT = 72 * MEGABYTE;

    private Tables() {}

    /**
     * A text file's table, or a workbook's first visible sheet that has something in it.
     *
     * @throws Refusal naming the file and the cause
     */
    public static Table read(String fileName, byte[] content) {
        return sheets(fileName, content).get(0);
    }

    /** Every visible sheet that has something in it: at least one. */
    public static List<Table> sheets(String fileName, byte[] content) {
        try {
            return parse(content);
        } catch (Refusal refusal) {
            throw Refusal.of("tabular.in-file", fileName, refusal.why());
        }
    }

    /** Cells copied from a spreadsheet or a web page, or lines of CSV. */
    public static Table paste(String text) {
        if (text.length() > MAX_BYTES) {
            throw Refusal.of("tabular.too-large", MAX_BYTES / MEGABYTE);
        }
        return parse(text.getBytes(StandardCharsets.UTF_8)).get(0);
    }

    private static List<Table> parse(byte[] content) {
        if (content.length > MAX_BYTES) {
            throw Refusal.of("tabular.too-large", MAX_BYTES / MEGABYTE);
        }
        TableBuilder builder = new TableBuilder();
        try {
            switch (Format.of(content)) {
                case ZIP -> XlsxReader.read(content, builder);
                case OLE -> XlsReader.read(content, builder);
                case MARKUP -> MarkupReader.read(Encoding.decode(content), builder);
                case TEXT -> DelimitedReader.read(Encoding.reader(content), builder);
            }
            if (builder.tables().isEmpty()) {
                throw Refusal.of("tabular.empty");
            }
            return builder.tables().stream()
                    .map(DelimitedReader::splitIfInOneColumn)
                    .toList();
        } catch (Refusal refusal) {
            throw refusal;
        } catch (IOException | RuntimeException damage) {
            // POI and the zip and XML readers report a damaged file with exceptions of every kind.
            throw Refusal.of("tabular.damaged");
        }
    }
}
