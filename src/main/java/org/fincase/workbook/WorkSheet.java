package org.fincase.workbook;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.DataValidation;
import org.apache.poi.ss.usermodel.DataValidationHelper;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.fincase.exercise.Display;
import org.fincase.exercise.Given;
import org.fincase.exercise.Step;
import org.fincase.exercise.Variant;
import org.fincase.formula.Value;
import org.fincase.text.Text;
import org.fincase.workbook.Styles.Look;

/** The sheet that the student works on: the givens, then each step with its empty answer cells. */
final class WorkSheet {
    private static final int NUMBER = 0;
    private static final int WORDS = 1;
    private static final int NAME = 2;
    private static final int UNIT = 3;
    private static final int VALUES = 4;
    private static final int VALUE_WIDTH = 17;
    private static final int ESSAY_HEIGHT = 120;
    private static final int MOST_BANDED = 12;

    private final Draft draft;
    private final Variant variant;
    private final boolean solved;
    private final XSSFSheet sheet;
    private final int width;
    private int row;

    private WorkSheet(Draft draft, boolean solved) {
        this.draft = draft;
        this.variant = draft.variant();
        this.solved = solved;
        this.sheet = draft.sheet(draft.say("workbook.sheet.work"), 5, 70, 24, 13);
        this.width = VALUES + Math.min(MOST_BANDED, longestRow());
    }

    static void write(Draft draft, Stamp stamp, boolean solved) {
        new WorkSheet(draft, solved).write(stamp);
    }

    private void write(Stamp stamp) {
        sheet.setDisplayGridlines(false);
        sheet.getPrintSetup().setLandscape(longestRow() > 2);
        IntStream.range(0, longestRow() + 1).forEach(at -> Draft.widen(sheet, VALUES + at, VALUE_WIDTH));
        draft.text(at(WORDS), draft.plain(variant.exercise().title()), Look.TITLE);
        row++;
        draft.define(Stamp.NAME, at(WORDS));
        paragraph(stamp.written(), Look.NOTE);
        if (!givens().isEmpty()) {
            band(draft.say("workbook.givens"));
            givens().forEach(this::given);
        }
        List<Step> steps = variant.exercise().steps();
        for (int index = 0; index < steps.size(); index++) {
            Step step = steps.get(index);
            if (index == 0 || !step.section().isEmpty()) {
                band(step.section().isEmpty() ? draft.say("workbook.steps") : draft.plain(step.section()));
            }
            step(step, index + 1);
        }
    }

    private void given(Given given) {
        Value value = variant.value(given.name());
        Display display = given.display();
        Place cells = figures(given.name(), display, draft.plain(display.label()), Look.TEXT);
        draft.style(cells, Look.INPUT, Styles.format(display, value));
        for (int index = 0; index < cells.size(); index++) {
            draft.put(cells.cell(index), value.cells().get(index));
        }
        if (!display.words().isEmpty()) {
            String words = PlainText.of(display.show(value).in(draft.lang()));
            draft.text(at(WORDS), draft.plain(display.label()) + ": " + words, Look.TEXT);
        }
        row++;
    }

    private void step(Step step, int number) {
        row++;
        paragraph(draft.plain(step.intro()), Look.TEXT);
        draft.text(at(NUMBER), number + ".", Look.NUMBER);
        paragraph(draft.plain(step.title()), Look.STRONG);
        paragraph(draft.plain(step.ask()), Look.TEXT);
        if (step instanceof Step.Numeric numeric) {
            String wanted = numeric.decimals() == 0
                    ? draft.say("workbook.answer.whole")
                    : draft.say("workbook.answer.decimals", numeric.decimals());
            Place cells = figures(step.id(), numeric.display(), wanted, Look.NOTE);
            draft.style(cells, Look.ANSWER, Styles.format(numeric.unit(), numeric.decimals()));
            row++;
        } else if (step instanceof Step.Choice choice) {
            choice(choice);
        } else if (step instanceof Step.Sort sort) {
            lettered(sort.groups().stream().map(Step.Group::text).toList());
            paragraph(draft.say("workbook.answer.sort"), Look.NOTE);
            picks(
                    step,
                    variant.items(sort).stream().map(Step.Item::text).toList(),
                    letters(sort.groups().size()));
        } else {
            draft.style(at(WORDS), Look.ESSAY, "@");
            draft.defineAll(step.id(), at(WORDS));
            sheet.getRow(row++).setHeightInPoints(ESSAY_HEIGHT);
        }
        if (solved) {
            paragraph(draft.plain(step.explain()), Look.NOTE);
        }
    }

