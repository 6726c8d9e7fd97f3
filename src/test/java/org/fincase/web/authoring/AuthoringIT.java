package org.fincase.web.authoring;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.fincase.testing.Tabs.button;
import static org.fincase.testing.Tabs.field;
import static org.fincase.testing.Tabs.link;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.util.regex.Pattern;
import org.fincase.account.Person;
import org.fincase.catalog.Authors;
import org.fincase.classroom.Assignments;
import org.fincase.classroom.Course;
import org.fincase.testing.AppTest;
import org.fincase.testing.Classes;
import org.fincase.testing.Steps;
import org.fincase.testing.Tabs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.springframework.beans.factory.annotation.Autowired;

/** Follows docs/authoring.md, and then a student does the exercise. */
class AuthoringIT extends AppTest {
    private static final String TOLD = "The face value is repaid in five years, so it must be discounted too.";

    @RegisterExtension
    final Tabs tabs = new Tabs();

    @Autowired
    private Classes classes;

    @Autowired
    private Assignments assignments;

    @Autowired
    private Authors authors;

    @Test
    void aLecturerWritesPublishesAndAssignsAndAStudentSolves() {
        Person lecturer = classes.lecturer();
        Course course = classes.course(lecturer);
        Page author = signIn(tabs.desktop("en"), lecturer);
        link(author, "Write").click();
        link(author, "New exercise").click();
        field(author, "Title").fill("Pricing a bond");
        button(author, "Start writing").click();
        field(author, "Story")
                .fill(
                        "A bond with a face value of {face} has five years to run. <script>document.title = 'run'</script>");

        tab(author, "Givens");
        given(author, "Face value", "face", "100000", "Unit", "Dong");
        given(author, "Coupon rate", "coupon_rate", "8%", "For each student", "From a range");
        given(author, "Market yield", "yield", "12%", "For each student", "From a range");
        assertThat(field(author, "To")).hasValue("15%");
        Tabs.assertUsable(author);

        tab(author, "Steps");
        step(author, "Coupon", "coupon", "=face * coupon_rate", "= 8,000 đ");
        step(author, "Value of the coupons", "coupons", "=-PV(yield; 5; coupon)", "= 28,838 đ");
        step(author, "Price", "price", "=coupons + face / (1 + yield) ^ 5", "= 85,581 đ");
        button(author, "+ Add a mistake").click();
        field(author, "The mistaken formula").fill("=price");
        field(author, "What the student is told").fill(TOLD);
        button(author, "Publish").click();

        assertThat(author.locator(".findings")).containsText("cannot be told from the key");
        link(author, "Steps › price").click();
        assertThat(field(author, "The mistaken formula")).isFocused();
        field(author, "The mistaken formula").fill("=coupons + face");
        assertThat(author.getByText("= 128,838 đ")).isVisible();
        author.reload();
        assertThat(field(author, "The mistaken formula")).hasValue("coupons + face");
        Tabs.assertUsable(author);
        button(author, "Publish").click();
        link(author, "Assign in " + course.title()).click();
        button(author, "Assign").click();
        author.waitForURL(Pattern.compile("assignments/\\d+"));

        Page student = signIn(tabs.phone("en"), classes.student(course));
        student.navigate(
                url("work/" + assignments.inCourse(lecturer, course.id()).get(0).id()));
        assertThat(student.locator("fc-brief")).containsText("face value of 100,000 đ has five years to run. <script>");
        double coupon = 100_000 * percent(student, "Coupon rate");
        double discount = Math.pow(1 + percent(student, "Market yield"), -5);
        double coupons = coupon * (1 - discount) / percent(student, "Market yield");
        Steps.check(student, "coupon", "correct", whole(coupon));
        Steps.check(student, "coupons", "correct", whole(coupons));
        Steps.check(student, "price", "mistake", whole(coupons + 100_000));
        assertThat(Steps.card(student, "price")).containsText(TOLD);
        Steps.check(student, "price", "correct", whole(coupons + 100_000 * discount));
    }

    @Test
    void aZipThatOneLecturerExportsAnotherImports() {
        Person writer = classes.lecturer();
        Page first = signIn(tabs.desktop("en"), writer);
        first.navigate(
                url(Tab.PUBLISH.route(authors.draft(writer, Authors.INTEREST).id())));
        Download zip =
                first.waitForDownload(() -> link(first, "Export as a zip").click());

        Page second = signIn(tabs.phone("en"), classes.lecturer());
        second.navigate(url("authoring/new"));
        second.locator("input[type=file]").setInputFiles(zip.path());
        assertThat(field(second, "Title")).hasValue("Simple interest");
        Tabs.assertUsable(second);
    }

    private Page signIn(Page page, Person who) {
        page.navigate(url("login"));
        Tabs.signIn(page, who);
        button(page, "Sign out").waitFor();
        return page;
    }

    private static void tab(Page page, String name) {
        page.locator(".editor-tabs a", new Page.LocatorOptions().setHasText(name))
                .click();
    }

    private static void given(Page page, String words, String name, String value, String list, String choice) {
        add(page, "Add a given", "What it is", words, name);
        assertThat(field(page, "Value")).isFocused();
        page.keyboard().type(value);
        choose(page, list, choice);
    }

    private static void step(Page page, String title, String name, String formula, String shows) {
        add(page, "Add a step", "Short title", title, name);
        field(page, "Question").fill("Find the " + name + ".");
        field(page, "Formula").fill(formula);
        choose(page, "Unit", "Dong");
        assertThat(page.getByText(shows)).isVisible();
        assertThat(Steps.card(page, name)).containsText("Find the " + name + ".");
    }

    private static void add(Page page, String action, String label, String words, String name) {
        button(page, action).click();
        Locator dialog = page.locator("vaadin-dialog-overlay");
        dialog.getByLabel(label).fill(words);
        dialog.getByLabel("Name in formulas").fill(name);
        button(page, "Add").click();
        assertThat(dialog).hasCount(0);
    }

    private static void choose(Page page, String list, String choice) {
        page.locator("vaadin-select", new Page.LocatorOptions().setHasText(list))
                .locator("vaadin-select-value-button")
                .click();
        page.getByRole(
                        AriaRole.OPTION,
                        new Page.GetByRoleOptions().setName(choice).setExact(true))
                .click();
        Tabs.settle(page);
    }

    private static double percent(Page page, String label) {
        String shown = page.locator(".given", new Page.LocatorOptions().setHasText(label))
                .locator("dd")
                .textContent();
        return Double.parseDouble(shown.replace("%", "")) / 100;
    }

    private static String whole(double amount) {
        return Long.toString(Math.round(amount));
    }
}
