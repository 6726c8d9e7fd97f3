package org.fincase.workbook;

import org.fincase.exercise.Step;
import org.fincase.exercise.Variant;
import org.fincase.tabular.Table;

/**
 * The defined names by which a workbook's cells are found again. A spreadsheet moves a name with its cell, so students
 * can add rows and rename sheets. Each cell of a list has a name of its own, so that they can add rows within it too.
 */
final class CellNames {

    private CellNames() {}

    static String cell(String name, int index, int size) {
        return size == 1 ? name : "_" + name + "__" + (index + 1);
    }

    /** Some spreadsheets allow no dot in a name. */
    static String column(String name) {
        return name.replace(".", "__");
    }

    static int answerCells(Variant variant, Step step) {
        if (step instanceof Step.Choice choice) {
            return choice.several() ? variant.options(choice).size() : 1;
        }
        return variant.key(step).cells().size();
    }

    /** Options and groups go by letters in the order shown, since an author's id may give the answer away. */
    static String letter(int index) {
        return Table.letter(index);
    }
}
