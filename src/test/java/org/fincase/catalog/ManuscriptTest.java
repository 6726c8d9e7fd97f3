package org.fincase.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.fincase.testing.Refusals.assertRefused;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.fincase.exercise.Check;
import org.fincase.exercise.Examined;
import org.fincase.exercise.Exercise;
import org.fincase.exercise.ExerciseFiles;
import org.fincase.exercise.ExerciseReader;
import org.fincase.exercise.Exhibit;
import org.fincase.exercise.Finding;
import org.fincase.exercise.Library;
import org.fincase.exercise.Step;
import org.fincase.exercise.Variant;
import org.fincase.formula.Value;
import org.fincase.tabular.Tables;
import org.fincase.text.Lang;
import org.fincase.text.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ManuscriptTest {
    private static final Field ASK = Field.of("steps").at(0).at("ask");

    private final Manuscript manuscript = new Manuscript(Map.of(ExerciseFiles.MAIN, Authors.INTEREST.getBytes(UTF_8)));

    static List<Exercise> bundled() {
        return Stream.of("fpt-cost-of-equity", "projects-s-l", "relevant-cash-flows", "market-history")
                .map(Library.bundled()::get)
                .toList();
    }

    /** Renames everything, so any use of a name that the renaming missed is a finding. */
    @ParameterizedTest
    @MethodSource("bundled")
    void anExerciseSurvivesRenamingAndLosingALanguage(Exercise original) {
        Manuscript copy = new Manuscript(original.files());
        long comments = comments(copy);
        for (String part : List.of("given", "working", "exhibits", "steps")) {
            for (Field thing : copy.outline().within(Field.of(part))) {
                Naming.rename(
                        copy,
                        thing,
                        "my_"
                                + (thing.last() instanceof String name
                                        ? name
                                        : copy.outline().get(thing.at("id"))));
            }
        }
        copy.keepOnly(Lang.VI);
        Examined examined = ExerciseReader.examine("copy", copy.files());
        assertThat(Check.of(examined, 0)).noneMatch(Finding::isFault);
        assertThat(comments(copy)).isEqualTo(comments);
        Variant before = Variant.of(original, 0);
        Variant after = Variant.of(examined.sound(), 0);
        for (Step step : original.steps()) {
            assertThat(after.exercise().step("my_" + step.id()).ask().en().replace("{my_", "{"))
                    .isEqualTo(step.ask().vi());
            if (step instanceof Step.Numeric) {
                assertThat(after.value("my_" + step.id())).isEqualTo(before.key(step));
            }
        }
    }

    @Property(seed = "5", tries = 300)
    void anyTypedTextComesBackAsTyped(
            @ForAll
                    @Chars({
                        'a', 'ệ', ' ', '\n', ':', '#', '-', '{', '}', ',', '"', '\'', '\\', '?', '*', '&', '!', '|',
                        '>', '%', '~', '1', '\u0007'
                    })
                    @StringLength(max = 12)
                    String typed) {
        Outline outline = Outline.parse(Authors.INTEREST);
        outline.set(ASK, typed);
        outline.set(Field.of("lesson"), typed);
        Outline again = Outline.parse(outline.toYaml());
        assertThat(List.of(again.get(ASK), again.get(Field.of("lesson"))))
                .containsOnly(typed.strip().replaceAll(" +\n", "\n"));
    }

    @Test
    void anEditKeepsCommentsAndChangesOnlyItsOwnPlace() {
        Outline outline =
                Outline.parse(Authors.INTEREST.replace("rate: {value: 10%}", "rate: &same {value: 10%}\n  fee: *same"));
        outline.set(Field.of("given").at("fee").at("value"), "1%");
        assertThat(outline.toYaml()).contains("# The first year only.", "rate: {value: 10%}", "fee: {value: 1%}");
    }

    @Test
    void renamingLeavesFunctionsQuotedTextAndTexAlone() {
        Field formula = Field.of("steps").at(0).at("formula");
        manuscript.outline().set(formula, "IF(\"rate\" = \"x\", RATE (1, 0, -1, 2), Rate + rate_2)");
        manuscript.setStory("At {rate}, $$r_{rate}$$");
        Naming.rename(manuscript, Field.of("given").at("rate"), "Lãi suất");
        assertThat(manuscript.outline().get(formula))
                .isEqualTo("IF(\"rate\" = \"x\", RATE (1, 0, -1, 2), lai_suat + rate_2)");
        assertThat(manuscript.story().en()).isEqualTo("At {lai_suat}, $$r_{rate}$$");
        assertRefused(
                "exercise.read.name-taken",
                () -> Naming.rename(manuscript, Field.of("given").at("loan"), "owed"));
        assertRefused(
                "formula.name.cell",
                () -> Naming.rename(manuscript, Field.of("given").at("loan"), "D1"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2.000      | VND     | VI | 2000
            2,000      | VND     | EN | 2000
            1,194      | NUMBER  | VI | 1.194
            12,5       | PERCENT | VI | 12.5%
            7.35 %     | NUMBER  | EN | 7.35%
            (1.000)    | USD     | VI | -1000
            3 triệu    | VND     | VI | 3000000
            Baa3       | NUMBER  | EN | Baa3
            """)
    void storesANumberHoweverItIsTypedAndShowsItBack(String typed, Unit unit, Lang lang, String stored) {
        assertThat(Typed.number(typed, unit, lang)).isEqualTo(stored);
        assertThat(Typed.number(Typed.shown(List.of(stored), unit, lang), unit, lang))
                .isEqualTo(stored);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            =loan * rate        | loan * rate
            =NPV(0,1; flows)    | NPV(0.1,flows)
            loan * 1,5          | loan*1.5
            loan * (            | loan * (
            """)
    void storesAFormulaFromEitherExcel(String typed, String stored) {
        assertThat(Typed.formula(typed)).isEqualTo(stored);
    }

    @ParameterizedTest
    @CsvSource({
        "2000, 1600, 2400, 100",
        "12%, 9%, 15%, 1%",
        "5, 4, 6, 1",
        "-1000, -1200, -800, 100",
        "1.2, 0.9, 1.5, 0.1"
    })
    void suggestsARangeAroundTheFigure(String figure, String from, String to, String step) {
        Outline outline = Outline.parse("");
        Ranges.around(outline, Field.of("vary"), figure);
        assertThat(outline.values(Field.of("vary"))).containsExactly(from, to, step);
    }

    @Test
    void aPastedTableBecomesAnExhibitThatFormulasCanUse() {
        String pasted =
                "Bảng giá\nTháng\tGiá đóng cửa\tLợi suất\tGhi chú\n2020-01\t25.300\t1,5%\t=1+1\n2020-02\t1.250\t-2,25%\t\n";
        Field exhibit = ExhibitTables.add(manuscript, "Giá", Tables.paste(pasted), Lang.EN);
        Variant variant = Variant.of(ExerciseReader.read("test", manuscript.files()), 0);
        assertThat(variant.value("gia.gia_dong_cua").numbers()).containsExactly(25_300, 1_250);
        assertThat(variant.show("gia.loi_suat").in(Lang.EN)).isEqualTo("1.50%; −2.25%");
        assertThat(variant.value("gia.ghi_chu").cells().get(0)).isEqualTo(new Value.Str("=1+1"));

        manuscript.outline().set(exhibit.at("columns").at("gia_dong_cua").at("unit"), "vnd");
        ExhibitTables.replace(manuscript, exhibit, Tables.paste("Giá đóng cửa\tKL\n7\t8\n"), Lang.EN);
        Exercise replaced = ExerciseReader.read("test", manuscript.files());
        assertThat(replaced.exhibits().get(0).columns())
                .extracting(Exhibit.Column::name)
                .containsExactly("gia.gia_dong_cua", "gia.kl");
        assertThat(replaced.display("gia.gia_dong_cua").orElseThrow().unit()).isEqualTo(Unit.VND);

        manuscript.outline().remove(exhibit.at("columns").at("kl"));
        ExhibitTables.replace(manuscript, exhibit, Tables.paste("Giá đóng cửa\tKL\n9\t10\n"), Lang.EN);
        assertThat(ExerciseReader.read("test", manuscript.files())
                        .exhibits()
                        .get(0)
                        .columns())
                .extracting(Exhibit.Column::name)
                .containsExactly("gia.gia_dong_cua");

        ExhibitTables.remove(manuscript, exhibit);
        assertThat(manuscript.files()).containsOnlyKeys(ExerciseFiles.MAIN);
    }

    private static long comments(Manuscript manuscript) {
        return manuscript
                .read(ExerciseFiles.MAIN)
                .lines()
                .filter(line -> line.strip().startsWith("# "))
                .count();
    }
}
