package org.fincase.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.ColorScheme;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.fincase.account.Person;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Browser tabs for one test, each on a device of its own. Register it with {@code @RegisterExtension}. */
public final class Tabs implements AfterEachCallback {
    private static final int PATIENCE_MILLIS = 60_000;

    private final List<BrowserContext> devices = new ArrayList<>();
    private final List<String> scriptFaults = new ArrayList<>();

    public Page desktop(String language) {
        return open(language, 1280, 860);
    }

    public Page phone(String language) {
        return open(language, 360, 740);
    }

    public static Locator button(Page page, String name) {
        return page.getByRole(
                AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    public static Locator link(Page page, String name) {
        return page.getByRole(
                AriaRole.LINK, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    public static Locator field(Page page, String label) {
        return page.getByLabel(label, new Page.GetByLabelOptions().setExact(true));
    }

    /** On the sign-in page, as someone made by {@link Classes}. */
    public static void signIn(Page page, Person person) {
        signIn(page, person.login(), Classes.PASSWORD);
    }

    public static void signIn(Page page, String login, String password) {
        page.locator("input[name=username]").fill(login);
        nextFrame(page);
        page.locator("input[name=password]").fill(password);
        page.locator("input[name=password]").press("Enter");
    }

    /** Lets Vaadin do what it puts off until the next frame, such as moving the focus. */
    public static void nextFrame(Page page) {
        page.evaluate("() => new Promise(done => requestAnimationFrame(() => setTimeout(done)))");
    }

    /** Waits until the page is drawn and the server has answered everything. */
    public static void settle(Page page) {
        page.locator("h1").first().waitFor();
        page.waitForFunction("() => Object.values(window.Vaadin.Flow.clients).every(client => !client.isActive())");
    }

    /** No sideways scroll, and no serious fault for axe, in the light scheme or the dark. */
    public static void assertUsable(Page page) {
        settle(page);
        assertThat(page.evaluate("() => document.documentElement.scrollWidth <= innerWidth"))
                .as("%s fits its width", page.url())
                .isEqualTo(true);
        for (ColorScheme scheme : List.of(ColorScheme.DARK, ColorScheme.LIGHT)) {
            page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(scheme));
            page.waitForFunction(
                    "dark => (document.documentElement.getAttribute('theme') === 'dark') === dark"
                            + " && document.getAnimations().length === 0",
                    scheme == ColorScheme.DARK);
            List<String> faults = new AxeBuilder(page)
                            // The pages have no frames, and the other mode opens a tab for each run.
                            .setLegacyMode(true)
                            .analyze()
                            .getViolations()
                            .stream()
                            .filter(rule -> Set.of("serious", "critical").contains(rule.getImpact()))
                            .map(rule ->
                                    rule.getId() + ": " + rule.getNodes().get(0).getHtml())
                            .toList();
            assertThat(faults).as("axe on %s, %s", page.url(), scheme).isEmpty();
        }
    }

    @Override
    public void afterEach(ExtensionContext test) {
        if (test.getExecutionException().isPresent()) {
            devices.forEach(device -> device.pages()
                    .forEach(page -> System.out.println("At " + page.url() + ":\n" + page.innerText("body"))));
        }
        devices.forEach(BrowserContext::close);
        assertThat(scriptFaults).as("faults in the pages' scripts").isEmpty();
    }

    private Page open(String language, int width, int height) {
        PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MILLIS);
        BrowserContext device = Browsers.shared()
                .newContext(new Browser.NewContextOptions().setLocale(language).setViewportSize(width, height));
        device.setDefaultTimeout(PATIENCE_MILLIS);
        device.onWebError(fault -> scriptFaults.add(fault.error()));
        devices.add(device);
        return device.newPage();
    }
}
