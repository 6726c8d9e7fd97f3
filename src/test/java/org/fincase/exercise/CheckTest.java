package org.fincase.exercise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fincase.exercise.Written.GROWTH;
import static org.fincase.exercise.Written.findings;

import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fincase.text.Lang;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CheckTest {
    static List<String> bundled() {
        return Library.bundled().ids();
    }

    @ParameterizedTest
    @MethodSource("bundled")
    void everyBundledExercisePasses(String id) {
        assertThat(Check.of(Library.bundled().examine(id)).stream()
                        .filter(Finding::isFault)
                        .map(fault -> fault.in(Lang.EN)))
                .isEmpty();
    }

    @Test
    void findsNothingInASoundExercise() {
        assertThat(findings(GROWTH + "lesson: It is {price}.", "story.md", "It pays {dividend}."))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            next / spread       | next / 0              | 15: steps[1].formula:             | published figures
            next / spread       | '"cheap"'             | 15: steps[1].formula:             | not a number
            next / spread       | next / (growth - 4%)  | 15: steps[1].formula:             | of draws. Narrow the ranges
            rate - growth >= 5% | dividend = 2000       | 8: require[0]:                    | throws out 9
            rate - growth >= 5% | dividend > 2000       | 8: require[0]:                    | published figures
            dividend / spread   | price * 1.0005        | 18: steps[1].mistakes[0].formula: | cannot be told from the key
            dividend / spread   | dividend / 0          | 18: steps[1].mistakes[0].formula: | zero
            dividend / spread   | "dividend / {1, 2}"   | 18: steps[1].mistakes[0].formula: | gives 2 values, and the key has 1
            price > 25000       | price > 26510         | 22: steps[2].formula:             | too close to call
            "no")               | "never")              | 22: steps[2].formula:             | not the id of an option
            dividend * (1 + growth) | "2000 * (1 + 6%)" | 12: steps[0].formula: note:       | same in every variant
            ask: Price          | ask: Is it {price}?   | 14: steps[1].ask:                 | would show a key
            Paid already.       | "Use {spread}."       | 18: steps[1].mistakes[0].say:     | would show a key
            ask: Price          | ask: Is it {PRICE}?   | 14: steps[1].ask:                 | would show a key
            ask: Price          | ask: At {rates}?      | 14: steps[1].ask:                 | Did you mean “rate”?
            """)
    void reportsWithTheLine(String sound, String broken, String place, String cause) {
        List<String> findings = findings(GROWTH.replace(sound, broken));
        assertThat(findings)
                .anySatisfy(found ->
                        assertThat(found).startsWith("exercise.yaml:" + place).contains(cause));
    }

    @Test
    void oneLanguageIsEnoughButASecondMustBeComplete() {
        String english = GROWTH.replace("ask: Price", "ask: {en: Price}");
        assertThat(findings(english, "story.en.md", "Once")).isEmpty();
        assertThat(findings(english.replace("Paid already.", "{vi: Đã trả., en: Paid.}"), "story.en.md", "Once"))
                .containsExactly(
                        "exercise.yaml:14: steps[1].ask: The Vietnamese is missing.",
                        "story.vi.md:1: The Vietnamese is missing.");
    }

    @Test
    void findsAKeyInTheStory() {
        assertThat(findings(GROWTH, "story.md", "Once\n\nit was {price}."))
                .singleElement()
                .asString()
                .startsWith("story.md:3: {price} would show a key");
    }

    @Test
    void findsConditionsThatAreRareOnlyTogether() {
        assertThat(findings("""
                given:
                  aa: {value: 1, vary: {from: 1, to: 5, step: 1}}
                  bb: {value: 1, vary: {from: 1, to: 5, step: 1}}
                  cc: {value: 1, vary: {from: 1, to: 5, step: 1}}
                require: [aa = 1, bb = 1, cc = 1]
                steps: [{id: total, ask: Sum, formula: aa + bb + cc}]
                """)).anyMatch(found -> found.startsWith("exercise.yaml:7: require: Only"));
    }

    @Test
    void numbersThatAreNeverSoundAreGivenUpOn() {
        Exercise never = Written.exercise(GROWTH.replace("rate - growth >= 5%", "dividend < 0"));

        assertThatThrownBy(() -> Variant.of(never, 1)).hasMessageContaining("in 2,000 draws");
    }

    @Test
    void aCheckStopsWhenItsTimeIsUp() {
        Examined examined = ExerciseReader.examine("test", Written.files(GROWTH));

        assertThat(new Trial(examined.asFarAsRead(), examined.notebook(), Duration.ZERO).run(Check.VARIANTS))
                .singleElement()
                .matches(found -> found.isFault() && found.in(Lang.EN).contains("too heavy"));
    }

    @Test
    void aFileThatIsWrongThroughoutIsReportedInPart() {
        String strays = IntStream.range(0, 2 * Notebook.MOST_FINDINGS)
                .mapToObj(nth -> "stray" + nth + ": 1\n")
                .collect(Collectors.joining());

        assertThat(findings(GROWTH + strays)).hasSize(Notebook.MOST_FINDINGS);
    }

    @Test
    void findsARowOrAChartOfTheWrongLength() {
        assertThat(findings("""
                given: {years: {value: 2, vary: {among: [2, 3]}}}
                steps: [{id: flows, ask: Flows, formula: "TAKE({1, 2, 3}, years)", cells: [One, Two]}]
                charts: [{id: c, after: flows, title: T, x: {categories: [One, Two]}, series: [{y: [1, 2, 3]}]}]
                """))
                .anyMatch(found -> found.contains("steps[0].formula: A row must have the same length"))
                .anyMatch(found -> found.contains("steps[0].cells: There are 2 heads for 3 values."))
                .anyMatch(found -> found.contains("charts[0].series[0].y: This series has 3 values for 2 positions."));
    }
}
