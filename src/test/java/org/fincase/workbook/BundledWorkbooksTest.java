package org.fincase.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.ss.formula.eval.NotImplementedException;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.CellValue;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.fincase.exercise.Exercise;
import org.fincase.exercise.Library;
import org.fincase.exercise.Step;
import org.fincase.exercise.Variant;
import org.fincase.text.Lang;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class BundledWorkbooksTest {
    static final List<Integer> VARIANTS = List.of(0, 1, 2);

    /** The bundled exercises, and one that uses every corner of the formula language. */
    static Stream<Exercise> exercises() {
        return Stream.concat(
                Library.bundled().all().stream(), Stream.of(Library.resolve("src/test/resources/workbook/corners")));
    }

    static Lang language(int variant) {
        return variant % 2 == 0 ? Lang.EN : Lang.VI;
    }

    @ParameterizedTest
    @MethodSource("exercises")
    void theSolvedWorkbookEarnsEveryMarkAndIsAModel(Exercise exercise) {
        for (int number : VARIANTS) {
            Variant variant = Variant.of(exercise, number);
            Upload upload = Upload.read(Books.solved(variant, language(number)));
            assertThat(Books.missed(upload, variant))
                    .as("%s %d", exercise, number)
                    .isEmpty();
            assertThat(upload.model(variant))
                    .filteredOn(finding -> finding.status() != ModelFinding.Status.LIVE)
                    .extracting(
                            finding -> finding.stepId() + ": " + finding.why().in(Lang.EN))
                    .as("%s %d", exercise, number)
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @MethodSource("exercises")
    void theUntouchedWorkbookEarnsNothingAndHoldsNoKey(Exercise exercise) {
        for (int number : VARIANTS) {
            Variant variant = Variant.of(exercise, number);
            byte[] file = Books.blank(variant, language(number));
            assertThat(Upload.read(file).answers(variant, Lang.EN)).allMatch(SheetAnswer.Blank.class::isInstance);
            Books.edit(file, book -> {
                assertThat(Books.cells(book, CellType.FORMULA)).isEmpty();
                assertThat(Books.cells(book, CellType.NUMERIC).stream().map(XSSFCell::getNumericCellValue))
                        .isSubsetOf(shownNumbers(variant));
                List<String> texts = Books.cells(book, CellType.STRING).stream()
                        .map(XSSFCell::getStringCellValue)
                        .toList();
                for (Step step : exercise.steps()) {
                    assertThat(texts)
                            .doesNotContain(
                                    PlainText.of(variant.fill(step.explain()).in(language(number))));
                }
                assertThat(book.getAllNames())
                        .allMatch(name ->
                                Reference.parse(name.getRefersToFormula()).isPresent());
            });
        }
    }

    /** POI lacks a few functions, such as STEYX; LibreOffice checks those. */
    @ParameterizedTest
    @MethodSource("exercises")
    void poiWorksTheSolvedWorkbookOutToTheSameValues(Exercise exercise) {
        Books.edit(Books.solved(Variant.of(exercise, 3), Lang.EN), book -> {
            FormulaEvaluator poi = book.getCreationHelper().createFormulaEvaluator();
            for (XSSFCell cell : Books.cells(book, CellType.FORMULA)) {
                assertThat(cell.getCellFormula())
                        .doesNotContainPattern("DROP|TAKE|HSTACK|SEQUENCE|XLOOKUP|CUMSUM|PAYBACK");
                try {
                    assertSame(poi.evaluate(cell), cell);
                } catch (NotImplementedException lacking) {
                    assertThat(lacking)
                            .rootCause()
                            .hasMessageFindingMatch("STEYX|RSQ|TINV|SLN|XNPV|XIRR|LINEST|EFFECT|RRI");
                }
            }
        });
    }

    private static void assertSame(CellValue again, XSSFCell saved) {
        assertThat(again.getCellType()).as(saved.getCellFormula()).isEqualTo(saved.getCachedFormulaResultType());
        if (again.getCellType() == CellType.NUMERIC) {
            double number = saved.getNumericCellValue();
            assertThat(again.getNumberValue())
                    .as(saved.getCellFormula())
                    .isCloseTo(number, within(1e-6 * (1 + Math.abs(number))));
        } else if (again.getCellType() == CellType.STRING) {
            assertThat(again.getStringValue()).as(saved.getCellFormula()).isEqualTo(saved.getStringCellValue());
        }
    }

    private static List<Double> shownNumbers(Variant variant) {
        List<String> names = new ArrayList<>();
        variant.exercise().givens().stream().filter(given -> !given.hidden()).forEach(given -> names.add(given.name()));
        variant.exhibits().forEach(exhibit -> exhibit.columns().forEach(column -> names.add(column.name())));
        return names.stream()
                .flatMap(name -> variant.value(name).cells().stream())
                .map(value -> value.numbers()[0])
                .toList();
    }
}
