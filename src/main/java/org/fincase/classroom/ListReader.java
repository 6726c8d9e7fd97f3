package org.fincase.classroom;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.fincase.tabular.Row;
import org.fincase.tabular.Table;
import org.fincase.text.Accents;
import org.fincase.text.Message;
import org.fincase.text.Refusal;

/** Goes down the rows of one class list, taking the students and naming the rows that it cannot take. */
final class ListReader {
    /** Excel's shortening of a long number, which has lost its last digits. */
    private static final Pattern SHORTENED =
            Pattern.compile("\\d([.,]\\d+)?E\\+\\d+|\\d[.,]\\d+E\\d+", Pattern.CASE_INSENSITIVE);

    /** What spreadsheets put around a number to keep it as text, or after it when they did not. */
    private static final Pattern WRAPPED = Pattern.compile("^(?:=\"(.*)\"|'(.*)|(\\d{5,})[.,]0+)$");

    private static final Pattern LOST_LETTER = Pattern.compile("\\p{L}\\?|\\?\\p{L}|\\uFFFD");
    private static final Pattern LETTER = Pattern.compile("\\p{L}");
    private static final Pattern LIKE_A_NUMBER = Pattern.compile("(?=.*\\d)[\\p{Alnum}Đ.+,/_-]{3,}");

    /** Without accents, so it must not take in the family name Tống. */
    private static final Pattern SUMMARY = Pattern.compile(
            "(total|tong (so|cong)|si so) ?([:\\d].*)?|(tong so (sinh vien|hoc vien|sv|hv)|(an dinh )?danh sach)\\b.*");

    private static final Set<String> CANVAS_ROWS = Set.of("Points Possible", "Student, Test", "Test Student");

    private final Table table;
    private final ListColumns columns;
    private final List<Listing> listings = new ArrayList<>();
    private final List<Message> problems = new ArrayList<>();
    private final Map<String, Integer> rowOfStudent = new HashMap<>();
    private final Map<String, Integer> rowOfEmail = new HashMap<>();

    ListReader(Table table, ListColumns columns) {
        if (table.size() > ClassList.MAX_ROWS) {
            throw Refusal.of("course.refused.full", Places.MAX_STUDENTS);
        }
        this.table = table;
        this.columns = columns;
    }

    ClassList read() {
        List<Row> rows = withoutFooter(table.from(columns.firstRow()).rows());
        ListedNames names = new ListedNames(columns, rows);
        for (Row row : rows) {
            String name = names.of(row);
            if (!isAside(row, name)) {
                try {
                    take(row, name);
                } catch (Refusal refusal) {
                    problems.add(Message.of("course.list.leftOut", Integer.toString(row.number()), refusal.why()));
                }
            }
        }
        if (listings.size() > Places.MAX_STUDENTS) {
            throw Refusal.of("course.refused.full", Places.MAX_STUDENTS);
        }
        return new ClassList(table.name(), listings, problems);
    }

    private void take(Row row, String name) {
        String number = number(row);
        String email = columns.text(row, Heading.EMAIL).toLowerCase(Locale.ROOT).replaceFirst("^mailto:", "");
        if (!LETTER.matcher(name).find()) {
            throw Refusal.of("course.list.noName");
        }
        Listing listing = new Listing(
                        name, number, Listing.isEmail(email) ? email : "", columns.text(row, Heading.GROUP))
                .checked();
        if (LOST_LETTER.matcher(name).find()) {
            throw Refusal.of("course.list.lostLetters", name);
        }
        if (SHORTENED.matcher(number).matches()) {
            throw Refusal.of("course.list.shortened", number);
        }
        if (number.isEmpty()
                && listing.email().isEmpty()
                && (columns.has(Heading.NUMBER) || columns.has(Heading.EMAIL))) {
            throw Refusal.of("course.list.unidentified", name);
        }
        Integer sameEmail = listing.email().isEmpty() ? null : rowOfEmail.get(email);
        Integer earlier = !number.isEmpty()
                ? rowOfStudent.putIfAbsent(listing.numberKey(), row.number())
                : listing.email().isEmpty() ? rowOfStudent.putIfAbsent(listing.nameKey(), row.number()) : sameEmail;
        if (earlier != null) {
            throw Refusal.of("course.list.repeated", (name + " " + number).strip(), earlier.toString());
        }
        String here = Integer.toString(row.number());
        if (sameEmail != null) {
            problems.add(Message.of("course.list.sharedEmail", here, email, sameEmail.toString()));
            listing = new Listing(listing.name(), number, "", listing.group());
        } else if (listing.email().isEmpty() && !email.isEmpty() && !isLoginColumn()) {
            problems.add(Message.of(
                    "course.list.badEmail", here, email.substring(0, Math.min(email.length(), Listing.MAX_EMAIL))));
        }
        rowOfEmail.putIfAbsent(listing.email(), row.number());
        listings.add(listing);
    }

    private String number(Row row) {
        return WRAPPED.matcher(columns.text(row, Heading.NUMBER)).replaceFirst("$1$2$3");
    }

    /** Canvas's logins are e-mail addresses at some universities only. */
    private boolean isLoginColumn() {
        return columns.firstRow() > 0
                && Heading.plain(columns.text(table.row(columns.firstRow() - 1), Heading.EMAIL))
                        .equals("sisloginid");
    }

    /** A header repeated on a new page, a row that numbers the columns, a subtotal, or one of Canvas's own rows. */
    private boolean isAside(Row row, String name) {
        if (row.texts().stream().filter(cell -> !cell.isEmpty()).allMatch(cell -> cell.matches("\\(?-?\\d{1,2}\\)?"))) {
            return true;
        }
        if (CANVAS_ROWS.contains(columns.text(row, Heading.FULL_NAME))
                && number(row).isEmpty()) {
            return true;
        }
        return !isStudentLike(row)
                && (name.isEmpty()
                        || isSummary(row)
                        || row.texts().stream().filter(Heading::isHeading).count() > 1);
    }

    /** Below the last student, an empty row or a total begins the notes and signatures. */
    private List<Row> withoutFooter(List<Row> rows) {
        int end = rows.size();
        while (end > 0 && !isStudentLike(rows.get(end - 1))) {
            end--;
        }
        if (end == 0) {
            return rows;
        }
        while (end < rows.size()
                && rows.get(end).number() == rows.get(end - 1).number() + 1
                && !isSummary(rows.get(end))) {
            end++;
        }
        return rows.subList(0, end);
    }

    private boolean isStudentLike(Row row) {
        return !isSummary(row)
                && (LIKE_A_NUMBER.matcher(number(row)).matches()
                        || Listing.isEmail(columns.text(row, Heading.EMAIL))
                        || columns.text(row, Heading.SERIAL).matches("\\d+"));
    }

    private static boolean isSummary(Row row) {
        return row.texts().stream()
                .filter(cell -> !cell.isEmpty())
                .limit(1)
                .anyMatch(cell -> SUMMARY.matcher(Accents.fold(cell)).matches());
    }
}
