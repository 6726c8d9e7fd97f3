package org.fincase.testing;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.util.List;
import org.fincase.exercise.Step;
import org.fincase.exercise.Variant;
import org.fincase.marking.AnswerKey;
import org.fincase.text.Lang;

/** Works the student's page in a browser. */
public final class Steps {
    public static final String REFLECTION = "I would use the lower figure, and test the decision against the higher.";

    private Steps() {}

    public static Locator card(Page page, String stepId) {
        return page.locator("fc-step[data-step='" + stepId + "']");
    }

    /** Types a number or a row, and presses Enter. */
    public static void type(Page page, String stepId, String... cells) {
        Locator fields = card(page, stepId).locator("input");
        for (int cell = 0; cell < cells.length; cell++) {
            fields.nth(cell).fill(cells[cell]);
        }
        page.keyboard().press("Enter");
    }

    /** Types, and waits for the verdict, such as "follow-through". */
    public static void check(Page page, String stepId, String verdict, String... cells) {
        type(page, stepId, cells);
        assertThat(card(page, stepId)).hasAttribute("data-state", verdict);
    }

    /** Gives the key with the keyboard alone, starting from the step's first field, which must have the focus. */
    public static void keyIn(Page page, Variant variant, Step step, Lang lang) {
        assertThat(card(page, step.id()).locator("input, select, textarea").first())
                .isFocused();
        List<String> key = AnswerKey.cells(variant, step.id(), lang);
        if (step instanceof Step.Choice choice) {
            choose(page, variant.options(choice).stream().map(Step.Option::id).toList(), key, choice.several());
        } else if (step instanceof Step.Sort sort) {
            List<String> groups = sort.groups().stream().map(Step.Group::id).toList();
            for (String group : key) {
                press(page, "ArrowDown", groups.indexOf(group) + 1);
                page.keyboard().press("Enter");
            }
        } else if (step instanceof Step.Reflection) {
            page.keyboard().insertText(REFLECTION);
            page.keyboard().press("Control+Enter");
        } else {
            for (String cell : key) {
                page.keyboard().insertText(cell);
                page.keyboard().press("Enter");
            }
        }
    }

    private static void choose(Page page, List<String> options, List<String> key, boolean several) {
        if (several) {
            for (int place = 0; place < options.size(); place++) {
                press(page, "Tab", Math.min(place, 1));
                press(page, "Space", key.contains(options.get(place)) ? 1 : 0);
            }
        } else {
            page.keyboard().press("Space");
            press(page, "ArrowDown", options.indexOf(key.get(0)));
        }
        page.keyboard().press("Enter");
    }

    private static void press(Page page, String key, int times) {
        for (int i = 0; i < times; i++) {
            page.keyboard().press(key);
        }
    }
}
