package org.fincase.safety;

import com.microsoft.playwright.Page;
import org.fincase.account.Person;
import org.fincase.testing.AppTest;
import org.fincase.testing.Tabs;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.ApplicationContext;

/** Signs people in, in real browsers. */
abstract class BrowserTest extends AppTest {

    @RegisterExtension
    final Tabs tabs = new Tabs();

    @Autowired
    ApplicationContext site;

    /** A null person stays a visitor. */
    final Page signIn(Page page, Person person) {
        page.navigate(url("login"));
        if (person != null) {
            Tabs.signIn(page, person);
            page.waitForURL(address -> !address.contains("/login"));
        }
        Tabs.settle(page);
        return page;
    }

    final void go(Page page, String route) {
        page.navigate(url(route));
        Tabs.settle(page);
    }
}
