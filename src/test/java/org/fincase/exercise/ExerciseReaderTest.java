package org.fincase.exercise;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fincase.exercise.Written.GROWTH;
import static org.fincase.exercise.Written.exercise;
import static org.fincase.exercise.Written.findings;

import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.Map;
import org.fincase.text.Lang;
import org.fincase.text.Text;
import org.fincase.text.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExerciseReaderTest {
    private static final String PRICES = """
            exhibits:
              - id: prices
                file: prices.csv
                columns:
                  close: {unit: vnd_thousand}
                  yield: {from: yield_pct, unit: percent, scale: 0.01}
                  event: {from: {vi: event_vi, en: event_en}}
            steps:
              - {id: total, ask: Sum, formula: SUM(prices.close)}
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            formula: next / spread | formual: next / spread | 15: steps[1].formual: There is no field “formual” here. Did you mean “formula”?
            next / spread   | next / spraed     | 15: steps[1].formula: Nothing is named “spraed”. Did you mean “spread”?
            next / spread   | next / (spread    | 15: steps[1].formula:
            next / spread   | price + 1         | 15: steps[1].formula: This goes round in a circle: price → price.
            formula: rate - growth | formula: price / 2 | 10: working.spread.formula: This goes round in a circle: spread → price → spread.
            dividend * (1 + growth) | LEN(buy)  | 12: steps[0].formula:
            {value: 14%}    | {formula: spread} | 6: given.rate.formula:
            {value: 14%}    | {value: "1,400"}  | 6: given.rate.value: “1,400” is not a number
            {value: 14%}    | {label: Rate}     | 6: given.rate.value: This must be filled in.
            unit: vnd, vary | unit: vdn, vary   | 4: given.dividend.unit: “vdn” is not one of
            to: 4000        | to: 400           | 4: given.dividend.vary.to: The range ends below
            step: 100}      | step: 0}          | 4: given.dividend.vary.step: This must be more than zero.
            id: buy         | id: npv2          | 19: steps[2].id:
            id: buy         | id: rate          | 19: steps[2].id: The name “rate” is taken.
            id: no,         | id: yes,          | 23: steps[2].options[1].id: “yes” is used twice.
            id: last        | id: sign          | 18: steps[1].mistakes[0].id: “sign” is a mistake that the marker knows
            kind: choice    | marks: 2          | 19: steps[2].kind: A step with options or items needs a kind
            Paid already.   | Paid, it is       | 18: steps[1].mistakes[0].it is: “it is” stands alone here.
            ask: Price      | ask: Price: how much | 14: A text with a colon in it needs quotes
            ask: Price      | ask: "\\Delta"    | 14: A text with a backslash needs single quotes
            ask: Price      | ask: "Price       | 22:
            ask: Price      | ask: {rate} is it | 14: This line is not in line with those around it; or a text that starts with a bracket
            ask: Price      | unit: usd         | 16: steps[1].unit: “unit” is used twice.
            """)
    void namesTheLineTheFieldAndTheCause(String sound, String broken, String finding) {
        assertThat(GROWTH).contains(sound);
        assertThat(findings(GROWTH.replace(sound, broken)))
                .anyMatch(found -> found.startsWith("exercise.yaml:" + finding));
    }

    @Test
    void refusesAKeyThatRestsOnALaterStepEvenThroughAWorking() {
        assertThat(findings("""
                working:
                  twice: {formula: second * 2}
                steps:
                  - {id: first, ask: A, formula: twice}
                  - {id: second, ask: B, formula: 1}
                """))
                .containsExactly(
                        "exercise.yaml:6: steps[0].formula: This rests on the step “second”, which does not come before it.");
    }

    @Test
    void findsEveryFaultInOneReadingAndRefusesWithTheFirst() {
        String yaml = GROWTH.replace("to: 4000", "to: 4").replace("next / spread", "next / gap");
        assertThat(findings(yaml)).hasSize(2);
        assertThatThrownBy(() -> exercise(yaml))
                .hasMessageStartingWith("test/exercise.yaml:4: ")
                .hasMessageEndingWith("(And 1 more fault.)");
    }

    @Test
    void hasOneVersionHoweverAnEditorSavedIt() {
        String yaml = "format: 1\ntitle: Cổ tức\n" + GROWTH;
        String version = versionOf(yaml, UTF_8);
        assertThat(versionOf("\uFEFF" + yaml.replace("\n", "\r\n"), UTF_8)).isEqualTo(version);
        assertThat(versionOf(Normalizer.normalize(yaml, Normalizer.Form.NFD), UTF_16))
                .isEqualTo(version);
        assertThat(versionOf(yaml.replace("14%", "15%"), UTF_8)).isNotEqualTo(version);
        assertThat(exercise(GROWTH, "notes.md", "To do")).isEqualTo(exercise(GROWTH));
        assertThat(exercise(GROWTH, "story.md", "Once")).isNotEqualTo(exercise(GROWTH));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            close,yield_pct,event_vi,event_en/1.250,7.35,Chia tách,Split/2.5,,,
            Table 1//close,yield_pct,event_vi,event_en/1.250,7.35,Chia tách,Split/2.5,,,
            close;yield_pct;event_vi;event_en/1,250;7,35;Chia tách;Split/2,5;;;
            """)
    void readsAnExhibitInEitherHabit(String csv) {
        Exercise exercise = exercise(PRICES, "prices.csv", csv.replace('/', '\n'));
        Variant variant = Variant.of(exercise, 0);
        assertThat(variant.value("total").numbers()).containsExactly(3.75);
        assertThat(variant.value("prices.yield").numbers()).containsExactly(0.0735, 0);
        var columns = variant.exhibits().get(0).columns();
        assertThat(columns.get(0).cell(1).in(Lang.VI)).isEqualTo("2,50");
        assertThat(columns.get(1).cell(1).in(Lang.EN)).isEmpty();
        assertThat(columns.get(2).cell(0).in(Lang.VI)).isEqualTo("Chia tách");
    }

    @Test
    void namesTheRowOfAnExhibitsFault() {
        assertThat(findings(PRICES, "prices.csv", "close,yield_pct,event_vi,event_en\n1,2,a,b\n\n1O,2,a,b\n3,4,a,b\n"))
                .containsExactly("prices.csv:4: “1O” in the column close is not a number.");
        assertThat(findings(PRICES).get(0)).contains("exhibits[0].file: There is no CSV file “prices.csv”");
    }

    @Test
    void namesColumnsAfterTheirHeadersWhenNoneAreListed() {
        Exercise exercise = exercise(
                "exhibits: [{id: data, file: d.csv}]\nsteps: [{id: top, ask: A, formula: MAX(data.suat_sinh_loi)}]",
                "d.csv",
                "Năm,Suất sinh lợi\n2009,5.5%\n2010,12%\n");
        assertThat(Variant.of(exercise, 0).value("top").numbers()).containsExactly(0.12);
        assertThat(exercise.exhibits().get(0).columns())
                .extracting(column -> column.display().unit())
                .containsExactly(Unit.YEAR, Unit.PERCENT);
    }

    @Test
    void aHeaderWithAnEmptyCornerIsNoTitleAndATotalIsARow() {
        Exercise exercise = exercise(
                "exhibits: [{id: data, file: d.csv}]\nsteps: [{id: top, ask: A, formula: MAX(data.sales)}]",
                "d.csv",
                ",Sales\nNorth,1\nSouth,2\nTotal,3\n");
        assertThat(Variant.of(exercise, 0).value("data.sales").numbers()).containsExactly(1, 2, 3);
    }

    @Test
    void refusesWhatIsPastItsLimits() {
        StringBuilder laughs = new StringBuilder("a0: &a0 [x, x]\n");
        for (int level = 1; level < 40; level++) {
            laughs.append("a%d: &a%d [*a%d, *a%d]\n".formatted(level, level, level - 1, level - 1));
        }
        assertThat(findings(laughs.toString())).singleElement().asString().contains("more than 50,000 values");
        assertThat(findings("steps: &own [*own]")).singleElement().asString().contains("levels");
        assertThat(findings("steps: " + "[".repeat(5000)))
                .singleElement()
                .asString()
                .contains("20 levels");
        assertThat(findings("#".repeat(ExerciseFiles.MOST_TEXT_BYTES)))
                .containsExactly("exercise.yaml:1: This file is larger than 400 KB.");
        assertThat(findings(GROWTH + "lesson: " + "x".repeat(10_001)))
                .singleElement()
                .asString()
                .contains("longer than 10,000");
    }

    @Test
    void readsAQuestionWithoutQuotes() {
        Exercise exercise = exercise("steps: [{id: one, ask: {vi: Khi nào?, en: When? Why ?}, formula: 1}]");
        assertThat(exercise.step("one").ask()).isEqualTo(new Text("Khi nào?", "When? Why ?"));
    }

    @Test
    void buildsNoObjectThatATagNames() {
        assertThat(findings("lesson: !!java.lang.StringBuilder [x]\n" + GROWTH))
                .singleElement()
                .asString()
                .startsWith("exercise.yaml:3:");
    }

    private static String versionOf(String yaml, Charset charset) {
        return ExerciseReader.read("test", Map.of("exercise.yaml", yaml.getBytes(charset)))
                .version();
    }
}
