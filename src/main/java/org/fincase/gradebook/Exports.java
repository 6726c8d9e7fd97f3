package org.fincase.gradebook;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fincase.classroom.Student;
import org.fincase.tabular.Csv;
import org.fincase.tabular.Sheets;
import org.fincase.text.Lang;
import org.fincase.text.Message;
import org.fincase.text.Phrase;
import org.fincase.text.Quantity;
import org.fincase.text.Text;
import org.fincase.text.Unit;
import org.jspecify.annotations.Nullable;

/** A gradebook as files. Dropped students are left out, and every figure is the gradebook's own. */
public final class Exports {
    private Exports() {}

    public static byte[] excel(Gradebook book, Lang lang) {
        Sheets file = new Sheets(lang);
        Sheets.Sheet grades = file.sheet(Message.of("grades.title"));
        grades.header(header(book));
        rows(book).forEach(grades::row);
        Sheets.Sheet weights = file.sheet(Message.of("grades.weights"));
        weights.title(Text.of(book.course().fullTitle()));
        weights.header(messages("grades.item", "grades.weight", "grades.share", "grades.export.notes")
                .toList());
        for (Item item : book.items()) {
            boolean held = item instanceof Item.Assigned assigned && assigned.isHeld();
            weights.cells(
                    item.title(),
                    item.weight(),
                    new Quantity(book.share(item), Unit.PERCENT, 1),
                    held ? Message.of("grades.held") : null);
        }
        weights.cells();
        weights.header(messages("grades.letter", "grades.letters.from").toList());
        book.letters().bands().forEach(band -> weights.cells(band.letter(), band.lowest()));
        return file.bytes();
    }

    public static byte[] csv(Gradebook book, Lang lang) {
        List<List<? extends @Nullable Object>> rows = new ArrayList<>();
        rows.add(header(book));
        rows.addAll(rows(book));
        return Csv.write(rows, lang);
    }

    /**
     * For Moodle's CSV import, which maps the ID number or the e-mail to its users. It stops at a student whom it does not
     * know, so one who has neither is left out.
     */
    public static byte[] moodle(Gradebook book) {
        List<List<@Nullable Object>> rows = new ArrayList<>();
        rows.add(row(
                Stream.of("ID number", "Email address", "Full name"),
                titles(book).stream(),
                Stream.of("FinCase total")));
        for (Gradebook.Line line : book.active()) {
            Student student = line.student();
            if (isKnownToMoodle(student)) {
                rows.add(row(
                        Stream.of(student.number(), student.email(), student.name()),
                        line.grades().stream().map(grade -> counted(grade, "")),
                        Stream.of(total(line))));
            }
        }
        return Csv.write(rows, Lang.EN);
    }

    public static boolean isKnownToMoodle(Student student) {
        return !student.number().isEmpty() || !student.email().isEmpty();
    }

    /** For Canvas's gradebook import, which finds a student by SIS User ID, then by login, then by name. */
    public static byte[] canvas(Gradebook book) {
        List<List<@Nullable Object>> rows = new ArrayList<>();
        rows.add(row(
                Stream.of("Student", "ID", "SIS User ID", "SIS Login ID", "Section"),
                titles(book).stream(),
                Stream.of("FinCase total")));
        rows.add(row(
                Stream.of("Points Possible", "", "", "", ""),
                book.items().stream().map(_item -> Grade.SCALE),
                Stream.of(Grade.SCALE)));
        for (Gradebook.Line line : book.active()) {
            Student student = line.student();
            rows.add(row(
                    Stream.of(student.name(), "", student.number(), student.email(), student.group()),
                    line.grades().stream().map(grade -> counted(grade, "EX")),
                    Stream.of(total(line))));
        }
        return Csv.write(rows, Lang.EN);
    }

    private static List<@Nullable Object> header(Gradebook book) {
        return row(
                messages(
                        "grades.export.position",
                        "course.number",
                        "grades.export.name",
                        "course.email",
                        "course.group"),
                titles(book).stream(),
                messages("grades.total", "grades.letter", "grades.export.notes"));
    }

    private static List<List<@Nullable Object>> rows(Gradebook book) {
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (Gradebook.Line line : book.active()) {
            Student student = line.student();
            rows.add(row(
                    Stream.of(rows.size() + 1, student.number(), student.name(), student.email(), student.group()),
                    line.grades().stream()
                            .map(grade -> figure(grade, grade.state().label())),
                    Stream.of(total(line), line.total().letter(), notes(book, line))));
        }
        return rows;
    }

    /** Names whatever has a figure that the total leaves out or may yet change. */
    private static Phrase notes(Gradebook book, Gradebook.Line line) {
        List<Phrase> notes = new ArrayList<>();
        if (line.total().provisional() || line.total().overridden()) {
            notes.add(Message.of(line.total().overridden() ? "grades.overridden" : "grades.provisional"));
        }
        for (int at = 0; at < book.items().size(); at++) {
            Grade grade = line.grades().get(at);
            String title = book.items().get(at).title();
            if (grade.score() != null && !grade.counts()) {
                notes.add(Message.of("grades.export.not-counted", title));
            } else if (grade.isProvisional()) {
                notes.add(Message.of("grades.export.unmarked", title));
            }
        }
        return lang -> notes.stream().map(note -> note.in(lang)).collect(Collectors.joining("; "));
    }

    /** Another system would show students whatever it is given, so it gets only what they may see as a grade here. */
    private static Object counted(Grade grade, String excused) {
        return grade.counts() || grade.state() == Grade.State.EXCUSED ? figure(grade, excused) : "";
    }

    private static Object figure(Grade grade, Object excused) {
        Double score = grade.score();
        return score != null
                ? new Quantity(score, Unit.NUMBER, Grade.DECIMALS)
                : grade.state() == Grade.State.EXCUSED ? excused : "";
    }

    private static Object total(Gradebook.Line line) {
        Double score = line.total().score();
        return score == null ? "" : new Quantity(score, Unit.NUMBER, Total.DECIMALS);
    }

    /** No two alike, since importers find a column by its name. */
    private static List<String> titles(Gradebook book) {
        Set<String> titles = new LinkedHashSet<>();
        for (Item item : book.items()) {
            String title = item.title();
            for (int copy = 2; !titles.add(title); copy++) {
                title = item.title() + " #" + copy;
            }
        }
        return List.copyOf(titles);
    }

    private static Stream<Message> messages(String... keys) {
        return Stream.of(keys).map(Message::of);
    }

    /** An empty text becomes an empty cell, which a spreadsheet's sums pass over. */
    private static List<@Nullable Object> row(Stream<?> before, Stream<?> items, Stream<?> after) {
        List<@Nullable Object> row = new ArrayList<>();
        Stream.of(before, items, after)
                .forEach(part -> part.forEach(value -> row.add("".equals(value) ? null : value)));
        return row;
    }
}
