package org.fincase.journey;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.fincase.testing.Steps.card;
import static org.fincase.testing.Steps.check;
import static org.fincase.testing.Steps.type;
import static org.fincase.testing.Tabs.button;
import static org.fincase.testing.Tabs.field;
import static org.fincase.testing.Tabs.link;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.regex.Pattern;
import org.assertj.core.api.Assertions;
import org.fincase.attempt.Collecting;
import org.fincase.classroom.Course;
import org.fincase.testing.AppTest;
import org.fincase.testing.Classes;
import org.fincase.testing.Tabs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.springframework.beans.factory.annotation.Autowired;

/**
 * A homework and an exam, from the class list to the export, with a controlled clock. Both use Bank A's published
 * figures, whose nine steps are worth a mark each. Three simulated students: one keen, one late, one absent.
 */
class TermIT extends AppTest {
    private static final String BANK = "Valuing Bank A's shares";

    @RegisterExtension
    final Tabs tabs = new Tabs();

    @Autowired
    private Classes classes;

    @Autowired
    private Collecting collecting;

    private Lecturer lecturer;
    private String course;
    private Page keen;
    private Page late;

    @Test
    void fromTheClassListToTheExport() throws IOException {
        enrol();
        homework();
        exam();

        lecturer.page().navigate(course + "/grades");
        // Keen: 2.8 and 2 marks of 9. Late: 1 + 0.8 and 1 of 9. The exam weighs three times the homework.
        assertThat(lecturer.grades("Student Keen")).hasText(new String[] {"2.4 F", "3.11", "2.22"});
        assertThat(lecturer.grades("Student Late")).hasText(new String[] {"1.3 F", "2.00", "1.11"});
        assertThat(lecturer.grades("Student Absent")).hasText(new String[] {"0.0 F", "0.00", "0.00"});
        keen.navigate(url(""));
        assertThat(keen.locator(".big-score .figure")).hasText("2.4");

        lecturer.press("Export");
        Download csv = lecturer.page().waitForDownload(() -> lecturer.follow("CSV"));
        List<String> rows = Files.readAllLines(csv.path());
        Assertions.assertThat(rows)
                .anyMatch(row -> row.matches(".*0070001.*Student Keen.*3\\.11,2\\.22,2\\.4,F.*"))
                .anyMatch(row -> row.matches(".*0070002.*Student Late.*,2(\\.00)?,1\\.11,1\\.3,F.*"));
    }

    private void enrol() {
        Course made = classes.course(classes.lecturer());
        course = url("courses/" + made.id());
        lecturer = new Lecturer(tabs.desktop("en"));
        lecturer.page().navigate(course + "/students/import");
        Tabs.signIn(lecturer.page(), classes.lecturerOf(made));
        String list =
                "STT;Mã SV;Họ lót;Tên\n1;0070001;Student;Keen\n2;0070002;Student;Late\n3;0070003;Student;Absent\n";
        lecturer.page()
                .locator("input[type=file]")
                .setInputFiles(new FilePayload("list.csv", "text/csv", list.getBytes(StandardCharsets.UTF_16)));
        lecturer.press("Import");
        lecturer.follow("Print personal codes");
        keen = claim(tabs.phone("en"), "Student Keen");
        late = claim(tabs.desktop("en"), "Student Late");
        lecturer.page().navigate(course);
    }

    private Page claim(Page page, String name) {
        page.navigate(url("claim"));
        field(page, "Code")
                .fill(lecturer.page()
                        .locator(".slip", new Page.LocatorOptions().setHasText(name))
                        .locator(".code")
                        .innerText());
        field(page, "Code").press("Enter");
        field(page, "Login").fill(login(name));
        field(page, "Password").fill(Classes.PASSWORD);
        field(page, "Password").press("Enter");
        page.waitForURL(url(""));
        return page;
    }

