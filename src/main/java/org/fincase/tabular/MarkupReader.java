package org.fincase.tabular;

import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads what many web sites send as ".xls": an HTML table, or the XML spreadsheet of Excel 2003. Neither is reliably well
 * formed, so this only scans for rows and cells. The tables of one page follow each other as one.
 */
final class MarkupReader {
    private static final Pattern TAG = Pattern.compile("<(/?)(?:\\w{1,9}:)?([a-zA-Z!?][\\w-]*+)([^<>]*+)>");
    private static final Pattern ENTITY = Pattern.compile("&(?:#(\\d{1,6})|#[xX](\\p{XDigit}{1,5})|([a-zA-Z]{2,7}));");
    private static final Pattern WHITESPACE = Pattern.compile("\\s+");
    private static final Map<String, String> NAMED =
            Map.of("amp", "&", "lt", "<", "gt", ">", "quot", "\"", "apos", "'", "nbsp", " ", "ETH", "Đ", "ndash", "–");
    private static final Map<String, String> ACCENTS =
            Map.of("grave", "\u0300", "acute", "\u0301", "circ", "\u0302", "tilde", "\u0303", "uml", "\u0308");

    private final TableBuilder builder;
    private final StringBuilder text = new StringBuilder();
    /** For each column, the last row that a cell from above reaches down to. */
    private int[] coveredUntil = new int[Tables.MAX_COLUMNS];

    private String sheet = "";
    private String type = "";
    private boolean inCell;
    private int row;
    private int column;
    private int span;

    private MarkupReader(TableBuilder builder) {
        this.builder = builder;
    }

    static void read(String markup, TableBuilder builder) {
        MarkupReader reader = new MarkupReader(builder);
        Matcher tag = TAG.matcher(markup);
        int textStart = 0;
        while (tag.find()) {
            if (reader.inCell) {
                reader.text.append(markup, textStart, tag.start());
            }
            reader.meet(tag.group(1) + tag.group(2).toLowerCase(Locale.ROOT), tag.group(3));
            textStart = tag.end();
        }
        reader.endSheet();
        if (builder.tables().isEmpty()) {
            throw Format.foreign("tabular.kind.page");
        }
    }

    private void meet(String tag, String attributes) {
        switch (tag) {
            case "worksheet" -> {
                endSheet();
                sheet = unescape(attribute(attributes, "ss:Name"));
            }
            case "tr", "row" -> {
                endRow();
                row = Math.max(row + 1, count(attributes, "ss:Index"));
            }
            case "td", "th", "cell" -> startCell(attributes);
            case "/td", "/th", "/cell", "comment" -> endCell();
            case "data" -> type = attribute(attributes, "ss:Type");
            case "br", "/p", "/div" -> text.append(inCell ? " " : "");
            default -> {}
        }
    }

    private void startCell(String attributes) {
        endCell();
        column = Math.max(column, count(attributes, "ss:Index") - 1);
        while (column < coveredUntil.length && row > 0 && coveredUntil[column] >= row) {
            column++;
        }
        span = Math.min(
                Tables.MAX_COLUMNS, Math.max(count(attributes, "colspan"), count(attributes, "ss:MergeAcross") + 1));
        int lastRow = row + count(attributes, "rowspan") - 1;
        for (int covered = column; covered < Math.min(column + span, coveredUntil.length); covered++) {
            coveredUntil[covered] = lastRow;
        }
        inCell = true;
        type = "";
    }

    private void endCell() {
        if (inCell) {
            String value = unescape(WHITESPACE.matcher(text).replaceAll(" ")).strip();
            builder.put(
                    column,
                    switch (type) {
                        case "Number" -> StoredNumber.cell(Double.parseDouble(value), "", false);
                        case "DateTime" -> StoredNumber.isoDate(value);
                        default -> Cell.of(value);
                    });
            column = Math.min(Tables.MAX_COLUMNS, column + span);
        }
        inCell = false;
        text.setLength(0);
    }

    private void endRow() {
        endCell();
        builder.endRow(Math.max(1, row));
        column = 0;
    }

    private void endSheet() {
        endRow();
        builder.endSheet(sheet);
        coveredUntil = new int[Tables.MAX_COLUMNS];
        row = 0;
    }

    private static String attribute(String attributes, String name) {
        int at = attributes.toLowerCase(Locale.ROOT).indexOf(name.toLowerCase(Locale.ROOT) + "=");
        if (at < 0) {
            return "";
        }
        String rest = attributes.substring(Math.min(attributes.length(), at + name.length() + 1));
        boolean quoted = rest.startsWith("\"") || rest.startsWith("'");
        int end = rest.indexOf(quoted ? rest.charAt(0) : ' ', 1);
        return rest.substring(quoted ? 1 : 0, end < 0 ? rest.length() : end);
    }

    private static int count(String attributes, String name) {
        String digits = attribute(attributes, name);
        return !digits.isEmpty() && digits.matches("\\d{1,7}") ? Integer.parseInt(digits) : 0;
    }

    private static String unescape(String text) {
        return ENTITY.matcher(text).replaceAll(entity -> Matcher.quoteReplacement(character(entity)));
    }

    private static String character(MatchResult entity) {
        String name = entity.group(3);
        if (name == null) {
            return Character.toString(
                    entity.group(1) == null
                            ? Integer.parseInt(entity.group(2), 16)
                            : Integer.parseInt(entity.group(1)));
        }
        String accent = ACCENTS.get(name.substring(1));
        return accent == null ? NAMED.getOrDefault(name, entity.group()) : name.charAt(0) + accent;
    }
}
