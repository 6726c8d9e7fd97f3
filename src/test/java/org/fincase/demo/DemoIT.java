package org.fincase.demo;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.fincase.testing.Tabs.button;
import static org.fincase.testing.Tabs.link;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.assertj.core.api.Assertions;
import org.fincase.testing.Site;
import org.fincase.testing.Tabs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** The demo as its own process, used by a lecturer at a desk and a student on a phone. */
class DemoIT {
    @RegisterExtension
    final Tabs tabs = new Tabs();

    @Test
    void aLecturerAndAStudentTryTheSimulatedClass(@TempDir Path folder) throws IOException {
        try (Site site = new Site(folder, "--fincase.demo=true")) {
            Page lecturer = tabs.desktop("en");
            lecturer.navigate(site.url(""));
            assertThat(lecturer.locator(".demo-banner")).containsText("simulated");
            button(lecturer, "Be the lecturer").click();
            link(lecturer, "Start marking").click();
            marksByKeyboard(lecturer);

            link(lecturer, "Insight").click();
            assertThat(lecturer.locator(".finding").first()).containsText("%");
            Tabs.assertUsable(lecturer);

            lecturer.navigate(site.url("courses/1/columns/1"));
            Tabs.field(lecturer, "Mark for Demo Student 01").last().fill("2,5");
            lecturer.keyboard().press("Enter");
            assertThat(lecturer.locator("tbody input").nth(1)).isFocused();
            assertThat(lecturer.locator("tbody .mark")).hasCount(1);
            link(lecturer, "Back to the grades").click();
            Locator row = lecturer.locator(".matrix tbody tr").first();
            assertThat(row).containsText("2.50");
            Tabs.assertUsable(lecturer);

            Page student = tabs.phone("en");
            student.navigate(site.url(""));
            button(student, "Be a student").click();
            student.locator(".coursework").waitFor();
            Tabs.assertUsable(student);
            link(student, "Homework 3: Cost of equity").click();
            button(student, "Hand in").click();
            student.locator("vaadin-dialog-overlay vaadin-button[theme~=primary]")
                    .click();
            String grade = student.locator(".own-result .figure").innerText();
            Tabs.assertUsable(student);
            row.locator("a.grade:not(.pending)[href*='/assignments/4/']").waitFor();
            assertThat(row.locator("a[href*='/assignments/4/']")).hasText(grade);

            button(lecturer, "Export").click();
            Path csv = lecturer.waitForDownload(link(lecturer, "CSV")::click).path();
            Assertions.assertThat(Files.readAllLines(csv).get(1))
                    .contains("Demo Student 01", "," + grade + ",", ",2.50,");
            Assertions.assertThat(site.data().resolve("fincase.mv.db")).doesNotExist();
        }
    }

    /** After three queries, the queue has the reflections. */
    private static void marksByKeyboard(Page page) {
        Locator cards = page.locator(".queue > section");
        cards.first().waitFor();
        Tabs.assertUsable(page);
        int before = cards.count();
        cards.nth(3).locator(".number-input input").fill("0,5");
        page.keyboard().press("Enter");
        assertThat(cards).hasCount(before - 1);
        assertThat(cards.nth(3).locator(".number-input input")).isFocused();
    }
}
