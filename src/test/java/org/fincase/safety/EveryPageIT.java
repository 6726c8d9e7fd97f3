package org.fincase.safety;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import java.util.EnumMap;
import java.util.Map;
import org.assertj.core.api.SoftAssertions;
import org.fincase.testing.Tabs;
import org.junit.jupiter.api.Test;

/** Opens every page on a phone, in a course where all that was typed looks like markup. */
class EveryPageIT extends BrowserTest {

    /** Their own browser tests pass these to axe, and nothing typed in the scene is on them. */
    private static final String CHECKED_ELSEWHERE = "labs(/beta|/valuation|/projects)?|practice/" + Scene.BUNDLED;

    private static final String INJECTED = "img[src='x'], [onerror], main script, a[href^='javascript' i], main u";

    @Test
    void typedTextStaysTextAndEveryPageIsUsable() {
        Scene scene = new Scene(site);
        Map<Asker, Page> phones = new EnumMap<>(Asker.class);
        SoftAssertions all = new SoftAssertions();
        for (Address address : Address.ALL) {
            if (!address.route().matches(CHECKED_ELSEWHERE)) {
                Asker reader = address.route().matches("login|join|claim") ? Asker.VISITOR : address.usualReader();
                Page page = phones.computeIfAbsent(reader, asker -> signIn(tabs.phone("vi"), scene.person(asker)));
                go(page, scene.address(address.route()));
                all.check(() -> assertSound(page, address));
            }
        }
        all.assertAll();
    }

    private static void assertSound(Page page, Address address) {
        page.evaluate("() => document.querySelectorAll('details:not([name])').forEach(fold => { fold.open = true; })");
        Tabs.assertUsable(page);
        String text = page.locator("body").textContent();
        assertThat(page.locator(INJECTED).count())
                .as("elements made of typed text at %s", page.url())
                .isZero();
        assertThat(address.shows()).as(page.url()).allMatch(words -> text.contains(words.typed()), "shown as typed");
    }
}
