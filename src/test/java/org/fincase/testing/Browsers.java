package org.fincase.testing;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One Chromium for all browser tests: the one named by {@code -Dfincase.browser} or {@code FINCASE_BROWSER}, else one on
 * the PATH. If there is none it is installed: Debian's when running as root, else Playwright's own.
 */
final class Browsers {
    private static final List<String> NAMES = List.of("chromium", "chromium-browser", "google-chrome", "chrome");
    private static Browser browser;

    private Browsers() {}

    static synchronized Browser shared() {
        if (browser == null) {
            Optional<Path> found = named().or(() -> onPath(NAMES)).or(Browsers::installDebians);
            if (found.isEmpty()) {
                run(
                        Site.java(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        "com.microsoft.playwright.CLI",
                        "install",
                        "chromium");
            }
            Playwright playwright = Playwright.create(
                    new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
            Runtime.getRuntime().addShutdownHook(new Thread(playwright::close));
            var options = new BrowserType.LaunchOptions().setArgs(List.of("--disable-gpu", "--disable-quic"));
            found.ifPresent(options::setExecutablePath);
            browser = playwright.chromium().launch(options);
        }
        return browser;
    }

    private static Optional<Path> named() {
        return Optional.ofNullable(System.getProperty("fincase.browser", System.getenv("FINCASE_BROWSER")))
                .map(Path::of);
    }

    private static Optional<Path> onPath(List<String> names) {
        return names.stream()
                .flatMap(name -> Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                        .map(folder -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
    }

    private static Optional<Path> installDebians() {
        if (!"root".equals(System.getProperty("user.name"))
                || onPath(List.of("apt-get")).isEmpty()) {
            return Optional.empty();
        }
        run("apt-get", "update", "-qq");
        run("env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "install", "-y", "-qq", "chromium");
        return onPath(NAMES);
    }

    private static void run(String... command) {
        try {
            Process process =
                    new ProcessBuilder(command).redirectErrorStream(true).start();
            process.getOutputStream().close();
            process.getInputStream().transferTo(System.out);
            if (process.waitFor() != 0) {
                throw new IllegalStateException("No browser could be installed. Name one with -Dfincase.browser=PATH.");
            }
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}
