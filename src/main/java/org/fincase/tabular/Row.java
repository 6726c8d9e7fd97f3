package org.fincase.tabular;

import java.util.List;

/** A row that has something in it, with the number (from 1) that a spreadsheet shows beside it. */
public record Row(int number, List<Cell> cells) {
    /** The cell in a column counted from 0; an empty one past the row's end. */
    public Cell cell(int column) {
        return column < cells.size() ? cells.get(column) : Cell.EMPTY;
    }

    public String text(int column) {
        return cell(column).text();
    }

    public List<String> texts() {
        return cells.stream().map(Cell::text).toList();
    }

    /** How many cells have something in them. */
    public int filled() {
        return (int) cells.stream().filter(cell -> !cell.isEmpty()).count();
    }
}
