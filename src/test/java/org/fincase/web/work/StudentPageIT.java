package org.fincase.web.work;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.fincase.testing.Steps.card;
import static org.fincase.testing.Steps.check;
import static org.fincase.testing.Steps.type;
import static org.fincase.testing.Tabs.button;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.assertj.core.api.Assertions;
import org.fincase.exercise.Exercise;
import org.fincase.exercise.Library;
import org.fincase.exercise.Step;
import org.fincase.exercise.Variant;
import org.fincase.tabular.Tables;
import org.fincase.testing.Site;
import org.fincase.testing.Steps;
import org.fincase.testing.Tabs;
import org.fincase.text.Lang;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A visitor at work, against the packaged program. */
class StudentPageIT {
    private static Site site;

    @RegisterExtension
    final Tabs tabs = new Tabs();

    @BeforeAll
    static void start(@TempDir Path folder) {
        site = new Site(folder);
    }

    @AfterAll
    static void stop() {
        site.close();
    }

    @ParameterizedTest
    @CsvSource({
        "fpt-cost-of-equity, VI",
        "bank-ddm, EN",
        "tms-htv-merger, VI",
        "projects-s-l, EN",
        "relevant-cash-flows, VI"
    })
    void aWholeCaseIsDoneByKeyboard(String id, Lang lang) {
        Page page = lang == Lang.VI ? tabs.phone("vi") : tabs.desktop("en");
        page.navigate(site.url("practice/" + id));
        Exercise exercise = Library.bundled().get(id);
        Variant published = Variant.of(exercise, 0);
        page.locator("fc-step :is(input, select)").first().focus();

        exercise.steps().forEach(step -> Steps.keyIn(page, published, step, lang));

        int marked = (int) exercise.steps().stream()
                .filter(step -> !(step instanceof Step.Reflection))
                .count();
        assertThat(page.locator("fc-step[data-state=correct]")).hasCount(marked);
        assertThat(page.locator(".finish")).isFocused();
        assertThat(page.locator("fc-chart .canvas svg"))
                .hasCount(exercise.charts().size());
        page.keyboard().press("Tab");
        page.keyboard().press("Enter");
        assertThat(page.locator(".solution .katex").first()).isVisible();
        assertThat(page.locator(".katex-error")).hasCount(0);
        if (id.equals("bank-ddm") || id.equals("relevant-cash-flows")) {
            Tabs.assertUsable(page);
        }
    }

    @Test
    void aSlipIsNamedCarriedForwardAndReopensWhatRestsOnItWhenMended() {
        Page page = bank();
        check(page, "dividends", "mistake", "4500", "6750", "10125", "15188");
        page.keyboard().press("Enter");
        assertThat(card(page, "next_dividend").locator("input")).isFocused();
        check(page, "next_dividend", "follow-through", "16.707");
        assertThat(card(page, "next_dividend")).containsText("read as 16,707");
        assertThat(card(page, "next_dividend")).containsText("Dividends of years 1–4");

        paste(card(page, "dividends").locator("input").first(), "3,000\r\n4,500\r\n6,750\r\n10,125\r\n");
        page.keyboard().press("Enter");

        assertThat(card(page, "dividends")).hasAttribute("data-state", "correct");
        assertThat(card(page, "next_dividend")).containsText("Reopened");
        assertThat(card(page, "next_dividend").locator("input")).isFocused();
    }

    @Test
    void hintsComeOneAtATimeAndNoKeyIsSentUntilItIsAskedFor() {
        Page page = tabs.desktop("en");
        List<String> traffic = new ArrayList<>();
        page.onRequestFinished(request -> {
            if (request.url().contains("v-r=")) {
                // A random id may hold a key's digits by chance.
                traffic.add(
                        request.response().text().replaceAll("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}", ""));
            }
        });
        page.navigate(site.url("practice/bank-ddm"));
        check(page, "terminal_value", "mistake", "101250");
        for (int hints = 1; hints <= 3; hints++) {
            card(page, "terminal_value").locator("[data-act=hint]").click();
            assertThat(card(page, "terminal_value").locator(".hint")).hasCount(hints);
        }
        card(page, "terminal_value").getByText("Show me a similar one").click();
        assertThat(card(page, "terminal_value")).containsText("worked on other numbers");
        String keys = "(?s).*(111\\D{0,3}375|68\\D{0,3}125|53\\D{0,3}71[01]).*";
        Assertions.assertThat(traffic).isNotEmpty().noneMatch(reply -> reply.matches(keys));

        card(page, "terminal_value").getByText("Show the solution").click();
        assertThat(card(page, "terminal_value").locator(".beside")).containsText("111,375");
        assertThat(card(page, "terminal_value").locator(".beside")).containsText("101,250");
    }

