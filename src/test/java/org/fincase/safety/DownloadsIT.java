package org.fincase.safety;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.APIResponse;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.fincase.account.Administration;
import org.fincase.account.Person;
import org.fincase.classroom.Staff;
import org.fincase.classroom.Students;
import org.fincase.testing.Classes;
import org.fincase.web.parts.Downloads;
import org.junit.jupiter.api.Test;

/** Every download: whom its link serves, what its headers say, and that typed text is no formula in it. */
class DownloadsIT extends BrowserTest {

    /**
     * The links that one class makes.
     *
     * @param lapses whether they must stop working, in a page left open, once their reader has left the course
     */
    private record Offer(
            String maker, Asker asker, String route, Consumer<Page> reveal, String links, boolean lapses) {}

    private static final String ANY = "a[href*='VAADIN/dynamic']";

    private static final List<Offer> OFFERS = List.of(
            new Offer("LabPage", Asker.VISITOR, "labs/valuation", page -> {}, ANY, false),
            new Offer("AccountView", Asker.STUDENT, "account", page -> {}, ANY, false),
            new Offer("Brief", Asker.STUDENT, "work/:assignment", page -> {}, "fc-brief " + ANY, false),
            new Offer(
                    "WorkbookPanel",
                    Asker.STUDENT,
                    "work/:assignment",
                    click("Work in Excel"),
                    ".workbook " + ANY,
                    true),
            new Offer("CodeSheetView", Asker.LECTURER, "courses/:course/students/codes", page -> {}, ANY, true),
            new Offer("ExportDialog", Asker.LECTURER, "courses/:course/grades", click("Export"), ANY, true),
            new Offer(
                    "StaffWorkbooks",
                    Asker.LECTURER,
                    "courses/:course/assignments/:assignment/students/:student",
                    page -> {},
                    ANY,
                    true),
            new Offer("PublishTab", Asker.LECTURER, "authoring/:draft/publish", page -> {}, ANY, false),
            new Offer("AdminView", Asker.ADMINISTRATOR, "admin", click("Manage"), ANY, false));

    /** The tests' database has no backups. Their link asks {@code SiteBackups.find}, which ServicesTest tries. */
    private static final String BACKUPS = "BackupsView";

    private record Link(Offer offer, String address) {}

    @Test
    void everyClassThatMakesADownloadIsTried() {
        assertThat(Source.classes()
                        .filter(type -> !type.isEquivalentTo(Downloads.class)
                                && !type.getSimpleName().equals(BACKUPS))
                        .filter(
                                type -> type.getDirectDependenciesFromSelf().stream()
                                        .anyMatch(
                                                used -> used.getTargetClass()
                                                        .getSimpleName()
                                                        .matches(
                                                                "Downloads|Download(Handler|Event)|StreamResource|(Get|Request)Mapping")))
                        .map(type -> type.getSimpleName()))
                .containsExactlyInAnyOrderElementsOf(
                        OFFERS.stream().map(Offer::maker).toList());
    }

    @Test
    void aLinkServesOnlyTheBrowserThatWasShownItAndOnlyWhileItsReaderMay() throws IOException {
        Scene scene = new Scene(site);
        Map<Asker, BrowserContext> browsers = new EnumMap<>(Asker.class);
        for (Asker asker : Asker.values()) {
            Page page = signIn(tabs.desktop("en"), scene.person(asker));
            browsers.put(asker, page.context());
            page.close();
        }
        List<Link> links = new ArrayList<>();
        OFFERS.forEach(
                offer -> links.addAll(linksOf(offer, browsers.get(offer.asker()).newPage(), scene)));

        for (Link link : links) {
            Asker owner = link.offer().asker();
            browsers.forEach(
                    (asker, browser) -> assertThat(isFile(browser.request().get(link.address())))
                            .as("%s's link, for %s", link.offer().maker(), asker)
                            .isEqualTo(asker == owner));
            assertSafe(browsers.get(owner).request().get(link.address()), owner);
        }

        Person successor = scene.person(Asker.OTHER_LECTURER);
        scene.bean(Staff.class).addLecturer(scene.lecturer, scene.course.id(), successor.id());
        scene.bean(Staff.class).remove(successor, scene.course.id(), scene.lecturer.id());
        scene.bean(Students.class).setDropped(successor, scene.course.id(), scene.student.id(), true, "");
        assertThat(links)
                .allSatisfy(link -> assertThat(isFile(
                                browsers.get(link.offer().asker()).request().get(link.address())))
                        .as(link.offer().maker())
                        .isNotEqualTo(link.offer().lapses()));

        for (Asker asker : List.of(Asker.STUDENT, Asker.LECTURER, Asker.ADMINISTRATOR)) {
            scene.bean(Administration.class)
                    .setDisabled(
                            scene.bean(Classes.class).administrator(),
                            scene.person(asker).id(),
                            true);
        }
        assertThat(links.stream().filter(link -> link.offer().asker() != Asker.VISITOR))
                .noneMatch(link ->
                        isFile(browsers.get(link.offer().asker()).request().get(link.address())));
    }

    private List<Link> linksOf(Offer offer, Page page, Scene scene) {
        go(page, scene.address(offer.route()));
        offer.reveal().accept(page);
        page.locator(offer.links()).first().waitFor();
        return page.locator(offer.links()).all().stream()
                .map(link -> new Link(offer, (String) link.evaluate("link => link.href")))
                .toList();
    }

    private static boolean isFile(APIResponse response) {
        return response.ok() && response.headers().containsKey("content-disposition");
    }

    private static void assertSafe(APIResponse file, Asker reader) throws IOException {
        String disposition = file.headers().get("content-disposition");
        assertThat(disposition).matches("attachment; ?filename=\"[a-z0-9._-]+\"");
        assertThat(file.headers()).containsEntry("x-content-type-options", "nosniff");
        assertThat(file.headers().get("cache-control")).containsPattern("no-store|no-cache");
        String text = Zips.text(file.body());
        assertThat(Words.keptFrom(reader)).as(disposition).noneMatch(text::contains);
        if (disposition.contains(".xlsx")) {
            assertThat(text)
                    .as(disposition)
                    .doesNotContainPattern("<f[^>]*>[^<\"]*(ZZ|onerror)")
                    .doesNotContain("<img");
        } else if (disposition.contains(".csv")) {
            List<String> cells = CSVFormat.EXCEL.parse(new StringReader(new String(file.body(), UTF_8))).stream()
                    .flatMap(CSVRecord::stream)
                    .toList();
            assertThat(cells).contains("'" + Words.PUPIL.typed()).noneMatch(cell -> cell.matches("(?s)\\s*[=+@-].*"));
        }
    }

    private static Consumer<Page> click(String words) {
        return page -> page.getByText(words, new Page.GetByTextOptions().setExact(true))
                .first()
                .click();
    }
}