    private void homework() {
        lecturer.beginAssignment("Homework 1", "Homework", BANK);
        lecturer.page().getByText("Adjust the rules").press("Enter");
        lecturer.tick("Each student has their own numbers");
        lecturer.tick("No practice of these exercises until it closes");
        lecturer.date("Due", today().plusDays(1));
        lecturer.date("Closes", today().plusDays(3));
        lecturer.assign();

        keen.navigate(url("practice/bank-ddm"));
        assertThat(keen.locator("main")).containsText("It opens for practice");
        open(keen, "Homework 1");
        assertThat(keen.locator(".terms")).containsText("23:59 (GMT+7)");
        check(keen, "price", "mistake", "81,750");
        card(keen, "price").getByText("Hint (costs 10%)").click();
        Page secondTab = keen.context().newPage();
        secondTab.navigate(keen.url());
        assertThat(card(secondTab, "price")).containsText("2 tries left");
        check(keen, "price", "correct", "68.125 đ");
        card(secondTab, "pv_terminal").locator("input").fill("53711");
        card(secondTab, "pv_terminal").getByText("Check").dblclick();
        assertThat(card(secondTab, "pv_terminal")).hasAttribute("data-state", "correct");
        check(keen, "terminal_value", "correct", "111375");
        assertThat(keen.locator(".progress")).containsText("2.8 of 9 marks");
        handIn(keen);
        assertThat(keen.getByText("Show all solutions")).hasCount(0);
        type(secondTab, "pv_dividends", "14414");
        assertThat(secondTab.getByText("has been handed in, so it can no longer be changed"))
                .isVisible();

        open(late, "Homework 1");
        check(late, "terminal_value", "correct", "111375");
        clock.advance(Duration.ofDays(2));
        check(late, "price", "correct", "68125");
        clock.advance(Duration.ofDays(2));
        type(late, "pv_terminal", "53711");
        assertThat(late.getByText("Your work counts as it stood")).isVisible();
        button(late, "Show all solutions").click();
        assertThat(card(late, "pv_terminal").locator(".solution")).isVisible();
    }

    private void exam() {
        lecturer.beginAssignment("Midterm", "Exam", BANK);
        lecturer.page().getByText("Adjust the rules").press("Enter");
        lecturer.tick("Each student has their own numbers");
        lecturer.tick("One device at a time");
        lecturer.tick("Close the labs while it runs");
        lecturer.type("Room code", "B2-204");
        lecturer.type("Weight", "3");
        lecturer.date("Opens", today());
        lecturer.date("Closes", today().plusDays(1));
        String page = lecturer.assign();
        lecturer.press("Grant an extension");
        field(lecturer.page(), "Student or group").fill("Student Late");
        lecturer.page()
                .locator("vaadin-combo-box-item", new Page.LocatorOptions().setHasText("Student Late"))
                .click();
        lecturer.type("Extra time (minutes)", "30");
        lecturer.press("Save");
        assertThat(lecturer.page().locator("main")).containsText("Student Late");

        Page visitor = tabs.desktop("en");
        for (String closed : List.of("practice/bank-ddm", "labs/valuation")) {
            visitor.navigate(url(closed));
            assertThat(visitor.locator("main")).containsText("while an exam is running");
        }

        sit(keen, "Start");
        assertThat(keen.locator("fc-countdown")).containsText(Pattern.compile("^5\\d:\\d\\d$"));
        card(keen, "price").locator("input").pressSequentially("68.125");
        assertThat(card(keen, "price")).containsText("68.125 đ or 68,125 đ");
        Assertions.assertThat(card(keen, "price").getAttribute("data-state")).isNull();

        visitor.navigate(url("login"));
        Tabs.signIn(visitor, login("Student Keen"), Classes.PASSWORD);
        visitor.waitForURL(url(""));
        sit(visitor, "Go on here");
        assertThat(card(visitor, "price").locator("input")).hasValue("68.125");
        save(visitor, "terminal_value", "111375");
        type(keen, "price", "1");
        assertThat(keen.getByText("opened on another device").first()).isVisible();
        visitor.close();

        sit(late, "Start");
        clock.advance(Duration.ofMinutes(75));
        save(late, "price", "68125");
        clock.advance(Duration.ofMinutes(15));
        collecting.collectTimedOut();
        type(late, "terminal_value", "111375");
        assertThat(late.getByText("when your lecturer releases them")).isVisible();
        assertThat(late.locator(".own-result, .mark")).hasCount(0);

        clock.advance(Duration.ofDays(2));
        lecturer.page().navigate(page);
        lecturer.press("Release the results");
        lecturer.press("Release now");
        assertThat(lecturer.page().locator("main")).containsText("The results are released");
        late.reload();
        assertThat(late.locator(".own-result .figure")).hasText("1.11");
    }

    private void open(Page page, String assignment) {
        page.navigate(url(""));
        link(page, assignment).click();
    }

    private void sit(Page page, String button) {
        open(page, "Midterm");
        field(page, "Room code").fill("b2 204");
        button(page, button).click();
        assertThat(page.locator("fc-countdown")).isVisible();
    }

    private static void save(Page page, String stepId, String typed) {
        type(page, stepId, typed);
        assertThat(card(page, stepId).locator(".saved")).isVisible();
    }

    private static void handIn(Page page) {
        button(page, "Hand in").click();
        button(page, "Hand in now").click();
        assertThat(page.locator(".own-result")).isVisible();
    }

    private String login(String name) {
        return name.replace(' ', '.') + course.replaceAll(".*/", "");
    }

    private LocalDate today() {
        return LocalDate.ofInstant(clock.instant(), Course.USUAL_ZONE);
    }
}
