package org.fincase.safety;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.TextNode;
import java.util.Map;
import org.fincase.account.Person;
import org.fincase.catalog.Draft;
import org.fincase.catalog.Drafts;
import org.fincase.catalog.Publishing;
import org.fincase.exercise.Finding;
import org.springframework.context.ApplicationContext;

/**
 * A lecturer's exercise with a step of each kind and markup in every text. Its keys have so many digits that none turns
 * up by chance, and whatever else belongs to the solution has {@link #KEPT} in it.
 */
final class OwnExercise {

    static final String KEPT = "kept_back";

    private static final String YAML = """
            format: 1
            title: $TITLE
            teaches: $STEP
            source: $STEP
            given:
              outlay: {label: $STEP, value: 31415926535, unit: vnd, vary: {from: 20000000000, to: 60000000000, step: 101}}
            exhibits:
              - {id: costs, file: costs.csv, title: $STEP, note: $STEP, columns: {item: {label: $STEP}, cost: {label: $STEP}}}
            working:
              kept_back_working: {label: Markup, formula: outlay * 1.3791}
            steps:
              - id: worth
                section: $STEP
                title: $STEP
                ask: $STEP
                formula: kept_back_working + SUM(costs.cost)
                unit: vnd
                hints: [$STEP, The hint that is kept_back.]
                explain: This is kept_back.
                mistakes:
                  - {id: doubled, label: $STEP, formula: outlay * 2, say: $STEP}
                  - {id: kept_back_slip, formula: outlay * 3.7, say: This is kept_back too.}
              - {id: flows, ask: $STEP, formula: "worth * {1.7, 2.9}", unit: vnd, cells: [$STEP, Later]}
              - id: verdict
                kind: choice
                ask: $STEP
                options:
                  - {id: kept_back_right, text: $STEP, right: true}
                  - {id: kept_back_wrong, text: $OTHER, why: Think again.}
              - id: sorting
                kind: sort
                ask: $STEP
                groups: [{id: in, text: $STEP}, {id: out, text: Out}]
                items: [{id: kept_back_in, text: $STEP, group: in}, {id: kept_back_out, text: Other, group: out}]
              - {id: view, kind: reflection, title: $STEP, ask: $STEP, explain: A good answer is kept_back.}
            charts:
              - id: bars
                after: flows
                title: $STEP
                note: $STEP
                x: {label: $STEP, categories: [$STEP, Later]}
                y: {label: $STEP, unit: vnd}
                series: [{label: $STEP, type: bar, y: flows}]
            lesson: The lesson is kept_back.
            """;

    private OwnExercise() {}

    static Map<String, byte[]> files() {
        String yaml = YAML.replace("$TITLE", quoted(Words.EXERCISE.typed()))
                .replace("$OTHER", quoted("Not " + Words.STEP.typed()))
                .replace("$STEP", quoted(Words.STEP.typed()));
        String story = Words.STORY.typed()
                + "\n\n[a](javascript:h()) ![b](x) <script>h()</script> $$\\href{javascript:h()}{c}$$";
        String costs = "item,cost\n\"" + Words.STEP.typed().replace("\"", "\"\"") + "\",500\nRent,700\n";
        return Map.of(
                "exercise.yaml", yaml.getBytes(UTF_8),
                "story.md", story.getBytes(UTF_8),
                "costs.csv", costs.getBytes(UTF_8));
    }

    /** For its author alone. */
    static Draft publish(ApplicationContext site, Person author) {
        return publish(site, author, site.getBean(Drafts.class).unpack(author, Zips.of(files())));
    }

    static Draft publish(ApplicationContext site, Person author, Draft draft) {
        assertThat(site.getBean(Publishing.class).publish(author, draft.id())).noneMatch(Finding::isFault);
        return site.getBean(Drafts.class).get(author, draft.id());
    }

    private static String quoted(String text) {
        return TextNode.valueOf(text).toString();
    }
}
