package org.fincase.lab;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fincase.lab.beta.ActionFields;
import org.fincase.lab.beta.BetaLab;
import org.fincase.lab.beta.FptSample;
import org.fincase.lab.beta.IndirectMethod;
import org.fincase.lab.form.Bench;
import org.fincase.lab.form.Field;
import org.fincase.lab.form.Form;
import org.fincase.lab.form.Outcome;
import org.fincase.lab.prices.Market;
import org.fincase.lab.project.ProjectLab;
import org.fincase.lab.project.Simulation;
import org.fincase.lab.project.Tornado;
import org.fincase.lab.valuation.MergerPart;
import org.fincase.lab.valuation.ValuationFields;
import org.fincase.lab.valuation.ValuationLab;

/** Whatever is half typed, every part of a lab shows figures or a reason, and never a broken number. */
class AnyInputTest {
    private static final List<String> TEXTS = List.of(
            "",
            "",
            "0",
            "1",
            "5",
            "100",
            "-99",
            "-1",
            "0.000001",
            "999",
            "1e17",
            "1e29",
            "x",
            "1/0",
            "1/1/2009",
            "0;0;1",
            "-1;0",
            "1;-2;1",
            "-1e18;1e-12",
            "-1;" + "1e17;-1e17;".repeat(40));

    @Property(tries = 150, seed = "1")
    void beta(@ForAll long seed) {
        Market sample = Market.of(List.of(FptSample.PRICES));
        check(
                seed,
                form -> new BetaLab(form, sample).outcome(),
                Stream.of(
                        List.of(
                                BetaLab.INDEX,
                                BetaLab.FROM,
                                BetaLab.TO,
                                BetaLab.ROLLING,
                                BetaLab.RISK_FREE,
                                BetaLab.PREMIUM),
                        List.of(IndirectMethod.US_RATE, IndirectMethod.OWN_SPREAD, IndirectMethod.RATING),
                        IndirectMethod.SEGMENTS.fields().apply(0),
                        ActionFields.ROWS.fields().apply(0)));
    }

    @Property(tries = 300, seed = "2")
    void valuation(@ForAll long seed) {
        check(
                seed,
                ValuationLab::calculate,
                Stream.of(
                        ValuationFields.OF_SHARE,
                        ValuationFields.OF_CAPITAL,
                        ValuationFields.OF_DIVIDENDS,
                        ValuationFields.OF_FIRM,
                        ValuationFields.OF_EQUITY,
                        ValuationFields.OF_EARNINGS,
                        ValuationFields.OF_ASSETS,
                        MergerPart.FIELDS));
    }

    @Property(tries = 150, seed = "3")
    void projects(@ForAll long seed) {
        check(
                seed,
                form -> new ProjectLab(form).outcome(),
                Stream.of(
                        List.of(ProjectLab.RATE, ProjectLab.REINVESTMENT, Tornado.FLOW_SWING, Tornado.RATE_SWING),
                        ProjectLab.PROJECTS.fields().apply(0),
                        ProjectLab.PROJECTS.fields().apply(1),
                        Simulation.FIELDS));
    }

    private static void check(long seed, Function<Form, Outcome> calculation, Stream<List<Field>> fields) {
        Random chance = new Random(seed);
        Bench bench = new Bench(calculation).type("project.runs=100");
        fields.flatMap(List::stream)
                .filter(field -> chance.nextInt(4) == 0)
                .forEach(field -> bench.type(field.id() + "=" + TEXTS.get(chance.nextInt(TEXTS.size()))));
        Outcome outcome = bench.outcome();
        assertThat(bench.faults().values()).noneMatch(String::isBlank);
        outcome.parts().forEach((part, blocks) -> {
            assertThat(blocks).as(part).isNotEmpty();
            assertThat(bench.text(part)).doesNotContain("NaN", "Infinity");
        });
    }
}
