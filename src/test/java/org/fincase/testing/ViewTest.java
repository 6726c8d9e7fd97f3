package org.fincase.testing;

import com.github.mvysny.fakeservlet.FakeRequest;
import com.github.mvysny.kaributesting.v10.MockVaadin;
import com.github.mvysny.kaributesting.v10.Routes;
import com.github.mvysny.kaributesting.v10.spring.MockSpringServlet;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.router.Location;
import java.util.List;
import java.util.stream.Collectors;
import org.fincase.account.Person;
import org.fincase.text.Lang;
import org.fincase.web.CurrentPerson;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.ApplicationContext;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolder;

/** Drives views without a browser, through Karibu. A test starts as a visitor who reads English. */
public abstract class ViewTest extends AppTest {
    private static final Routes ROUTES = new Routes().autoDiscoverViews("org.fincase.web");

    @Autowired
    private ApplicationContext context;

    @Autowired
    private CurrentPerson current;

    @BeforeEach
    protected final void becomeVisitor() {
        connect(null);
    }

    /** Opens a new browser, signed in as this person. */
    protected final void signIn(Person person) {
        connect(current.authenticationOf(person));
    }

    protected static void read(Lang lang) {
        UI.getCurrent().setLocale(lang.locale());
    }

    protected static void open(String route) {
        Location location = new Location(route);
        UI.getCurrent().navigate(location.getPath(), location.getQueryParameters());
    }

    /** All the words on the page, open dialogs and notices included. */
    protected static String text() {
        MockVaadin.clientRoundtrip();
        return UI.getCurrent()
                .getChildren()
                .map(child -> text(child.getElement()))
                .collect(Collectors.joining(" "));
    }

    public static String text(Element element) {
        if (element.isTextNode()) {
            return element.getText();
        }
        if (!element.isVisible()) {
            return "";
        }
        String own = Jsoup.parse(element.getProperty("innerHTML", "")).text() + " " + element.getProperty("text", "");
        return (own + " " + element.getChildren().map(ViewTest::text).collect(Collectors.joining(" ")))
                .replaceAll("[\\s\\u00a0]+", " ")
                .strip();
    }

    @AfterEach
    final void disconnect() {
        MockVaadin.tearDown();
        SecurityContextHolder.clearContext();
    }

    private void connect(Authentication who) {
        disconnect();
        SecurityContextHolder.getContext().setAuthentication(who);
        List<String> roles = who == null
                ? List.of()
                : who.getAuthorities().stream().map(Object::toString).toList();
        MockVaadin.INSTANCE.setMockRequestFactory(session -> {
            FakeRequest request = new FakeRequest(session);
            request.setUserPrincipalInt(who);
            request.setUserInRole((principal, role) -> roles.contains(role) || roles.contains("ROLE_" + role));
            return request;
        });
        MockVaadin.setup(UI::new, new MockSpringServlet(ROUTES, context, UI::new));
        read(Lang.EN);
    }
}
