package org.fincase.storage;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.fincase.testing.Tabs.button;
import static org.fincase.testing.Tabs.field;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fincase.storage.Installation.Engine;
import org.fincase.testing.Classes;
import org.fincase.testing.Cli;
import org.fincase.testing.Site;
import org.fincase.testing.Tabs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** An administrator's first day with the packaged program, in an empty folder and under a sub-path. */
class InstallIT {
    @RegisterExtension
    final Tabs tabs = new Tabs();

    @TempDir
    Path folder;

    @Test
    void theSiteStartsQuietlyGuardsItsFolderAndGivesABackupThatRestores() throws IOException {
        Path downloaded = folder.resolve("downloaded.backup");
        try (Site site = new Site(folder, "--server.servlet.context-path=/finance")) {
            assertThat(site.output()).contains(site.data().toString()).doesNotContain("WARN", "ERROR", "INFO");
            downloadABackup(site).saveAs(downloaded);

            String data = "--fincase.data=" + site.data();
            int port = URI.create(site.url("")).getPort();
            assertRefusal(run("--server.address=127.0.0.1", "--server.port=0", data), "Another FinCase is using");
            assertRefusal(
                    run("--server.address=127.0.0.1", "--server.port=" + port, "--fincase.data=other"),
                    "Port " + port + " is in use");
            assertRefusal(run("restore", downloaded.toString(), data), "Another FinCase is using");
        }

        Cli restore = run("restore", downloaded.toString(), "--fincase.data=elsewhere");
        assertThat(restore.out())
                .as(restore.err())
                .startsWith("Restored and checked")
                .hasLineCount(1);
        try (Installation restored = new Installation(Engine.H2, folder.resolve("elsewhere")).start()) {
            assertThat(restored.people()).containsExactly("Lecturer 01");
        }
    }

    private Download downloadABackup(Site site) {
        Page page = tabs.phone("en");
        page.navigate(site.url("finance/" + site.printed("set-up: \\S+/(setup/\\S+)")));
        field(page, "Full name").fill("Lecturer 01");
        field(page, "Login").fill("lecturer01");
        field(page, "Password").fill(Classes.PASSWORD);
        button(page, "Create account").click();
        page.waitForURL(address -> !address.contains("setup"));

        page.navigate(site.url("finance/admin/backups"));
        button(page, "Back up now").click();
        Locator link = page.locator("tr", new Page.LocatorOptions().setHasText("On request"))
                .getByText("Download");
        assertThat(link).isVisible();
        Tabs.assertUsable(page);

        var stranger = tabs.desktop("en").request().get((String) link.evaluate("link => link.href"));
        assertThat(stranger.headers()).doesNotContainKey("content-disposition");
        return page.waitForDownload(link::click);
    }

    private static void assertRefusal(Cli run, String words) {
        assertThat(run.err().lines().filter(line -> !line.startsWith("Picked up")))
                .singleElement()
                .asString()
                .startsWith(words);
        assertThat(run.out()).doesNotContain("Exception", "ERROR", "WARN");
        assertThat(run.status()).isEqualTo(2);
    }

    private Cli run(String... args) throws IOException {
        List<String> command = new ArrayList<>(Site.command());
        command.addAll(List.of(args));
        Path err = Files.createTempFile(folder, "run", ".err");
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectError(err.toFile())
                .start();
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Cli(process.onExit().join().exitValue(), out, Files.readString(err));
    }
}
