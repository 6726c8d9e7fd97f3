package org.fincase.gradebook;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fincase.classroom.Student;
import org.fincase.tabular.Cell;
import org.fincase.tabular.NumberColumn;
import org.fincase.tabular.Row;
import org.fincase.tabular.Table;
import org.fincase.tabular.Tables;
import org.fincase.text.Accents;
import org.fincase.text.Lang;
import org.fincase.text.Message;
import org.fincase.text.Refusal;

/**
 * A table of marks earned elsewhere, matched to a class. Students are found by what the cells hold, whatever the headers
 * say: a student number, an e-mail, or failing those a name that only one of them has.
 */
public final class MarkFile {
    public static final int MAX_BYTES = 5 * Tables.MEGABYTE;
    public static final int MAX_ROWS = 6_000;
    public static final int MAX_COLUMNS = 200;
    private static final int HEADER_ROWS = 3;
    private static final Pattern NOT_MARKS = Pattern.compile(
            "(stt|tt|so tt|no\\.?|#|(sis )?(user |login )?id|lop|nhom|group|section|nam sinh|ngay sinh)( · .*)?");
    private static final Pattern MARKS = Pattern.compile("diem|mark|score|grade");

    private final List<Row> above;
    private final List<Row> rows;
    private final int width;
    private final ClassIndex.Key key;

    /** A column of the file that may hold the marks. */
    public record Source(int index, String header) {}

    /** The problems each name a row that is left out, and why. A blank cell leaves the student's mark as it is. */
    public record Reading(Map<Student, Entered> marks, List<Message> problems) {}

    private MarkFile(List<Row> all, int width, ClassIndex.Key key) {
        List<Integer> known = IntStream.range(0, all.size())
                .filter(at -> key.find(all.get(at)).isPresent())
                .boxed()
                .toList();
        int first = known.get(0);
        int end = known.get(known.size() - 1) + 1;
        while (first > 0 && key.resembles(all.get(first - 1))) {
            first--;
        }
        while (end < all.size() && key.resembles(all.get(end))) {
            end++;
        }
        this.above = all.subList(Math.max(0, first - HEADER_ROWS), first);
        this.rows = all.subList(first, end);
        this.width = width;
        this.key = key;
    }

    /** The first sheet that names any of these students. */
    public static MarkFile of(List<Table> sheets, List<Student> students) {
        ClassIndex index = new ClassIndex(students);
        for (Table sheet : sheets) {
            if (sheet.size() > MAX_ROWS || sheet.width() > MAX_COLUMNS) {
                throw Refusal.of("grades.import.too-large", MAX_ROWS, MAX_COLUMNS);
            }
            Optional<ClassIndex.Key> key = index.keyOf(sheet);
            if (key.isPresent()) {
                return new MarkFile(sheet.rows(), sheet.width(), key.get());
            }
        }
        throw Refusal.of("grades.import.nobody");
    }

    /** The likeliest first: one named as the column is, then one that holds marks in range, then one called a mark. */
    public List<Source> sources(Item.Column column) {
        String title = Accents.fold(column.title());
        Map<Source, Integer> merit = new LinkedHashMap<>();
        for (int index = 0; index < width; index++) {
            int at = index;
            if (!key.uses(at) && rows.stream().anyMatch(row -> isMark(row.cell(at)))) {
                Source source = new Source(at, header(at));
                String header = Accents.fold(source.header());
                Reading reading = read(source, column, Lang.VI);
                merit.put(
                        source,
                        (NOT_MARKS.matcher(header).matches() || isPositions(at, header) ? 0 : 8)
                                + (header.contains(title) ? 4 : 0)
                                + (reading.marks().size() > reading.problems().size() ? 2 : 0)
                                + (MARKS.matcher(header).find() ? 1 : 0));
            }
        }
        if (merit.values().stream().noneMatch(points -> points >= 8)) {
            throw Refusal.of("grades.import.no-marks");
        }
        return merit.entrySet().stream()
                .sorted(Map.Entry.<Source, Integer>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .toList();
    }

    /** A student with two different marks in the file gets neither. */
    public Reading read(Source source, Item.Column column, Lang lang) {
        Lang habit = NumberColumn.habit(
                        rows.stream().map(row -> row.cell(source.index())).toList())
                .orElse(lang);
        Map<Student, Entered> marks = new LinkedHashMap<>();
        Set<Student> doubtful = new HashSet<>();
        List<Message> problems = new ArrayList<>();
        for (Row row : rows) {
            Cell cell = row.cell(source.index());
            if (cell.isMissing() || repeatsAHeader(row, source.index())) {
                continue;
            }
            try {
                Student student = key.find(row).orElseThrow(() -> Refusal.of("grades.import.unknown", key.shown(row)));
                Entered mark = Entered.read(cell, column, habit);
                if (!marks.computeIfAbsent(student, _student -> mark).equals(mark)) {
                    doubtful.add(student);
                    throw Refusal.of("grades.import.twice", student.name());
                }
            } catch (Refusal refusal) {
                problems.add(Message.of("grades.import.row", Integer.toString(row.number()), refusal.why()));
            }
        }
        marks.keySet().removeAll(doubtful);
        return new Reading(marks, problems);
    }

    /** A printed list has its header again on each page. */
    private boolean repeatsAHeader(Row row, int column) {
        Cell cell = row.cell(column);
        return !isMark(cell)
                && above.stream().anyMatch(header -> header.cell(column).equals(cell));
    }

    /** The words in the rows just above the marks, since a header may take two or three. A lone cell is a title. */
    private String header(int column) {
        String words = above.stream()
                .filter(row ->
                        row.filled() > 1 && !row.cell(column).isEmpty() && !NumberColumn.isNumber(row.cell(column)))
                .map(row -> row.text(column))
                .collect(Collectors.joining(" · "));
        return words.isEmpty() ? Table.letter(column) : words;
    }

    /** Whether the column, with no header to call it a mark, just counts the rows from 1. */
    private boolean isPositions(int column, String header) {
        return !MARKS.matcher(header).find()
                && rows.size() > 1
                && IntStream.range(0, rows.size())
                        .allMatch(at -> rows.get(at).text(column).equals(Integer.toString(at + 1)));
    }

    private static boolean isMark(Cell cell) {
        return NumberColumn.isNumber(cell) || Entered.isWord(cell);
    }
}
