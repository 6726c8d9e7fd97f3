package org.fincase.web.account;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.fincase.testing.Tabs.button;
import static org.fincase.testing.Tabs.field;
import static org.fincase.testing.Tabs.link;
import static org.fincase.web.account.Caller.target;

import com.microsoft.playwright.Page;
import java.nio.file.Path;
import org.fincase.testing.Classes;
import org.fincase.testing.Site;
import org.fincase.testing.Tabs;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** A site as a university would run it: under a sub-path, behind a TLS proxy, with single sign-on. */
class CampusSiteIT {
    private static final String RETURN = "login/oauth2/code/campus";

    @TempDir
    static Path folder;

    static LocalProvider provider;
    static Site site;

    @RegisterExtension
    final Tabs tabs = new Tabs();

    @BeforeAll
    static void start() {
        provider = new LocalProvider();
        String client = "--spring.security.oauth2.client.";
        site = new Site(
                folder,
                "--server.servlet.context-path=/fincase",
                client + "provider.campus.issuer-uri=" + provider.issuer(),
                client + "registration.campus.client-id=fincase",
                client + "registration.campus.client-secret=made-up",
                client + "registration.campus.client-name=Campus",
                client + "registration.campus.scope=openid,profile,email");
    }

    @AfterAll
    static void stop() {
        site.close();
        provider.close();
    }

    @Test
    void behindTheProxyCookiesAreSecureAndAddressesArePublic() {
        Caller caller = new Caller(url(""), "X-Forwarded-Proto", "https", "X-Forwarded-Host", "campus.test");
        var page = caller.get("login");
        assertThat(page.headers().allValues("Set-Cookie").get(0))
                .contains("Path=/fincase", "Secure", "HttpOnly", "SameSite=Lax");
        assertThat(page.headers().firstValue("Strict-Transport-Security")).isPresent();
        assertThat(target(caller.get("account"))).isEqualTo("https://campus.test/fincase/login");
        assertThat(target(caller.get("oauth2/authorization/campus")))
                .contains("redirect_uri=https://campus.test/fincase/" + RETURN);
    }

    @Test
    void aTokenMeantForAnotherSiteSignsNobodyIn() {
        Caller caller = new Caller(url(""));
        String query = provider.approve(target(caller.get("oauth2/authorization/campus")), "03", "", "another-site");
        assertThat(target(caller.get(RETURN + query))).endsWith("/fincase/login?error=provider");
        assertThat(caller.isSignedIn()).isFalse();
    }

    @Test
    void anIdentityOpensAnAccountOnlyOnceItsOwnerHasLinkedIt() {
        Page owner = tabs.desktop("en");
        owner.navigate(site.printed("FinCase set-up: (\\S+)").replace("localhost", "127.0.0.1"));
        field(owner, "Full name").fill("Lecturer 01");
        field(owner, "Login").fill("lecturer@campus.test");
        field(owner, "Password").fill(Classes.PASSWORD);
        field(owner, "Password").press("Enter");
        owner.waitForURL(url("courses"));

        Page namesake = tabs.desktop("en");
        namesake.navigate(url("account"));
        throughProvider(namesake, "Sign in with Campus", "02");
        assertThat(field(namesake, "Full name")).hasValue("Student 02");
        assertThat(link(namesake, "Administration")).hasCount(0);

        link(owner, "Lecturer 01").click();
        throughProvider(owner, "Link Campus", "01");
        assertThat(owner.locator("main")).containsText("You can sign in with your university account.");
        button(owner, "Sign out").click();
        throughProvider(owner, "Sign in with Campus", "01");
        owner.waitForURL(url(""));
        owner.navigate(url("admin"));
        assertThat(button(owner, "Invite a lecturer")).isVisible();
    }

    /** Everyone claims the lecturer's e-mail address. */
    private static void throughProvider(Page page, String button, String subject) {
        button(page, button).click();
        page.waitForURL(address -> address.startsWith(provider.issuer() + "/authorize"));
        page.navigate(url(RETURN + provider.approve(page.url(), subject, "lecturer@campus.test", "fincase")));
    }

    private static String url(String route) {
        return site.url("fincase/" + route);
    }
}
