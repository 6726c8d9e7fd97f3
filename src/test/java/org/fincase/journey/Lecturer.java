package org.fincase.journey;

import static org.fincase.testing.Tabs.button;
import static org.fincase.testing.Tabs.field;
import static org.fincase.testing.Tabs.link;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.regex.Pattern;
import org.fincase.testing.Tabs;

/** What a lecturer does in their browser, by keyboard: a control is given the focus, and then a key. */
record Lecturer(Page page) {
    void press(String button) {
        button(page, button).press("Enter");
    }

    void follow(String link) {
        link(page, link).first().press("Enter");
        Tabs.settle(page);
    }

    void tick(String label) {
        page.getByRole(AriaRole.CHECKBOX, new Page.GetByRoleOptions().setName(label))
                .press("Space");
    }

    void type(String label, String text) {
        field(page, label).fill(text);
        field(page, label).press("Tab");
    }

    void date(String label, LocalDate day) {
        field(page, label).fill(day.format(DateTimeFormatter.ofPattern("dd/MM/uuuu")));
        Tabs.nextFrame(page);
        field(page, label).press("Enter");
        Tabs.settle(page);
    }

    void beginAssignment(String title, String kind, String... exerciseTitles) {
        follow("Assignments");
        follow("New assignment");
        press("Choose exercises");
        for (String exercise : exerciseTitles) {
            tick(exercise);
        }
        press("Done");
        page.waitForFunction("() => !document.querySelector('vaadin-dialog-overlay')");
        page.getByRole(AriaRole.RADIO, new Page.GetByRoleOptions().setName(Pattern.compile("^" + kind)))
                .press("Space");
        type("Title", title);
    }

    /** Returns the address of the assignment's page. */
    String assign() {
        press("Assign");
        // The address changes a moment after the page does.
        page.waitForURL(Pattern.compile("/assignments/\\d+$"));
        link(page, "View as a student").waitFor();
        return page.url();
    }

    /** The figures in a student's row of the gradebook: the total, then each assignment. */
    Locator grades(String student) {
        return page.locator(".gradebook tr", new Page.LocatorOptions().setHasText(student))
                .locator(".grade");
    }
}
