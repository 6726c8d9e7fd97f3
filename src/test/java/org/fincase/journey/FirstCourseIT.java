package org.fincase.journey;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.fincase.testing.Steps.card;
import static org.fincase.testing.Steps.check;
import static org.fincase.testing.Tabs.button;
import static org.fincase.testing.Tabs.field;
import static org.fincase.testing.Tabs.link;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fincase.exercise.Library;
import org.fincase.exercise.Step;
import org.fincase.testing.Site;
import org.fincase.testing.Tabs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** From an empty data folder to a grade, against the packaged program, with a crash on the way. */
class FirstCourseIT {
    private static final String PASSWORD = "three plain words";

    @RegisterExtension
    final Tabs tabs = new Tabs();

    @Test
    void aCaseIsAssignedWorkedWithOneSlipAndGradedAcrossAKill(@TempDir Path folder) {
        try (Site site = new Site(folder)) {
            Lecturer lecturer = new Lecturer(tabs.desktop("en"));
            lecturer.page().navigate(site.url("setup/" + site.printed("set-up: \\S+/setup/(\\S+)")));
            lecturer.type("Full name", "Lecturer 01");
            lecturer.type("Login", "lecturer01");
            lecturer.type("Password", PASSWORD);
            lecturer.press("Create account");
            lecturer.press("New course");
            lecturer.type("Course title", "Corporate Finance");
            lecturer.press("Create course");
            lecturer.beginAssignment("Week 1", "Homework", "Valuing Bank A's shares");
            lecturer.date("Due", LocalDate.now(ZoneOffset.UTC).plusDays(7));
            String course = lecturer.assign().replaceAll("/assignments/.*", "");
            lecturer.follow("Students");
            lecturer.press("Link and QR code");

            Page phone = tabs.phone("vi");
            phone.navigate(lecturer.page().locator(".address").innerText());
            phone.locator("main input").nth(0).fill("Sinh viên 01");
            field(phone, "Tên đăng nhập").fill("student01");
            field(phone, "Mật khẩu").fill(PASSWORD);
            field(phone, "Mật khẩu").press("Enter");
            link(phone, "Week 1").click();
            workBankA(phone);

            site.kill();
            site.start();

            phone.reload();
            signIn(phone, "student01");
            assertThat(phone.locator(".progress")).containsText("8/9 điểm");
            assertThat(card(phone, "price")).hasAttribute("data-state", "follow-through");
            button(phone, "Nộp bài").click();
            button(phone, "Nộp ngay").click();
            assertThat(phone.locator(".own-result .figure")).hasText("8,89");

            lecturer.page().navigate(course + "/grades");
            signIn(lecturer.page(), "lecturer01");
            assertThat(lecturer.grades("Sinh viên 01").last()).hasText("8.89");
            lecturer.grades("Sinh viên 01").last().press("Enter");
            assertThat(lecturer.page().locator(".review").first()).containsText("A common slip");
            assertThat(lecturer.page().locator(".review").nth(5)).containsText("Follows through");
        }
    }

    /** On this student's own numbers, read off the page. The first dividend is grown too; the rest is sound. */
    private static void workBankA(Page page) {
        double growth = given(page, "high_growth") / 100;
        double steady = given(page, "long_growth") / 100;
        double rate = given(page, "discount_rate") / 100;
        double first = given(page, "first_dividend");
        double[] dividends = IntStream.rangeClosed(1, 4)
                .mapToDouble(year -> Math.round(first * Math.pow(1 + growth, year)))
                .toArray();
        double fifth = Math.round(dividends[3] * (1 + steady));
        double terminal = Math.round(fifth / (rate - steady));
        double early = Math.round(IntStream.range(0, 4)
                .mapToDouble(at -> dividends[at] / Math.pow(1 + rate, at + 1))
                .sum());
        double late = Math.round(terminal / Math.pow(1 + rate, 4));

        check(
                page,
                "dividends",
                "mistake",
                DoubleStream.of(dividends).mapToObj(FirstCourseIT::dong).toArray(String[]::new));
        check(page, "next_dividend", "follow-through", dong(fifth));
        check(page, "terminal_value", "follow-through", dong(terminal));
        check(page, "pv_dividends", "follow-through", dong(early));
        check(page, "pv_terminal", "follow-through", dong(late));
        check(page, "price", "follow-through", "=pv_dividends + pv_terminal");
        check(page, "terminal_share", "correct", "=pv_terminal / price");
        choose(page, "decision", early + late > given(page, "offer_price") ? "buy" : "pass");
        Step.Choice limits = (Step.Choice) Library.bundled().get("bank-ddm").step("model_limits");
        choose(
                page,
                "model_limits",
                limits.options().stream()
                        .filter(Step.Option::alwaysRight)
                        .map(Step.Option::id)
                        .toArray(String[]::new));
    }

    /** Whichever of these options was dealt. */
    private static void choose(Page page, String stepId, String... optionIds) {
        Step.Choice step = (Step.Choice) Library.bundled().get("bank-ddm").step(stepId);
        step.options().stream()
                .filter(option -> List.of(optionIds).contains(option.id()))
                .map(option -> card(page, stepId).getByLabel(option.text().vi()))
                .filter(option -> option.count() == 1)
                .forEach(Locator::check);
        page.keyboard().press("Enter");
        assertThat(card(page, stepId)).hasAttribute("data-state", Pattern.compile("^(correct|follow-through)$"));
    }

    private static double given(Page page, String name) {
        String shown = page.locator(".given", new Page.LocatorOptions().setHasText(name))
                .locator("dd")
                .innerText();
        return Double.parseDouble(shown.replaceAll("[^\\d,]", "").replace(',', '.'));
    }

    private static String dong(double amount) {
        return String.format(Locale.GERMANY, "%,.0f đ", amount);
    }

    private static void signIn(Page page, String login) {
        Tabs.signIn(page, login, PASSWORD);
    }
}
