package org.fincase.web.work;

import static com.github.mvysny.kaributesting.v10.LocatorJ._find;
import static com.github.mvysny.kaributesting.v10.LocatorJ._get;
import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.dom.DomEvent;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.internal.nodefeature.ElementListenerMap;
import elemental.json.Json;
import elemental.json.JsonArray;
import elemental.json.JsonObject;
import java.util.List;
import java.util.stream.Stream;
import org.fincase.attempt.Cells;
import org.fincase.exercise.Exercise;
import org.fincase.exercise.Library;
import org.fincase.exercise.Step;
import org.fincase.exercise.Variant;
import org.fincase.marking.AnswerKey;
import org.fincase.testing.Classes;
import org.fincase.testing.Steps;
import org.fincase.testing.ViewTest;
import org.fincase.text.Lang;
import org.fincase.text.Message;
import org.fincase.web.parts.ChartFigure;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.beans.factory.annotation.Autowired;

class EveryExerciseTest extends ViewTest {
    @Autowired
    private Classes classes;

    static Stream<Arguments> exercises() {
        return Library.bundled().all().stream()
                .flatMap(exercise -> Stream.of(Lang.values()).map(lang -> Arguments.of(exercise, lang)));
    }

    /** In Vietnamese on the published figures, and in English on new numbers. */
    @ParameterizedTest
    @MethodSource("exercises")
    void isFinishedThroughItsPage(Exercise exercise, Lang lang) {
        signIn(classes.student());
        read(lang);
        open("practice/" + exercise.id());
        if (lang == Lang.EN) {
            _find(Button.class, button -> button.withText(exercise.varies() ? "New numbers" : "Start again"))
                    .get(0)
                    .click();
        }
        WorkPanel page = _get(WorkPanel.class);
        Variant variant = page.work().variant();
        assertThat(_find(ChartFigure.class)).isEmpty();

        for (Step step : exercise.steps()) {
            List<String> key = step instanceof Step.Reflection
                    ? List.of(Steps.REFLECTION)
                    : AnswerKey.cells(variant, step.id(), lang);
            assertThat(act(page, "check", step, OptionCodes.forBrowser(variant, step, key)))
                    .isEqualTo("1 next");
        }

        double marks = page.work().possible();
        assertThat(text())
                .as("on variant %d", variant.number())
                .contains(
                        Message.of("work.score", marks, marks).in(lang),
                        Message.of("work.lesson").in(lang));
        assertThat(_find(ChartFigure.class)).hasSameSizeAs(exercise.charts());

        page.showAllSolutions();
        assertThat(text()).contains(Message.of("work.solution.hide").in(lang));
    }

    private static String act(WorkPanel page, String action, Step step, List<String> cells) {
        Element root = page.getElement()
                .getChildren()
                .filter(child -> child.getTag().equals("fc-work"))
                .findFirst()
                .orElseThrow();
        JsonObject act = Json.createObject();
        act.put("number", 1);
        act.put("action", action);
        act.put("step", step.id());
        act.put("cells", Json.instance().<JsonArray>parse(Cells.json(cells)));
        JsonObject data = Json.createObject();
        data.put("event.detail", act);
        root.getNode().getFeature(ElementListenerMap.class).fireEvent(new DomEvent(root, "act", data));
        return root.getAttribute("reply");
    }
}