    private void choice(Step.Choice choice) {
        List<Text> options =
                variant.options(choice).stream().map(Step.Option::text).toList();
        if (choice.several()) {
            paragraph(draft.say("workbook.answer.several"), Look.NOTE);
            picks(choice, options, new String[] {draft.say("workbook.yes"), draft.say("workbook.no")});
        } else {
            lettered(options);
            dropDown(choice, at(VALUES), letters(options.size()));
            paragraph(draft.say("workbook.answer.one"), Look.NOTE);
        }
    }

    /** The heads, label, name and unit of a number or a row. Returns its cells, and stays on their row. */
    private Place figures(String name, Display display, String label, Look look) {
        for (int index = 0; index < display.cells().size(); index++) {
            draft.text(at(VALUES + index), draft.plain(display.cells().get(index)), Look.HEAD);
        }
        row += display.cells().isEmpty() ? 0 : 1;
        draft.text(at(WORDS), label, look);
        draft.text(at(NAME), name, Look.NOTE);
        draft.text(at(UNIT), display.unit().sign().in(draft.lang()), Look.NOTE);
        Place cells = new Place(
                sheet.getSheetName(),
                row,
                VALUES,
                1,
                variant.value(name).cells().size());
        draft.defineAll(name, cells);
        return cells;
    }

    private void lettered(List<Text> texts) {
        for (int index = 0; index < texts.size(); index++) {
            draft.text(at(NUMBER), CellNames.letter(index), Look.FIGURE);
            paragraph(draft.plain(texts.get(index)), Look.TEXT);
        }
    }

    private void picks(Step step, List<Text> texts, String[] choices) {
        dropDown(step, new Place(sheet.getSheetName(), row, VALUES, texts.size(), 1), choices);
        for (Text text : texts) {
            draft.text(at(NUMBER), "•", Look.FIGURE);
            paragraph(draft.plain(text), Look.TEXT);
        }
    }

    private void dropDown(Step step, Place cells, String[] choices) {
        draft.style(cells, Look.PICK, Styles.GENERAL);
        draft.defineAll(step.id(), cells);
        DataValidationHelper rules = sheet.getDataValidationHelper();
        DataValidation list = rules.createValidation(
                rules.createExplicitListConstraint(choices),
                new CellRangeAddressList(cells.row(), cells.row() + cells.rows() - 1, VALUES, VALUES));
        list.setShowErrorBox(true);
        sheet.addValidationData(list);
    }

    private void band(String heading) {
        row++;
        draft.style(new Place(sheet.getSheetName(), row, 0, 1, width), Look.BAND, Styles.GENERAL);
        paragraph(heading, Look.BAND);
    }

    private void paragraph(String text, Look look) {
        if (!text.isEmpty()) {
            draft.text(at(WORDS), text, look);
            row++;
        }
    }

    private Place at(int column) {
        return Place.of(sheet.getSheetName(), row, column);
    }

    private List<Given> givens() {
        return variant.exercise().givens().stream()
                .filter(given -> !given.hidden())
                .toList();
    }

    private int longestRow() {
        return IntStream.concat(
                        givens().stream()
                                .mapToInt(given ->
                                        variant.value(given.name()).cells().size()),
                        variant.exercise().steps().stream()
                                .filter(Step.Numeric.class::isInstance)
                                .mapToInt(step -> variant.key(step).cells().size()))
                .max()
                .orElse(1);
    }

    private static String[] letters(int count) {
        return IntStream.range(0, count).mapToObj(CellNames::letter).toArray(String[]::new);
    }
}
