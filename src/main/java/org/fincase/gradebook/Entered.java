package org.fincase.gradebook;

import java.util.List;
import java.util.Set;
import org.fincase.account.Typed;
import org.fincase.tabular.Cell;
import org.fincase.tabular.NumberColumn;
import org.fincase.text.Accents;
import org.fincase.text.Lang;
import org.fincase.text.Message;
import org.fincase.text.Numbers;
import org.fincase.text.Phrase;
import org.fincase.text.Refusal;
import org.jspecify.annotations.Nullable;

/** What stands for one student in a column of marks earned elsewhere: a mark, an excusal or nothing. */
public record Entered(@Nullable Double mark, boolean excused) implements Phrase {
    public static final Entered BLANK = new Entered(null, false);
    public static final Entered EXCUSED = new Entered(null, true);
    private static final Set<String> EXCUSALS = Set.of("ex", "excused", "mien");
    private static final Set<String> ABSENCES = Set.of("absent", "abs", "vang", "vang thi", "v", "vt");

    public static Entered of(double mark) {
        return new Entered(mark, false);
    }

    /** Reads a mark in either decimal habit, a percentage of the full mark, "EX" or "miễn", or "absent" or "vắng" as 0. */
    public static Entered parse(String typed, Item.Column column, Lang lang) {
        return read(new Cell(Cell.Kind.TEXT, Typed.tidy(typed)), column, lang);
    }

    /** The habit settles a figure such as "7,125", unless only the other reading is a possible mark. */
    static Entered read(Cell cell, Item.Column column, Lang habit) {
        String words = Accents.fold(cell.text());
        if (cell.isMissing()) {
            return BLANK;
        }
        if (EXCUSALS.contains(words)) {
            return EXCUSED;
        }
        if (ABSENCES.contains(words)) {
            return of(0);
        }
        for (Lang reading : List.of(habit, habit.other())) {
            double mark = NumberColumn.value(cell, reading) * (words.endsWith("%") ? column.outOf() : 1);
            if (mark >= 0 && mark <= column.outOf()) {
                return of(Numbers.round(mark, 4));
            }
        }
        String shown = cell.text().substring(0, Math.min(cell.text().length(), 40));
        throw Refusal.of(
                cell.kind() == Cell.Kind.DATE ? "grades.column.date" : "grades.column.unreadable",
                shown,
                column.outOf());
    }

    static boolean isWord(Cell cell) {
        String words = Accents.fold(cell.text());
        return EXCUSALS.contains(words) || ABSENCES.contains(words);
    }

    /** As {@link #parse} reads it. */
    @Override
    public String in(Lang lang) {
        if (mark == null) {
            return excused ? Message.of("grades.column.excused").in(lang) : "";
        }
        return Numbers.upTo(mark, 4, lang);
    }

    Grade grade(Item.Column column) {
        return mark == null
                ? Grade.of(excused ? Grade.State.EXCUSED : Grade.State.BLANK, null)
                : Grade.of(Grade.State.ENTERED, Grade.outOfTen(mark, column.outOf()));
    }
}
