package org.fincase.workbook;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.util.CellReference;

/**
 * A cell or a range as a formula writes it. A whole column has −1 for its rows, and a whole row for its columns.
 *
 * @param sheet empty for the formula's own
 */
record Reference(String sheet, CellReference first, CellReference last) {
    private static final String COLUMN = "\\$?[A-Za-z]{1,3}";
    private static final String ROW = "\\$?[1-9]\\d{0,6}";
    private static final String WORD = "\\p{L}\\p{M}\\d_.";

    /** Its groups are the quoted sheet, the bare sheet and the cells. */
    static final String PATTERN = "(?<![" + WORD + "$])(?:(?:'((?:[^']|''){1,62}+)'|([" + WORD + "]{1,31}+))!)?("
            + COLUMN + ROW + "(?::" + COLUMN + ROW + ")?|" + COLUMN + ":" + COLUMN + "|" + ROW + ":" + ROW + ")(?!["
            + WORD + "(!])";

    private static final Pattern ALONE = Pattern.compile(PATTERN);

    static Optional<Reference> parse(String text) {
        Matcher matcher = ALONE.matcher(text);
        return matcher.matches() ? Optional.of(of(matcher)) : Optional.empty();
    }

    static Reference of(MatchResult match) {
        String sheet = match.group(1) != null
                ? match.group(1).replace("''", "'")
                : Objects.requireNonNullElse(match.group(2), "");
        String cells = match.group(3);
        int colon = cells.indexOf(':');
        return new Reference(
                sheet, corner(colon < 0 ? cells : cells.substring(0, colon)), corner(cells.substring(colon + 1)));
    }

    /** Moved as filling a formula moves it. A whole row or column ends where the sheet's contents do. */
    Optional<Place> within(Place extent, int down, int across) {
        boolean wholeColumn = first.getRow() < 0;
        boolean wholeRow = first.getCol() < 0;
        int top = wholeColumn ? 0 : row(first, down);
        int bottom = wholeColumn ? extent.rows() - 1 : row(last, down);
        int left = wholeRow ? 0 : column(first, across);
        int right = wholeRow ? extent.columns() - 1 : column(last, across);
        Place place = new Place(
                extent.sheet(),
                Math.min(top, bottom),
                Math.min(left, right),
                Math.abs(bottom - top) + 1,
                Math.abs(right - left) + 1);
        boolean onSheet =
                place.row() >= 0 && place.column() >= 0 && right < SpreadsheetVersion.EXCEL2007.getMaxColumns();
        return onSheet ? Optional.of(place) : Optional.empty();
    }

    private static CellReference corner(String written) {
        String letters = written.replaceAll("[^A-Za-z]", "");
        String digits = written.replaceAll("\\D", "");
        return new CellReference(
                digits.isEmpty() ? -1 : Integer.parseInt(digits) - 1,
                letters.isEmpty() ? -1 : CellReference.convertColStringToIndex(letters),
                written.endsWith("$" + digits),
                written.startsWith("$" + letters));
    }

    private static int row(CellReference corner, int down) {
        return corner.getRow() + (corner.isRowAbsolute() ? 0 : down);
    }

    private static int column(CellReference corner, int across) {
        return corner.getCol() + (corner.isColAbsolute() ? 0 : across);
    }
}
