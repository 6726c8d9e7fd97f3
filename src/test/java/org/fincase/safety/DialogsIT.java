package org.fincase.safety;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.Assertions;
import org.assertj.core.api.SoftAssertions;
import org.fincase.testing.Tabs;
import org.fincase.text.Lang;
import org.fincase.text.Message;
import org.junit.jupiter.api.Test;

/** Opens dialogs on a phone, by keyboard. One question stands for all those that only ask "are you sure?". */
class DialogsIT extends BrowserTest {
    /** The buttons are given by their messages' keys. */
    private record Place(Asker asker, String route, List<String> buttons) {
        Place(Asker asker, String route, String... buttons) {
            this(asker, route, List.of(buttons));
        }
    }

    private static final String ASSIGNMENT = "courses/:course/assignments/:assignment";

    private static final List<Place> PLACES = List.of(
            new Place(Asker.VISITOR, "labs/beta", "beta.paste", "beta.columns"),
            new Place(Asker.VISITOR, "labs/projects", "project.paste"),
            new Place(Asker.STUDENT, "work/:assignment", "grades.query"),
            new Place(Asker.LECTURER, "courses", "course.new"),
            new Place(
                    Asker.LECTURER,
                    "courses/:course/students",
                    "course.students.add",
                    "course.manage",
                    "course.join.show"),
            new Place(Asker.LECTURER, "courses/:course/staff", "course.staff.addLecturer"),
            new Place(Asker.LECTURER, "courses/:course/settings", "course.copy", "course.delete"),
            new Place(Asker.LECTURER, "courses/:course/assignments/new", "assignment.choose"),
            new Place(Asker.LECTURER, ASSIGNMENT, "assignment.extension.grant"),
            new Place(
                    Asker.LECTURER,
                    ASSIGNMENT + "/students/:student",
                    "grades.override",
                    "grades.reopen",
                    "grades.override.step"),
            new Place(Asker.LECTURER, "courses/:course/grades", "grades.export", "grades.column.add"),
            new Place(Asker.LECTURER, "authoring/:draft/steps", "authoring.add-step"),
            new Place(Asker.LECTURER, "authoring/:draft/exhibits", "authoring.add-exhibit"),
            new Place(Asker.ADMINISTRATOR, "admin", "account.admin.invite", "course.manage"));

    @Test
    void eachFitsAPhoneTakesTheFocusAndClosesOnEscape() {
        Scene scene = new Scene(site);
        Map<Asker, Page> phones = new EnumMap<>(Asker.class);
        SoftAssertions all = new SoftAssertions();
        for (Place place : PLACES) {
            Page page = phones.computeIfAbsent(place.asker(), asker -> signIn(tabs.phone("vi"), scene.person(asker)));
            go(page, scene.address(place.route()));
            if (place.route().equals("labs/beta")) {
                byte[] prices = "Date,Close\n2024-01-15,10\n2024-01-16,11\n".getBytes(UTF_8);
                page.locator("input[type=file]").setInputFiles(new FilePayload("FPT.csv", "text/csv", prices));
                assertThat(page.locator(".lab-files h3")).hasCount(1);
            }
            for (String key : place.buttons()) {
                page.locator("vaadin-button:visible")
                        .getByText(Message.of(key).in(Lang.VI), new Locator.GetByTextOptions().setExact(true))
                        .first()
                        .press("Enter");
                Locator dialog = page.locator("vaadin-dialog-overlay");
                assertThat(dialog).isVisible();
                all.check(() -> assertSound(page, dialog, key));
                page.keyboard().press("Escape");
                assertThat(dialog).hasCount(0);
            }
        }
        all.assertAll();
    }

    private static void assertSound(Page page, Locator dialog, String key) {
        Tabs.assertUsable(page);
        Assertions.assertThat(dialog.evaluate("dialog => dialog.contains(document.activeElement)"))
                .as("%s has the focus", key)
                .isEqualTo(true);
        Assertions.assertThat(
                        dialog.locator("[part=content]").first().evaluate("box => box.scrollWidth <= box.clientWidth"))
                .as("%s fits its width", key)
                .isEqualTo(true);
    }
}