    @Test
    void whatIsTypedOutlivesALostConnectionAndAReload() {
        Page page = bank();
        check(page, "terminal_value", "correct", "111.375 đ");
        page.context().setOffline(true);
        type(page, "price", "68,125");
        assertThat(card(page, "price").getByText("Not saved yet")).isVisible();
        page.context().setOffline(false);
        assertThat(card(page, "price")).hasAttribute("data-state", "correct");
        assertThat(card(page, "price").getByText("Not saved yet")).isHidden();

        card(page, "pv_terminal").locator("input").fill("=111375/1.2^");
        page.reload();
        assertThat(card(page, "pv_terminal").locator("input")).hasValue("=111375/1.2^");
        assertThat(card(page, "terminal_value").locator("input")).hasValue("111.375 đ");
        assertThat(card(page, "dividends").locator("input").first()).isFocused();
    }

    @Test
    void aSlowReplyDoesNotUndoWhatWasTypedSince() {
        Page page = tabs.desktop("en");
        page.navigate(site.url("practice/fpt-cost-of-equity"));
        Locator step = page.locator("fc-step[autosave]").first();
        Locator words = step.locator("textarea");
        words.fill("High");
        assertThat(step).hasAttribute("saved", "[\"High\"]");

        List<Route> held = new ArrayList<>();
        page.route(address -> address.contains("v-r=uidl"), held::add, new Page.RouteOptions().setTimes(1));
        words.fill("Low");
        page.waitForCondition(() -> !held.isEmpty());
        words.fill("High");
        held.get(0).resume();

        assertThat(page.locator("fc-work")).hasAttribute("reply", "3 next");
        assertThat(step).hasAttribute("saved", "[\"High\"]");
        assertThat(words).hasValue("High");
    }

    @Test
    void onAPhoneTheExhibitsAreOneTapAwayAndGoToExcel() throws IOException {
        Page page = tabs.phone("vi");
        page.navigate(site.url("practice/fpt-cost-of-equity"));
        card(page, "beta").locator("input").focus();
        button(page, "Bảng").click();
        Locator monthly =
                page.locator(".exhibits details", new Page.LocatorOptions().setHasText("giá cổ phiếu FPT cuối tháng"));
        monthly.locator("summary").click();
        assertThat(monthly.getByText("1.041,3")).isInViewport();

        page.evaluate("addEventListener('copy', event => window.copied = event.clipboardData.getData('text/plain'))");
        monthly.getByText("Sao chép sang Excel").click();
        Assertions.assertThat((String) page.evaluate("window.copied")).contains("2007-01\t1041,3\t645");

        Download file = page.waitForDownload(
                () -> page.getByText("Tải các bảng về Excel").click());
        Assertions.assertThat(Tables.sheets(file.suggestedFilename(), Files.readAllBytes(file.path())))
                .hasSameSizeAs(Library.bundled().get("fpt-cost-of-equity").exhibits());
        button(page, "Đóng").click();
        assertThat(card(page, "beta").locator("input")).isInViewport();
    }

    @Test
    void theLanguageFollowsTheBrowserUntilItIsSwitched() {
        Page page = tabs.desktop("vi-VN");
        page.navigate(site.url("library"));
        assertThat(page.locator("h1")).hasText("Bài tập");
        button(page, "English").click();
        assertThat(page.locator("h1")).hasText("Exercises");

        Page later = page.context().newPage();
        later.navigate(site.url("library"));
        assertThat(later.locator("html")).hasAttribute("lang", "en");
        Tabs.assertUsable(later);

        later.locator(".exercise h3 a").last().click();
        assertThat(later.locator("fc-work")).isVisible();
        assertThat(later.locator("h1")).isInViewport();
    }

    private Page bank() {
        Page page = tabs.desktop("en");
        page.navigate(site.url("practice/bank-ddm"));
        return page;
    }

    private static void paste(Locator field, String text) {
        field.focus();
        field.evaluate("""
                (field, text) => {
                  const clipboardData = new DataTransfer();
                  clipboardData.setData('text/plain', text);
                  field.dispatchEvent(new ClipboardEvent('paste', {clipboardData, bubbles: true, cancelable: true}));
                }""", text);
    }
}
