package org.fincase.lab.project;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fincase.lab.form.Entries;
import org.fincase.lab.form.Form;
import org.fincase.tabular.Cell;
import org.fincase.tabular.NumberColumn;
import org.fincase.tabular.Row;
import org.fincase.tabular.Table;
import org.fincase.tabular.Tables;
import org.fincase.text.Accents;
import org.fincase.text.Lang;
import org.fincase.text.Numbers;
import org.fincase.text.Refusal;

/** Several projects pasted as one table, a project to a row or to a column, with or without names and years. */
public final class FlowTable {
    public static final int MAX_LENGTH = 50_000;

    private FlowTable() {}

    /** Replaces the projects that were entered. If the table is refused, they stay as they were. */
    public static void paste(String text, Entries entries, Lang lang) {
        if (text.length() > MAX_LENGTH) {
            throw Refusal.of("lab.fault.long", MAX_LENGTH);
        }
        Table table = Tables.paste(text).trimmed();
        List<List<Cell>> rows = table.rows().stream().map(Row::cells).toList();
        List<List<Cell>> columns =
                IntStream.range(0, table.width()).mapToObj(table::column).toList();
        List<List<Cell>> lines = runsAcross(rows, columns) ? rows : columns;
        int firstYear = lines.stream()
                .filter(FlowTable::countsYears)
                .mapToInt(FlowTable::firstYear)
                .findFirst()
                .orElse(0);
        List<List<Cell>> projects = lines.stream()
                .filter(line -> !countsYears(line) && line.stream().anyMatch(NumberColumn::isNumber))
                .toList();
        if (projects.isEmpty()) {
            throw Refusal.of("project.paste.no-flows");
        }
        if (projects.size() > ProjectLab.MAX_PROJECTS) {
            throw Refusal.of("project.paste.too-many", projects.size(), ProjectLab.MAX_PROJECTS);
        }
        if (firstYear == 1) {
            throw Refusal.of("project.paste.year-one");
        }
        boolean named = lines.stream()
                .anyMatch(line -> isWord(line.get(0)) && years(line).size() < line.size());
        Lang habit = NumberColumn.habit(projects.stream().flatMap(List::stream).toList())
                .orElse(lang);
        List<String> flows = projects.stream()
                .map(line -> typed(line.subList(named ? 1 : 0, line.size()), habit, lang))
                .toList();
        entries.removeAll(ProjectLab.PROJECTS);
        for (int at = 0; at < projects.size(); at++) {
            int row = entries.add(ProjectLab.PROJECTS);
            entries.put(ProjectLab.name(row), named ? projects.get(at).get(0).text() : "", lang);
            entries.put(ProjectLab.flows(row), flows.get(at), lang);
        }
    }

    /** Told by the line of years; without one, by where the names stand; without those, by which way the outlays come first. */
    private static boolean runsAcross(List<List<Cell>> rows, List<List<Cell>> columns) {
        if (countsYears(rows.get(0)) != countsYears(columns.get(0))) {
            return countsYears(rows.get(0));
        }
        if (rows.size() == 1 || columns.size() == 1) {
            return rows.size() == 1;
        }
        boolean namesDown = columns.get(0).stream().allMatch(FlowTable::isWord);
        if (namesDown != rows.get(0).stream().allMatch(FlowTable::isWord)) {
            return namesDown;
        }
        return outlayShare(columns.get(0)) > outlayShare(rows.get(0));
    }

    private static double outlayShare(List<Cell> cells) {
        return cells.stream()
                .mapToInt(
                        cell -> NumberColumn.value(cell, Lang.EN) < 0 || NumberColumn.value(cell, Lang.VI) < 0 ? 1 : 0)
                .average()
                .orElse(0);
    }

    /** 0, 1, 2 or 2025, 2026, 2027, bare or as "Year 0". */
    private static boolean countsYears(List<Cell> line) {
        List<Integer> years = years(line);
        return years.size() >= 2
                && years.size() >= line.size() - 1
                && (years.get(0) <= 1 || years.get(0) > 1900)
                && IntStream.range(1, years.size()).allMatch(at -> years.get(at) == years.get(at - 1) + 1);
    }

    private static int firstYear(List<Cell> line) {
        return years(line).get(0);
    }

    private static List<Integer> years(List<Cell> line) {
        return line.stream()
                .map(cell -> Accents.fold(cell.text()).replaceFirst("^(year|nam|yr|y|t|cf) ?=? ?", ""))
                .filter(text -> text.matches("\\d{1,4}"))
                .map(Integer::valueOf)
                .toList();
    }

    private static boolean isWord(Cell cell) {
        return !cell.isMissing() && !NumberColumn.isNumber(cell);
    }

    /** A cell that is not a number is passed on as it stands, for its field to point out. */
    private static String typed(List<Cell> cells, Lang habit, Lang lang) {
        int end = cells.size();
        while (end > 0 && cells.get(end - 1).isMissing()) {
            end--;
        }
        if (end > Form.MAX_LIST) {
            throw Refusal.of("lab.fault.long-list", Form.MAX_LIST);
        }
        return cells.stream()
                .limit(end)
                .map(cell -> {
                    double value = cell.isEmpty() ? 0 : NumberColumn.value(cell, habit);
                    return Double.isNaN(value) ? cell.text() : Numbers.upTo(value, 8, lang);
                })
                .collect(Collectors.joining("; "));
    }
}
